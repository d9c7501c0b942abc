package dev.naiten.internal.solve;

import dev.naiten.internal.core.Candidate;
import dev.naiten.internal.core.Iteration;
import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.Note;
import dev.naiten.internal.core.TerminationCheck;
import dev.naiten.internal.core.runtime.Stopwatch.Stage;
import dev.naiten.internal.method.ipm.Environment;
import dev.naiten.internal.method.ipm.InteriorMethod;
import dev.naiten.internal.method.ipm.Position;
import dev.naiten.internal.method.ipm.RunOutcome;
import dev.naiten.internal.method.ipm.StandardForm;
import dev.naiten.internal.method.ipm.Start;
import dev.naiten.internal.presolve.Dualization;
import dev.naiten.internal.presolve.Presolved;
import dev.naiten.internal.presolve.TallModels;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** One run of an interior method, with the transformations before it and their inverses before the check. */
final class InteriorRun {
    private final Problem problem;
    private final SolveContext context;
    private final Settings settings;
    private final ModelCheck check;

    /** The solution to start near, and the way from the user's model to the LP that is iterated on. */
    private Optional<Candidate.Optimum> earlier = Optional.empty();

    private Function<Candidate.Optimum, Candidate.Optimum> reduce = Function.identity();

    private Optional<Start> start = Optional.empty();
    private Optional<FirstOrderTrial> trial = Optional.empty();
    private boolean reduced;
    private boolean dualized;
    private Optional<RunOutcome> outcome = Optional.empty();
    private Optional<List<Position>> partition = Optional.empty();

    InteriorRun(Problem problem, Incumbent soFar, SolveContext context) {
        this.problem = problem;
        this.context = context;
        this.settings = context.settings;
        this.check = context.check(problem, soFar);
    }

    /** A trial comes once the factor is estimated. It ends the run, or leaves it a point to start near. */
    Incumbent from(Origin origin, Optional<FirstOrderTrial> trial) {
        this.trial = trial;
        if (origin instanceof Origin.AtPoint at) {
            start = Optional.of(at.start());
        } else if (origin instanceof Origin.Warm warm) {
            earlier = Optional.of(warm.earlier());
            if (settings.algorithm().interior() != Algorithm.LONG_STEP) {
                context.note(Note.NO_WARM_START);
            }
        }
        // Presolve would remove variables of a caller's point, and spoils strict complementarity.
        boolean presolves = settings.presolve() && start.isEmpty() && !settings.partition();
        return resultOf(presolves ? this::presolved : () -> iterate(problem.lp(), check));
    }

    /** Does without presolve, and keeps every entry. */
    Incumbent asGiven() {
        return resultOf(() -> iterate(problem.lp(), check));
    }

    /** Costs are no part of a Farkas ray, and they blur that of a nearly feasible model. */
    Incumbent forFarkasRay() {
        TerminationCheck raysOnly = claim -> claim instanceof Candidate.FarkasRay && check.accepts(claim);
        return resultOf(() -> iterate(problem.lp().withoutCosts().withQ(Optional.empty()), raysOnly));
    }

    /** Returns why the run ended, unless it was cut short or a trial ended it. */
    Optional<RunOutcome> outcome() {
        return outcome;
    }

    boolean wasReduced() {
        return reduced;
    }

    private Incumbent resultOf(Runnable method) {
        Incumbent found = check.after(() -> {
            context.backend.requireDevice();
            context.handTo(settings.algorithm().interior());
            method.run();
        });
        return found.withPartition(partition);
    }

    private void presolved() {
        reduced = true;
        Presolved presolved = context.presolve(problem);
        Lp lp = presolved.reduced();
        reduce = presolved::reduce;
        TerminationCheck restoring = context.through(presolved::restore, check);
        if (presolved.finding().isPresent()) {
            offer(presolved.finding().get(), check);
        } else if (lp.rows() == 0 && lp.columns() == 0) {
            offer(Candidate.Optimum.zero(lp), restoring);
        } else if (settings.algorithm().interior() == Algorithm.LONG_STEP && TallModels.dualIsCheaper(lp)) {
            // The other methods are chosen for what they do to the model as it stands.
            Dualization dualization = Dualization.of(lp);
            dualized = true;
            reduce = reduce.andThen(dualization::reduce);
            iterate(dualization.dual(), context.through(dualization::restore, restoring));
        } else {
            iterate(lp, restoring);
        }
    }

    private void offer(Candidate ofPresolve, TerminationCheck to) {
        outcome = Optional.of(to.accepts(ofPresolve) ? RunOutcome.PROVED : RunOutcome.STALLED);
    }

    private void iterate(Lp lp, TerminationCheck restoring) {
        InteriorMethod method = InteriorMethods.of(settings);
        context.stopwatch.enter(Stage.PRESOLVE);
        StandardForm form = method.formOf(lp, context.loopsOver(lp));
        if (!context.analyse(form, trial)) {
            return;
        }
        context.stopwatch.enter(Stage.ITERATE);
        Consumer<Position[]> keepPartition = positions -> partition = Optional.of(List.of(positions));
        var environment = new Environment(
                context.backend,
                restoring,
                () -> dualized ? check.lastErrors().ofDual() : check.lastErrors(),
                context.budget,
                this::report,
                settings.tolerance(),
                start,
                trial.flatMap(FirstOrderTrial::lastPoint).or(() -> earlier).map(reduce),
                settings.partition() ? Optional.of(keepPartition) : Optional.empty());
        RunOutcome ended = method.solve(form, environment);
        outcome = Optional.of(dualized ? ended.ofDual() : ended);
    }

    private void report(Iteration iteration) {
        context.report(dualized ? iteration.ofDual() : iteration);
    }
}
