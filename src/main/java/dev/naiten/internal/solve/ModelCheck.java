package dev.naiten.internal.solve;

import dev.naiten.internal.core.Candidate;
import dev.naiten.internal.core.PointErrors;
import dev.naiten.internal.core.TerminationCheck;
import dev.naiten.internal.core.runtime.Stopwatch;
import dev.naiten.internal.core.runtime.Stopwatch.Stage;
import dev.naiten.internal.solve.Incumbent.Proof;
import dev.naiten.internal.verify.AbsoluteErrors;
import dev.naiten.internal.verify.PointCheck;
import dev.naiten.internal.verify.RayCheck;
import dev.naiten.internal.verify.Verifier;
import java.util.Optional;

/** Checks the claims of one run on the user's own model. */
public final class ModelCheck implements TerminationCheck {
    private final Verifier verifier;
    private final double tolerance;
    private final Stopwatch stopwatch;
    private Incumbent found;
    private PointErrors lastErrors = PointErrors.UNKNOWN;

    /** How many times a method may be sent on from an optimum that passes, but whose accuracy is not confirmed. */
    private final int patience;

    private int timesSentOn;

    public ModelCheck(Verifier verifier, double tolerance, Stopwatch stopwatch, Incumbent soFar) {
        this(verifier, tolerance, stopwatch, soFar, 0);
    }

    ModelCheck(Verifier verifier, double tolerance, Stopwatch stopwatch, Incumbent soFar, int patience) {
        this.verifier = verifier;
        this.tolerance = tolerance;
        this.stopwatch = stopwatch;
        this.found = soFar;
        this.patience = patience;
    }

    /** Runs a method that reports to this check, and returns what is known once it has ended, in whatever way. */
    Incumbent after(Runnable method) {
        Optional<StopReason> halt = StopReason.during(method);
        return found.withHalt(halt);
    }

    /** Returns the last claim accepted or, until then, the nearest to optimal. */
    public Incumbent incumbent() {
        return found;
    }

    /** Returns the errors of the last optimum that was offered. */
    PointErrors lastErrors() {
        return lastErrors;
    }

    @Override
    public boolean accepts(Candidate claim) {
        Stage interrupted = stopwatch.enter(Stage.VERIFY);
        boolean holds = holds(claim);
        stopwatch.enter(interrupted);
        return holds;
    }

    /** Checks a point that was rounded from a finer one, and so may be excused what that rounding is worth. */
    boolean acceptsRefined(Candidate.Optimum optimum) {
        Incumbent.Point point = checked(optimum, true);
        return record(point, point.check().holds(tolerance));
    }

    private Incumbent.Point checked(Candidate.Optimum optimum, boolean refined) {
        return new Incumbent.Point(optimum, verifier.point(optimum.x(), optimum.y()), refined);
    }

    private boolean holds(Candidate claim) {
        if (claim instanceof Candidate.Optimum optimum) {
            Incumbent.Point point = checked(optimum, false);
            lastErrors = new PointErrors(
                    point.check().primal(), point.check().dual(), point.check().wholeGap());
            // Unless the point was refined, the part of the gap that rounding explains may still be an error of the
            // objective.
            boolean passes = point.check().holds(tolerance)
                    && point.check().wholeGap() <= Math.max(tolerance, AbsoluteErrors.LOOSEST_TOLERANCE);
            // A later point that fails takes nothing from the one that passed.
            return (record(point, passes) || timesSentOn > 0) && !sendsOn();
        }
        return claim instanceof Candidate.FarkasRay farkas
                ? holds(Proof.FARKAS_RAY, verifier.farkasRay(farkas.y(), tolerance))
                : holds(Proof.PRIMAL_RAY, verifier.primalRay(((Candidate.PrimalRay) claim).direction(), tolerance));
    }

    private boolean sendsOn() {
        boolean again = timesSentOn < patience && found.isUnconfirmed(verifier, tolerance);
        timesSentOn += again ? 1 : 0;
        return again;
    }

    private boolean record(Incumbent.Point point, boolean passes) {
        if (passes && (found.proof() != Proof.OPTIMUM || isSurer(point))) {
            found = found.withOptimum(point);
        } else if (found.proof() == Proof.NONE && isNearest(point)) {
            found = found.withNearer(point);
        }
        return passes;
    }

    private boolean isSurer(Incumbent.Point point) {
        PointCheck other = found.point().orElseThrow().check();
        return point.check().wholeGap() <= Math.max(tolerance, other.wholeGap())
                && (other.wholeGap() > tolerance
                        || point.check().absolute().ratio() <= other.absolute().ratio());
    }

    private boolean isNearest(Incumbent.Point point) {
        return found.point()
                .map(best -> point.check().error() < best.check().error())
                .orElse(true);
    }

    private boolean holds(Proof kind, RayCheck ray) {
        boolean holds = ray.error() <= tolerance;
        if (holds) {
            found = found.withRay(kind, ray);
        }
        return holds;
    }
}
