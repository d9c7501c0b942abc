package dev.naiten.benchmarks;

import picocli.CommandLine.Option;

/** The option of the commands whose solves may use several threads. */
final class Threads {
    @Option(names = "--threads", paramLabel = "N", description = "For each solve.")
    int count = Runtime.getRuntime().availableProcessors();
}
