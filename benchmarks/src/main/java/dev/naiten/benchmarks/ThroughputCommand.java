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
    private static final int TURNS = 40;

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
                var ours = new Tally(Contender.NAITEN, model -> Answer.of(solver.solve(model)), models, references);
                var theirs = new Tally(Contender.OJALGO, model -> OjAlgo.solve(model, limits), models, references);
                takeTurns(ours, theirs);
                ours.restart();
                theirs.restart();
                takeTurns(ours, theirs);
                row(family, models.get(0).constraintCount(), ours.rate(), theirs.rate(), ours.rate() / theirs.rate());
            }
        }
    }

    /** Short turns let both solvers meet the same changes in the machine's speed. */
    private void takeTurns(Tally first, Tally second) {
        for (int turn = 1; turn <= TURNS; turn++) {
            first.solveUntil(seconds * turn / TURNS);
            second.solveUntil(seconds * turn / TURNS);
        }
    }

    /** One solver's solves of some models, and the time that they took. */
    private final class Tally {
        private final Contender name;
        private final Function<Model, Answer> solver;
        private final List<Model> models;
        private final List<Answer> references;
        private double spent;
        private long solves;
        private boolean wrong;

        Tally(Contender name, Function<Model, Answer> solver, List<Model> models, List<Answer> references) {
            this.name = name;
            this.solver = solver;
            this.models = models;
            this.references = references;
        }

        void restart() {
            spent = 0;
            solves = 0;
        }

        /** Goes through all the models, at least once, and gives up at the first answer that is not right. */
        void solveUntil(double total) {
            while (!wrong && (solves == 0 || spent < total)) {
                for (int i = 0; i < models.size() && !wrong; i++) {
                    solve(models.get(i), references.get(i));
                }
            }
        }

        private void solve(Model model, Answer reference) {
            Answer answer = solver.apply(model);
            wrong = !answer.agreesWith(reference);
            if (wrong) {
                fail(name + " on " + model.name() + " gave " + answer + ", not " + reference);
            }
            spent += answer.seconds();
            solves++;
        }

        double rate() {
            return wrong ? Double.NaN : solves / spent;
        }
    }
}
