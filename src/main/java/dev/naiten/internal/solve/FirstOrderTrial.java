package dev.naiten.internal.solve;

import dev.naiten.internal.core.Candidate;
import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.Note;
import dev.naiten.internal.core.runtime.Stopwatch.Stage;
import dev.naiten.internal.device.cpu.pdhg.CpuIterates;
import dev.naiten.internal.linalg.plan.SystemPlan;
import dev.naiten.internal.method.pdhg.StallLimit;
import dev.naiten.internal.method.pdhg.TrialLimit;
import java.util.Optional;

/**
 * PDHG's trial under the method auto. With p the long step's predicted cost in steps of PDHG, it gets
 * {@code min(0.05 p, 6 sqrt p)} steps, and up to {@code min(0.5 p, 30 sqrt p)} while its error promises to meet the
 * tolerance by then. The roots are there because a quick ordering overrates an expensive factor most.
 */
final class FirstOrderTrial {
    /** The iterations that the long step is expected to take. */
    private static final double ITERATIONS = 25;

    private static final double GRANTED_FRACTION = 0.05;
    private static final double GRANTED_ROOTS = 6;
    private static final double ALLOWED_FRACTION = 0.5;
    private static final double ALLOWED_ROOTS = 30;

    /** Fewer steps would go on scaling, and show nothing. */
    private static final double FEWEST_STEPS = 120;

    /** About what a thorough ordering costs. It may shrink the factor a hundredfold, so a trial pauses here for it. */
    private static final int STEPS_OF_AN_ORDERING = 2000;

    private final Problem problem;
    private final Optional<Candidate.Optimum> start;
    private final SolveContext context;
    private Optional<Incumbent> result = Optional.empty();

    private Optional<Candidate.Optimum> lastPoint = Optional.empty();
    private int spent;
    private boolean paused;

    FirstOrderTrial(Problem problem, Optional<Candidate.Optimum> start, SolveContext context) {
        this.problem = problem;
        this.start = start;
        this.context = context;
    }

    /** Runs the trial that a quick ordering's factor justifies, if any, and tells whether the long step is still needed. */
    boolean leavesOpen(SystemPlan estimate) {
        // Only the central path leads to a partition.
        if (!context.settings.partition()) {
            run(estimate, start, STEPS_OF_AN_ORDERING);
        }
        return result.isEmpty();
    }

    /** Likewise once the factor is known, which matters only to a trial that has paused for it. */
    boolean stillLeavesOpen(SystemPlan plan) {
        if (paused && result.isEmpty()) {
            run(plan, lastPoint.or(() -> start), Integer.MAX_VALUE);
        }
        return result.isEmpty();
    }

    void noteLostSteps() {
        if (result.isEmpty() && spent > 0) {
            context.note(Note.PDHG_GIVEN_UP, spent);
        }
    }

    private void run(SystemPlan plan, Optional<Candidate.Optimum> from, int pauseAt) {
        Settings settings = context.settings;
        Lp lp = start.isEmpty() && settings.presolve()
                ? context.presolve(problem).reduced()
                : problem.lp();
        double p = ITERATIONS * plan.iterationCost() / CpuIterates.stepCost(lp);
        double granted = Math.min(GRANTED_FRACTION * p, GRANTED_ROOTS * Math.sqrt(p));
        double affordable = Math.min(ALLOWED_FRACTION * p, ALLOWED_ROOTS * Math.sqrt(p));
        // Half of a limit that the user has set is left to the long step.
        double allowed = Math.min(affordable, settings.iterations().orElse(Integer.MAX_VALUE) / 2.0) - spent;
        if (Math.min(granted, allowed) >= FEWEST_STEPS) {
            var limit = new TrialLimit(Math.max(FEWEST_STEPS, granted - spent), allowed, settings.tolerance());
            step(from, (steps, error) -> {
                boolean lasts = limit.lasts(steps, error);
                paused = lasts && steps >= pauseAt;
                return lasts && !paused;
            });
        }
        context.stopwatch.enter(Stage.ANALYSE);
    }

    private void step(Optional<Candidate.Optimum> from, StallLimit limit) {
        int before = context.budget.iterations();
        Incumbent found = new FirstOrderRun(problem, Incumbent.NOTHING, context, limit).solve(from);
        spent += context.budget.iterations() - before;
        if (found.isOpen() || found.hasFailed()) {
            lastPoint = found.nearestOptimum();
            context.handTo(Algorithm.LONG_STEP);
        } else {
            result = Optional.of(found);
        }
    }

    /** Returns where PDHG stood when it was given up. */
    Optional<Candidate.Optimum> lastPoint() {
        return lastPoint;
    }

    /** Returns how the solve ended, if it did so in the trial. */
    Optional<Incumbent> result() {
        return result;
    }
}
