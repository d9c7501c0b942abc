package dev.naiten.benchmarks;

import dev.naiten.Status;
import dev.naiten.benchmarks.models.Family;
import dev.naiten.benchmarks.models.ModelSource;
import dev.naiten.benchmarks.peers.Answer;
import dev.naiten.benchmarks.peers.Contender;
import dev.naiten.benchmarks.peers.Limits;
import dev.naiten.benchmarks.peers.Worker;
import dev.naiten.model.Matrix;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "growth", description = "Gives the time and peak memory of a solve as a generated model grows tenfold.")
final class GrowthCommand extends Experiment {
    /** The heap starts small, so that it grows with the need and not with the machine. */
    private static final String SMALL_HEAP = "-Xms16m";

    @Option(names = "--family", split = ",", paramLabel = "FAMILY", description = "The kinds of model.")
    List<Family> families = List.of(Family.values());

    @Option(names = "--rows", split = ",", paramLabel = "N", description = "The sizes.")
    List<Integer> sizes = List.of(1_000, 10_000, 100_000);

    @Option(names = "--rounds", paramLabel = "N", description = "The best time of this many counts as warm.")
    int rounds = 3;

    @Mixin
    Threads threads;

    @Override
    void measure() throws IOException {
        positive("--rounds", rounds);
        row("model", "rows", "columns", "nonzeros", "status", "cold_seconds", "warm_seconds", "peak_megabytes");
        for (Family family : families) {
            for (int rows : sizes) {
                measure(new ModelSource(family + ":" + positive("--rows", rows)));
            }
        }
    }

    /** Each model gets a new JVM, whose peak is read after the first solve. */
    private void measure(ModelSource source) throws IOException {
        Matrix a = source.load().matrix();
        try (Worker worker = Worker.onJvm(Contender.NAITEN, new Limits(timeLimit, threads.count), SMALL_HEAP)) {
            Answer cold = worker.solve(source);
            double peak = worker.peakMegabytes();
            double warm = cold.seconds();
            for (int round = 1; round < rounds && cold.status() == Status.OPTIMAL; round++) {
                warm = Math.min(warm, worker.solve(source).seconds());
            }
            row(
                    source.name(),
                    a.rowCount(),
                    a.columnCount(),
                    a.nonzeroCount(),
                    cold.status(),
                    cold.seconds(),
                    warm,
                    peak);
            if (cold.status() != Status.OPTIMAL) {
                fail(source.name() + " was not solved");
            }
        }
    }
}
