package dev.naiten.cli;

import picocli.CommandLine.Option;

/** The flags that say what {@code solve} prints. */
final class OutputFlags {
    static final String HEADING = "%nWhat to print:%n";

    @Option(names = "--json", description = "One line of JSON for each file, in the order given.")
    boolean json;

    @Option(names = "--values", description = "The values, duals and any ray or basis, by name.")
    boolean values;

    @Option(names = "--log", description = "The iteration log, also with --json or several files.")
    boolean log;

    @Option(
            names = {"-q", "--quiet"},
            description = "No log, progress bar or warnings.")
    boolean quiet;

    boolean listsVectors() {
        return values;
    }

    boolean logs(int files) {
        return !quiet && (log || (!json && files == 1));
    }
}
