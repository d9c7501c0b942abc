package dev.naiten;

import dev.naiten.internal.core.Claim;
import dev.naiten.internal.core.Judge;
import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.Stopped;
import dev.naiten.internal.core.Stopwatch.Stage;
import dev.naiten.internal.presolve.FarBounds;
import dev.naiten.internal.simplex.Simplex;
import dev.naiten.internal.simplex.Simplex.Algorithm;
import dev.naiten.model.Basis;
import dev.naiten.model.BasisStatus;
import java.util.List;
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
            crossOver(lp, referee, optimaOnly, resources);
        };
    }

    /** Returns an interior search that, if it ends without a verdict, is crossed over from its best point. */
    static Search finishing(Search interior) {
        return (lp, referee, resources) -> {
            interior.run(lp, referee, resources);
            if (referee.accepted() == null && referee.nearestOptimum().isPresent()) {
                resources.note("the interior method stalled, so crossover went on from its best point");
                crossOver(lp, referee, referee, resources);
            }
        };
    }

    private static void crossOver(Lp lp, Referee referee, Judge judge, Resources resources) {
        resources.stopwatch.enter(Stage.CROSSOVER);
        Claim.Optimum interior = referee.nearestOptimum().orElseThrow();
        Function<Lp, Optional<Basis>> solve = pivoted ->
                new Simplex(pivoted, resources.budget.timeOnly(), judge, iteration -> {}).crossOver(interior);
        Optional<Basis> basis = solve.apply(lp);
        if (basis.isEmpty() && !referee.hasRay()) {
            basis = withoutFarBounds(lp, solve);
        }
        basis.ifPresent(referee::setBasis);
    }

    private static void run(Lp lp, Referee referee, Resources resources, Function<Simplex, Optional<Basis>> method) {
        resources.stopwatch.enter(Stage.ITERATE);
        Function<Lp, Optional<Basis>> solve = pivoted -> {
            var simplex = new Simplex(pivoted, resources.budget, referee, resources::report);
            try {
                return method.apply(simplex);
            } catch (Stopped stop) {
                simplex.offerCurrentPoint();
                throw stop;
            }
        };
        Optional<Basis> basis = solve.apply(lp);
        if (referee.accepted() == null) {
            basis = withoutFarBounds(lp, solve);
            if (basis.isEmpty() && referee.accepted() instanceof Claim.Optimum) {
                resources.note("there is no basis, because the vertex lies on a bound too large to compute with");
            }
        }
        basis.ifPresent(referee::setBasis);
    }

    /** A vertex on a bound like 1e15 has too few digits left to pass the check, but a nearer one may be as good. */
    private static Optional<Basis> withoutFarBounds(Lp lp, Function<Lp, Optional<Basis>> solve) {
        return FarBounds.dropped(lp)
                .flatMap(solve)
                .filter(basis -> onlyFreeAtZero(basis.variables(), lp.lower, lp.upper)
                        && onlyFreeAtZero(basis.constraints(), lp.rowLower, lp.rowUpper));
    }

    private static boolean onlyFreeAtZero(List<BasisStatus> statuses, double[] lower, double[] upper) {
        for (int k = 0; k < lower.length; k++) {
            if (statuses.get(k) == BasisStatus.ZERO && (Double.isFinite(lower[k]) || Double.isFinite(upper[k]))) {
                return false;
            }
        }
        return true;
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
