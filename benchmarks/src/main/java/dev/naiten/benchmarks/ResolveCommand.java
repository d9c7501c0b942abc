package dev.naiten.benchmarks;

import dev.naiten.Method;
import dev.naiten.Solution;
import dev.naiten.Solver;
import dev.naiten.Status;
import dev.naiten.benchmarks.models.ModelSource;
import dev.naiten.benchmarks.peers.Answer;
import dev.naiten.benchmarks.peers.Limits;
import dev.naiten.model.Model;
import dev.naiten.model.ModelBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "resolve",
        description = "Counts the pivots after a 1%% change of one right-hand side, from the old basis and from none.")
final class ResolveCommand extends Experiment {
    private static final double CHANGE = 1.01;

    @Parameters(arity = "1..*", paramLabel = "MODEL", description = MODELS)
    List<String> models;

    @Option(names = "--changes", paramLabel = "N", description = "The rows to change in each model, one at a time.")
    int changes = 3;

    @Option(names = "--seed", paramLabel = "N", description = "For the choice of rows.")
    long seed = 1;

    private final List<Double> ratios = new ArrayList<>();

    @Override
    void measure() throws IOException {
        Solver solver = Solver.create(new Limits(timeLimit, 1).options().withMethod(Method.DUAL_SIMPLEX));
        List<ModelSource> sources = ModelSource.expand(models);
        row("model", "row", "status", "warm_pivots", "cold_pivots");
        for (ModelSource source : sources) {
            Solution first = solver.solve(source.load());
            List<Integer> rows = first.status() == Status.OPTIMAL ? bindingRows(first) : List.of();
            if (rows.isEmpty()) {
                remark(source.name() + " is left out: it is " + cell(first.status())
                        + ", with no binding row to change");
            }
            for (int row : rows) {
                solveAgain(solver, source.name(), first, row);
            }
        }
        remark("median of warm over cold pivots: " + cell(Statistics.median(ratios)) + ", over " + ratios.size()
                + " changes");
    }

    /** Picks among the rows that bind at a value other than 0, since 1% of any other is too easy a change. */
    private List<Integer> bindingRows(Solution solution) {
        double[] duals = solution.duals();
        double[] lower = solution.model().constraintLowerBounds();
        double[] upper = solution.model().constraintUpperBounds();
        int sign = solution.model().sense().sign();
        List<Integer> rows = new ArrayList<>();
        for (int i = 0; i < duals.length; i++) {
            double bound = sign * duals[i] > 0 ? lower[i] : upper[i];
            if (duals[i] != 0 && bound != 0 && Double.isFinite(bound)) {
                rows.add(i);
            }
        }
        Collections.shuffle(rows, new Random(seed));
        return rows.subList(0, Math.min(rows.size(), positive("--changes", changes)));
    }

    private void solveAgain(Solver solver, String name, Solution first, int row) {
        Model model = first.model();
        ModelBuilder builder = model.toBuilder();
        builder.constraintAt(row)
                .between(CHANGE * model.constraintLowerBounds()[row], CHANGE * model.constraintUpperBounds()[row]);
        Model changed = builder.build();
        Solution warm = solver.solve(changed, first.basis().orElseThrow());
        Solution cold = solver.solve(changed);
        row(name, model.constraintName(row), warm.status(), warm.iterations(), cold.iterations());
        if (Answer.of(warm).agreesWith(Answer.of(cold))) {
            ratios.add((double) warm.iterations() / Math.max(1, cold.iterations()));
        } else {
            fail(name + ": the warm solve gave " + Answer.of(warm) + ", but the cold one " + Answer.of(cold));
        }
    }
}
