package dev.naiten;

import dev.naiten.Explanation.Runaway;
import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.Claim;
import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.Stopped;
import dev.naiten.internal.core.Stopwatch;
import dev.naiten.internal.simplex.Simplex;
import dev.naiten.internal.simplex.Simplex.Algorithm;
import dev.naiten.model.Model;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Makes one {@link Explanation}: solves the model, and then cuts the proof of its verdict down to size. */
final class Explainer {
    private static final String UNDECIDED = "rounding left it open whether some members are needed";

    private final Model model;
    private final Options options;
    private final Budget budget;

    Explainer(Model model, Options options) {
        this.model = model;
        this.options = options;
        this.budget = new Budget(options.secondsAllowed(), Integer.MAX_VALUE);
    }

    Explanation explain() {
        Solution solution = solve();
        return switch (solution.status()) {
            case INFEASIBLE -> ofInfeasible(solution.farkasRay().orElseThrow());
            case UNBOUNDED -> ofUnbounded(solution.primalRay().orElseThrow());
            default -> new Explanation(solution.status(), solution.message(), List.of(), List.of());
        };
    }

    /** A model on the edge of feasibility can defeat an interior method and still yield to pivoting. */
    private Solution solve() {
        Solution solution = Solver.create(options.withVertex(false)).solve(model);
        if (solution.status() != Status.INACCURATE || options.method().isSimplex()) {
            return solution;
        }
        Options again = options.withMethod(Method.DUAL_SIMPLEX);
        if (options.timeLimit().isPresent()) {
            Duration left = options.timeLimit().get().minusMillis((long) (1e3 * budget.seconds()));
            again = again.withTimeLimit(left.isNegative() ? Duration.ZERO : left);
        }
        return Solver.create(again).solve(model);
    }

    private Explanation ofInfeasible(double[] ray) {
        BoundSet all = BoundSet.all(model);
        Optional<BoundSet> crossed = all.crossedPair();
        if (crossed.isPresent()) {
            return new Explanation(Status.INFEASIBLE, "", crossed.get().describe(), List.of());
        }
        var filter = new DeletionFilter(all, ray, options.tolerance(), budget);
        String doubt;
        try {
            doubt = filter.run() ? "" : UNDECIDED;
        } catch (Stopped stop) {
            doubt = stop.reason() == Stopped.Reason.CANCELLED ? "the search was cancelled" : "the time ran out";
        }
        return new Explanation(Status.INFEASIBLE, doubt, filter.conflict().describe(), List.of());
    }

    private Explanation ofUnbounded(double[] anyRay) {
        double[] ray = unboundedEdge().orElse(anyRay);
        double fastest = 0;
        for (double rate : ray) {
            fastest = Math.max(fastest, Math.abs(rate));
        }
        var runaways = new ArrayList<Runaway>();
        for (int j = 0; j < ray.length; j++) {
            if (ray[j] != 0) {
                runaways.add(new Runaway(j, model.variableName(j), ray[j] / fastest));
            }
        }
        runaways.sort(Comparator.comparingDouble(runaway -> -Math.abs(runaway.rate())));
        return new Explanation(Status.UNBOUNDED, "", List.of(), runaways);
    }

    /** An interior method's ray blends all the ways to run away, and noise too. An edge is just one of them. */
    private Optional<double[]> unboundedEdge() {
        var referee = new Referee(model, options.tolerance(), new Stopwatch());
        try {
            new Simplex(Lp.of(model), budget, referee, iteration -> {}).solve(Algorithm.PRIMAL);
        } catch (Stopped stop) {
            return Optional.empty();
        }
        return referee.accepted() instanceof Claim.PrimalRay
                ? Optional.of(referee.withRay(referee.evidence()).ray())
                : Optional.empty();
    }
}
