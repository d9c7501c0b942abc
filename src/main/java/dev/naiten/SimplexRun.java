package dev.naiten;

import dev.naiten.internal.core.Claim;
import dev.naiten.internal.core.Judge;
import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.Stopped;
import dev.naiten.internal.core.Stopwatch.Stage;
import dev.naiten.internal.simplex.Simplex;
import dev.naiten.internal.simplex.Simplex.Algorithm;
import dev.naiten.model.Basis;
import java.util.Optional;
import java.util.function.Function;

/** The searches that pivot. */
final class SimplexRun {
    private SimplexRun() {}

    /** Returns the simplex method of the options, from a basis of its own choosing. */
    static Search cold() {
        return (lp, referee, resources) -> run(lp, referee, resources, simplex -> simplex.solve(algorithm(resources)));
    }

    /** Returns the simplex method from an earlier basis. */
    static Search from(Basis start) {
        return (lp, referee, resources) -> {
            requireFit(start, lp);
            run(lp, referee, resources, simplex -> simplex.solveFrom(start, algorithm(resources)));
        };
    }

    /** Returns the search that moves the referee's accepted optimum to a vertex. */
    static Search crossover() {
        return (lp, referee, resources) -> {
            // An optimum feasible only to the tolerance may also have a ray, which must not take its place.
            Judge optimaOnly = claim -> claim instanceof Claim.Optimum && referee.accepts(claim);
            new Simplex(lp, resources.budget.timeOnly(), optimaOnly, iteration -> {})
                    .crossOver((Claim.Optimum) referee.accepted())
                    .ifPresent(referee::setBasis);
        };
    }

    private static void run(Lp lp, Referee referee, Resources resources, Function<Simplex, Optional<Basis>> solve) {
        resources.stopwatch.enter(Stage.ITERATE);
        var simplex = new Simplex(lp, resources.budget, referee, resources::report);
        try {
            solve.apply(simplex).ifPresent(referee::setBasis);
        } catch (Stopped stop) {
            simplex.offerCurrentPoint();
            throw stop;
        }
    }

    private static Algorithm algorithm(Resources resources) {
        return switch (resources.options.method()) {
            case PRIMAL_SIMPLEX -> Algorithm.PRIMAL;
            case DUAL_SIMPLEX -> Algorithm.DUAL;
            default -> Algorithm.SUITABLE;
        };
    }

    private static void requireFit(Basis start, Lp lp) {
        int columns = start.variables().size();
        int rows = start.constraints().size();
        if (columns > lp.columns() || rows > lp.rows()) {
            throw new IllegalArgumentException("the basis has " + columns + " variables and " + rows
                    + " constraints, but the model has only " + lp.columns() + " and " + lp.rows());
        }
    }
}
