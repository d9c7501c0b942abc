package dev.naiten.internal.ipm;

import dev.naiten.internal.core.Iteration;
import dev.naiten.internal.core.Judge;
import dev.naiten.internal.core.T;

/** Decides when a point of the {@link Embedding} is worth showing to the judge, and when to give up. */
final class Termination {
    /** The judge's measures differ from ours, so it is asked a little early. */
    private final double EARLY = T.get("early", 10);

    /** The share of the gap that tau has shrunk to when a ray is first tried. */
    private static final double RAY_IN_SIGHT = 1e-3;

    /** Below this share of its start, mu says nothing any more. */
    private static final double MU_EXHAUSTED = 1e-32;

    private static final double NO_STEP = 1e-9;

    private final Embedding point;
    private final Judge judge;
    private final double tolerance;
    private final double firstMu;

    Termination(Embedding point, Environment environment) {
        this.point = point;
        this.judge = environment.judge();
        this.tolerance = environment.tolerance();
        this.firstMu = point.mu;
    }

    /** Tells whether the judge accepts the point, as an optimum or as a ray. */
    boolean isProved(Iteration state) {
        double tau = point.tau();
        double cost = point.cost();
        double bound = point.bound();
        boolean converged = Math.max(state.primalResidual(), state.dualResidual()) <= EARLY * tolerance
                && point.lp.relativeGap(cost / tau, bound / tau) <= tolerance;
        if (converged && offerOptimum()) {
            return true;
        }
        return tau < RAY_IN_SIGHT * point.kappa() && offerRays(cost, bound);
    }

    boolean offerOptimum() {
        return judge.accepts(point.lp.optimum(point.primal, point.y, point.tau()));
    }

    boolean offerRays(double cost, double bound) {
        return (bound > 0 && judge.accepts(point.lp.farkasRay(point.y)))
                || (cost < 0 && judge.accepts(point.lp.primalRay(point.primal)));
    }

    boolean isHopeless(Iteration state) {
        return !(state.step() > NO_STEP && point.mu > MU_EXHAUSTED * firstMu);
    }
}
