package dev.naiten;

import dev.naiten.internal.core.Claim;
import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.Stopped;
import dev.naiten.internal.core.Stopwatch.Stage;
import dev.naiten.internal.simplex.Simplex;
import dev.naiten.internal.simplex.Simplex.Algorithm;
import dev.naiten.model.Basis;
import java.util.Optional;
import java.util.function.Function;

/** The searches by a simplex method. */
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
            basis = NearVertex.find(lp, solve);
            if (basis.isEmpty() && referee.accepted() instanceof Claim.Optimum) {
                resources.note("there is no basis, because the vertex lies on a bound too large to compute with");
            }
        }
        basis.ifPresent(referee::setBasis);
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
