package dev.naiten.internal.method.pdhg;

import dev.naiten.internal.core.Candidate;
import dev.naiten.internal.core.Iteration;
import dev.naiten.internal.core.TerminationCheck;
import dev.naiten.internal.core.runtime.Stopped;

/**
 * Restarted Halpern PDHG with full reflection: {@code z = (k+1)/(k+2) (2 T(z) - z) + 1/(k+2) anchor}, where {@code T}
 * is one step of the primal-dual hybrid gradient method and {@code k} counts the steps since the anchor was set.
 */
public final class Pdhg {
    /** Whoever runs the method. */
    public interface Callback {
        /** Counts a step that is about to begin, or throws {@link Stopped}. */
        void beginStep();

        void report(Iteration iteration);
    }

    private final Iterates iterates;
    private final PreconditionedLp scaled;
    private final Callback callback;
    private final Candidates claims;
    private final StepSizes sizes = new StepSizes();
    private final Restarts restarts = new Restarts();
    private int steps;
    private int stepsInEpoch;

    /** The check hears of the LP as it was before scaling. */
    public Pdhg(
            Iterates iterates, PreconditionedLp scaled, TerminationCheck check, double tolerance, Callback callback) {
        this.iterates = iterates;
        this.scaled = scaled;
        this.callback = callback;
        this.claims = new Candidates(iterates, scaled, check, tolerance);
    }

    /** Works until a {@link Candidate} is accepted or hope ends. Without an answer, it offers its last point. */
    public void solve(StallLimit patience) {
        try {
            if (!findsAnswer(patience)) {
                claims.offerLastPoint();
            }
        } catch (Stopped stop) {
            probe();
            claims.offerLastPoint();
            throw stop;
        }
    }

    private boolean findsAnswer(StallLimit patience) {
        Errors errors = beginEpoch();
        while (!claims.offer(errors, steps)) {
            if (!hasHope(errors) || !patience.lasts(steps, errors.trend())) {
                return false;
            }
            if (steps > 0 && restarts.isDue(sizes.fixedPointError(errors.probe()), stepsInEpoch, steps)) {
                sizes.rebalance(errors);
                iterates.restart();
                beginEpoch();
            }
            advance(Restarts.stepsToNextTest(steps));
            errors = probe();
            callback.report(errors.report());
        }
        return true;
    }

    private boolean hasHope(Errors errors) {
        return !Double.isNaN(errors.forecast()) && !claims.isRefusedForGood();
    }

    private Errors beginEpoch() {
        stepsInEpoch = 0;
        Errors errors = probe();
        restarts.begin(sizes.fixedPointError(errors.probe()));
        return errors;
    }

    private void advance(int count) {
        for (int k = 0; k < count; k++) {
            callback.beginStep();
            iterates.step(sizes.tau(), sizes.sigma(), (stepsInEpoch + 1.0) / (stepsInEpoch + 2.0));
            stepsInEpoch++;
            steps++;
        }
    }

    private Errors probe() {
        return new Errors(iterates.probe(sizes.tau(), sizes.sigma()), scaled);
    }
}
