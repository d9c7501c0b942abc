package dev.naiten.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Write a model in another format.")
final class ConvertCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    Rewriting rewriting;

    ConvertCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        return rewriting.rewrite(model -> model, console);
    }
}
