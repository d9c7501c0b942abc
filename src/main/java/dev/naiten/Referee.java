package dev.naiten;

import dev.naiten.internal.core.Claim;
import dev.naiten.internal.core.Judge;
import dev.naiten.internal.core.Stopwatch;
import dev.naiten.internal.core.Stopwatch.Stage;
import dev.naiten.internal.verify.PointCheck;
import dev.naiten.internal.verify.RayCheck;
import dev.naiten.internal.verify.Verifier;
import dev.naiten.model.Basis;
import dev.naiten.model.Model;
import java.util.Optional;

/** Checks claims on the user's own model. It keeps the last one accepted or, until then, the nearest to optimal. */
final class Referee implements Judge {
    private final Model model;
    private final Verifier verifier;
    private final double tolerance;
    private final Stopwatch stopwatch;

    private Claim accepted;
    private Claim.Optimum nearest;
    private PointCheck point;
    private RayCheck ray;
    private Basis basis;

    Referee(Model model, double tolerance, Stopwatch stopwatch) {
        this.model = model;
        this.verifier = new Verifier(model);
        this.tolerance = tolerance;
        this.stopwatch = stopwatch;
    }

    @Override
    public boolean accepts(Claim claim) {
        Stage interrupted = stopwatch.enter(Stage.VERIFY);
        boolean holds = holds(claim);
        if (holds) {
            accepted = claim;
        }
        stopwatch.enter(interrupted);
        return holds;
    }

    private boolean holds(Claim claim) {
        if (claim instanceof Claim.Optimum optimum) {
            PointCheck check = verifier.point(optimum.x(), optimum.y());
            boolean holds = check.error() <= tolerance;
            if (holds || point == null || check.error() < point.error()) {
                nearest = optimum;
                point = check;
            }
            return holds;
        }
        RayCheck check = claim instanceof Claim.FarkasRay farkas
                ? verifier.farkasRay(farkas.y(), tolerance)
                : verifier.primalRay(((Claim.PrimalRay) claim).direction(), tolerance);
        boolean holds = check.error() <= tolerance;
        if (holds) {
            ray = check;
        }
        return holds;
    }

    /** Returns the last claim accepted, or null. */
    Claim accepted() {
        return accepted;
    }

    /** Returns the accepted optimum or else the claim that came nearest to being one, if its error is finite. */
    Optional<Claim.Optimum> nearestOptimum() {
        return point != null && Double.isFinite(point.error()) ? Optional.of(nearest) : Optional.empty();
    }

    boolean hasRay() {
        return ray != null;
    }

    /** Records the basis of the optimum that was just accepted. */
    void setBasis(Basis basis) {
        this.basis = basis;
    }

    /** Returns the basis of the accepted optimum, or null. */
    Basis basis() {
        return basis;
    }

    /** Returns the accepted ray, or else the best point. */
    Evidence evidence() {
        boolean noPoint = point == null || accepted instanceof Claim.FarkasRay;
        Evidence evidence = noPoint ? Evidence.none(model.constraintCount(), model.variableCount()) : pointEvidence();
        return accepted instanceof Claim.FarkasRay ? withRay(evidence) : evidence;
    }

    /** Joins the accepted ray to a point. */
    Evidence withRay(Evidence evidence) {
        return evidence.withRay(ray.ray(), ray.error());
    }

    private Evidence pointEvidence() {
        return new Evidence(
                point.objective(),
                point.values(),
                point.activities(),
                point.duals(),
                point.reducedCosts(),
                new double[0],
                new Residuals(point.primal(), point.dual(), point.gap(), Double.NaN));
    }
}
