package dev.naiten.benchmarks;

import dev.naiten.Solver;
import dev.naiten.benchmarks.models.Family;
import dev.naiten.benchmarks.peers.Answer;
import dev.naiten.benchmarks.peers.Contender;
import dev.naiten.benchmarks.peers.Limits;
import dev.naiten.benchmarks.peers.OjAlgo;
import dev.naiten.model.Model;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "throughput", description = "Counts small solves per second on one thread, beside ojAlgo.")
final class ThroughputCommand extends Experiment {
    @Option(names = "--family", split = ",", paramLabel = "FAMILY", description = "The kinds of model.")
    List<Family> families = List.of(Family.values());

    @Option(names = "--rows", split = ",", paramLabel = "N", description = "The sizes.")
    List<Integer> sizes = List.of(50, 1_000);

    @Option(names = "--models", paramLabel = "N", description = "The different models of each kind and size.")
    int count = 10;

    @Option(
            names = "--seconds",
            paramLabel = "SECONDS",
            description = "To warm up, and again to measure, in each case.")
    double seconds = 5;

    @Override
    void measure() {
        var limits = new Limits(timeLimit, 1);
        Solver solver = Solver.create(limits.options());
        row("family", "rows", "naiten_per_second", "ojalgo_per_second", "speed_ratio");
        for (Family family : families) {
            for (int rows : sizes) {
                List<Model> models = IntStream.rangeClosed(1, positive("--models", count))
                        .mapToObj(seed -> family.generate(rows, seed))
                        .toList();
                List<Answer> references =
                        models.stream().map(solver::solve).map(Answer::of).toList();
                double ours = warmRate(Contender.NAITEN, model -> Answer.of(solver.solve(model)), models, references);
                double theirs = warmRate(Contender.OJALGO, model -> OjAlgo.solve(model, limits), models, references);
                row(family, models.get(0).constraintCount(), ours, theirs, ours / theirs);
            }
        }
    }

    private double warmRate(
            Contender name, Function<Model, Answer> solver, List<Model> models, List<Answer> references) {
        double cold = rate(name, solver, models, references);
        return Double.isNaN(cold) ? cold : rate(name, solver, models, references);
    }

    /** Goes through all the models until the time is used up. Returns NaN at the first answer that is not right. */
    private double rate(Contender name, Function<Model, Answer> solver, List<Model> models, List<Answer> references) {
        double spent = 0;
        long solves = 0;
        do {
            for (int i = 0; i < models.size(); i++) {
                Answer answer = solver.apply(models.get(i));
                if (!answer.agreesWith(references.get(i))) {
                    fail(name + " on " + models.get(i).name() + " gave " + answer + ", not " + references.get(i));
                    return Double.NaN;
                }
                spent += answer.seconds();
                solves++;
            }
        } while (spent < seconds);
        return solves / spent;
    }
}
