package dev.naiten.internal.solve;

import dev.naiten.internal.core.Candidate;
import dev.naiten.internal.core.Iteration;
import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.NegligibleEntries;
import dev.naiten.internal.core.Note;
import dev.naiten.internal.core.TerminationCheck;
import dev.naiten.internal.core.runtime.Budget;
import dev.naiten.internal.core.runtime.Loops;
import dev.naiten.internal.core.runtime.Stopwatch;
import dev.naiten.internal.core.runtime.Stopwatch.Stage;
import dev.naiten.internal.core.runtime.Workers;
import dev.naiten.internal.device.Backend;
import dev.naiten.internal.linalg.plan.PlanCache;
import dev.naiten.internal.linalg.plan.SystemPlan;
import dev.naiten.internal.method.ipm.StandardForm;
import dev.naiten.internal.presolve.Presolve;
import dev.naiten.internal.presolve.Presolved;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** What the runs of one solve share: its settings, limits, threads and devices. */
final class SolveContext implements AutoCloseable {
    /** A step or two more clears most doubt about an optimum, for far less than going to a basis. */
    private static final int PATIENCE = 3;

    /** Some seconds for each iteration, on a few cores. */
    private static final double EXPENSIVE_FLOPS = 5e11;

    final Settings settings;
    final PivotLimit pivotLimit = new PivotLimit();
    final Stopwatch stopwatch = new Stopwatch();
    final Budget budget;
    final Workers workers;
    final Backend backend;
    final SolveLog log;

    private final Solve.Listener listener;
    private final Set<String> notes = new LinkedHashSet<>();
    private Algorithm running;
    private Lp lastPresolved;
    private Presolved presolved;

    SolveContext(Settings settings, int iterationsAllowed, Solve.Listener listener, PlanCache plans, SolveLog log) {
        this.log = log;
        this.settings = settings;
        this.listener = listener;
        this.budget = new Budget(settings.seconds(), iterationsAllowed);
        this.workers = new Workers(settings.threads());
        // A plan that was made to predict the work must not be made again to do it.
        PlanCache kept = plans.capacity() > 0 ? plans : new PlanCache(1);
        this.backend = new Backend(settings.device(), kept, workers, budget, stopwatch);
        this.running = settings.algorithm();
    }

    ModelCheck check(Problem problem, Incumbent soFar) {
        return new ModelCheck(problem.verifier(), settings.tolerance(), stopwatch, soFar, PATIENCE);
    }

    /** Returns a check for pivots, which have no smaller step to take from an unconfirmed optimum. */
    ModelCheck vertexCheck(Problem problem, Incumbent soFar) {
        return new ModelCheck(problem.verifier(), settings.tolerance(), stopwatch, soFar);
    }

    boolean isUnconfirmed(Problem problem, Incumbent found) {
        return found.isUnconfirmed(problem.verifier(), settings.tolerance());
    }

    /** Returns a budget with the time that is left, and a count of its own. */
    Budget budgetOf(int pivots) {
        return new Budget(settings.seconds() - budget.seconds(), pivots);
    }

    int pivotsLeft(Lp lp) {
        return pivotLimit.left(lp, running, budget.iterations());
    }

    /** Presolves an LP without its negligible entries, unless an earlier run has just done so. */
    @SuppressWarnings("ReferenceEquality") // An LP is large and never changes, so its identity is its key.
    Presolved presolve(Problem problem) {
        stopwatch.enter(Stage.PRESOLVE);
        Lp lp = problem.lp();
        if (lp != lastPresolved) {
            backend.prepareFor(lp.a.entries());
            int[] negligible = NegligibleEntries.of(lp.a);
            log.negligible(problem, negligible);
            log.presolving();
            presolved = Presolve.run(NegligibleEntries.without(negligible, lp), budget, loopsOver(lp));
            lastPresolved = lp;
            log.presolved(presolved.reduced());
        }
        return presolved;
    }

    Loops loopsOver(Lp lp) {
        return new Loops(workers.forWork(lp.a.entries()));
    }

    /** Orders a form's matrix for the back end, and tells whether a trial of PDHG has left the model open. */
    boolean analyse(StandardForm form, Optional<FirstOrderTrial> trial) {
        try {
            Optional<SystemPlan> plan =
                    plan(form, estimate -> trial.isEmpty() || trial.get().leavesOpen(estimate));
            return trial.isEmpty() || trial.get().stillLeavesOpen(plan.orElseThrow());
        } finally {
            // The steps count among the iterations even if the ordering is refused or stopped.
            trial.ifPresent(FirstOrderTrial::noteLostSteps);
        }
    }

    private Optional<SystemPlan> plan(StandardForm form, Predicate<SystemPlan> goesOn) {
        stopwatch.enter(Stage.ANALYSE);
        log.ordering();
        Optional<SystemPlan> plan = backend.analyse(form, settings.algorithm() == Algorithm.AUTO, goesOn);
        plan.ifPresent(log::factor);
        boolean hasChoice = settings.algorithm() == Algorithm.LONG_STEP && !form.isQuadratic();
        plan.map(chosen -> chosen.elimination.flops)
                .filter(flops -> hasChoice && flops > EXPENSIVE_FLOPS)
                .ifPresent(flops -> note(Note.EXPENSIVE_FACTOR, flops));
        return plan;
    }

    /** Returns a check of claims about a transformed LP. */
    TerminationCheck through(UnaryOperator<Candidate> restore, TerminationCheck next) {
        return claim -> {
            Stage interrupted = stopwatch.enter(Stage.VERIFY);
            boolean accepted = next.accepts(restore.apply(claim));
            stopwatch.enter(interrupted);
            return accepted;
        };
    }

    /** Tells the listener of an iteration on the minimisation. */
    void report(Iteration iteration) {
        listener.onIteration(budget.iterations(), iteration, budget.seconds());
    }

    void note(Note kind, Object... values) {
        String text = kind.text(values);
        if (notes.add(text)) {
            log.note(text);
        }
    }

    /** Records which method is doing the work. */
    void handTo(Algorithm algorithm) {
        running = algorithm;
    }

    Usage usage() {
        var allNotes = new ArrayList<>(notes);
        allNotes.addAll(backend.notes());
        return new Usage(
                running,
                budget.iterations(),
                backend.processorUsed(),
                backend.factorizerUsed(),
                backend.gpuFactorizerUsed(),
                stopwatch,
                List.copyOf(allNotes));
    }

    @Override
    public void close() {
        workers.close();
        backend.finish();
    }
}
