package dev.naiten.benchmarks;

import dev.naiten.Phase;
import dev.naiten.Solution;
import dev.naiten.Solver;
import dev.naiten.Status;
import dev.naiten.benchmarks.models.ModelSource;
import dev.naiten.benchmarks.peers.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "crossover", description = "Gives crossover's share of the time of a solve that ends at a vertex.")
final class CrossoverCommand extends Experiment {
    @Parameters(arity = "1..*", paramLabel = "MODEL", description = MODELS)
    List<String> models;

    @Option(names = "--rounds", paramLabel = "N", description = "Only the last counts; the others warm the JVM.")
    int rounds = 3;

    @Mixin
    Threads threads;

    @Override
    void measure() throws IOException {
        Solver solver =
                Solver.create(new Limits(timeLimit, threads.count).options().withVertex(true));
        List<ModelSource> sources = ModelSource.expand(models);
        for (int round = 1; round < positive("--rounds", rounds); round++) {
            remark("warming up, round " + round);
            for (ModelSource source : sources) {
                solver.solve(source.load());
            }
        }
        row("model", "status", "seconds", "crossover_seconds", "share");
        List<Double> shares = new ArrayList<>();
        for (ModelSource source : sources) {
            Solution solution = solver.solve(source.load());
            double share = solution.seconds(Phase.CROSSOVER) / solution.seconds();
            row(source.name(), solution.status(), solution.seconds(), solution.seconds(Phase.CROSSOVER), share);
            if (solution.basis().isPresent()) {
                shares.add(share);
            } else if (solution.status() == Status.OPTIMAL || !solution.status().isVerdict()) {
                fail(source.name() + " reached no vertex");
            }
        }
        remark("geometric mean of the share: " + cell(Statistics.geometricMean(shares)) + ", over " + shares.size()
                + " of " + sources.size() + " models");
    }
}
