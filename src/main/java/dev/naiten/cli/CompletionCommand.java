package dev.naiten.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        description = "Print the completion script for bash and zsh.",
        footer = "%nTo use it:  source <(naiten completion)")
final class CompletionCommand implements Callable<Integer> {
    private final Console console;

    CompletionCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        console.print(AutoComplete.bash("naiten", Main.parser(console)));
        return ExitCode.SUCCESS.number();
    }
}
