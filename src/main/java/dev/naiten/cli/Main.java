package dev.naiten.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of the command line. */
@Command(name = "naiten", subcommands = SolveCommand.class, mixinStandardHelpOptions = true)
public final class Main {
    private Main() {}

    /** Runs one command, and exits with its code. */
    public static void main(String[] args) {
        System.exit(new CommandLine(new Main())
                .registerConverter(
                        dev.naiten.Method.class,
                        word -> dev.naiten.Method.valueOf(
                                word.toUpperCase(java.util.Locale.ROOT).replace('-', '_')))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }
}
