package dev.naiten;

import dev.naiten.internal.core.Claim;
import dev.naiten.internal.core.Judge;
import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.SolveFailure;
import dev.naiten.internal.core.Stopped;
import dev.naiten.internal.core.Stopwatch.Stage;
import dev.naiten.internal.simplex.Simplex;
import dev.naiten.model.Basis;
import java.util.Optional;
import java.util.function.Function;

/** Pivots from an interior point to a vertex. */
final class CrossoverRun {
    private CrossoverRun() {}

    /** Moves the referee's accepted optimum to a vertex. It is already checked, so no trouble on the way may lose it. */
    static void fromOptimum(Lp lp, Referee referee, Resources resources) {
        // An optimum feasible only to the tolerance may also have a ray, which must not take its place.
        Judge optimaOnly = claim -> claim instanceof Claim.Optimum && referee.accepts(claim);
        String cause = "it stalled";
        try {
            run(lp, referee, optimaOnly, resources);
        } catch (Stopped stop) {
            cause = stop.reason() == Stopped.Reason.CANCELLED ? "it was cancelled" : "it reached the limit";
        } catch (SolveFailure failure) {
            cause = failure.getMessage();
        } catch (OutOfMemoryError e) {
            cause = Solve.OUT_OF_MEMORY;
        }
        if (referee.basis() == null) {
            resources.note("crossover did not finish (" + cause + "), so this optimum need not be a vertex");
        }
    }

    /** Returns an interior search that, if it ends without a verdict, is crossed over from its best point. */
    static Search finishing(Search interior) {
        return (lp, referee, resources) -> {
            interior.run(lp, referee, resources);
            if (referee.accepted() == null && referee.nearestOptimum().isPresent()) {
                resources.note("the interior method stalled, so crossover went on from its best point");
                run(lp, referee, referee, resources);
            }
        };
    }

    private static void run(Lp lp, Referee referee, Judge judge, Resources resources) {
        resources.stopwatch.enter(Stage.CROSSOVER);
        Claim.Optimum interior = referee.nearestOptimum().orElseThrow();
        Function<Lp, Optional<Basis>> solve = pivoted ->
                new Simplex(pivoted, resources.budget.timeOnly(), judge, iteration -> {}).crossOver(interior);
        Optional<Basis> basis = solve.apply(lp);
        if (basis.isEmpty() && !referee.hasRay()) {
            basis = NearVertex.find(lp, solve);
        }
        basis.ifPresent(referee::setBasis);
    }
}
