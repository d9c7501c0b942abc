package dev.naiten;

import dev.naiten.internal.core.Claim;
import dev.naiten.internal.core.Judge;
import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.Stopwatch.Stage;
import dev.naiten.internal.core.T;
import dev.naiten.internal.ipm.Environment;
import dev.naiten.internal.ipm.StandardForm;
import dev.naiten.internal.ipm.Start;
import dev.naiten.internal.presolve.Presolve;
import dev.naiten.internal.presolve.Presolved;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The search by an interior method: first the fast way, then, if the check fails, more carefully. */
final class InteriorRun implements Search {
    private final Optional<Start> start;

    InteriorRun(Optional<Start> start) {
        this.start = start;
    }

    @Override
    public void run(Lp lp, Referee referee, Resources resources) {
        resources.backend.requireDevice();
        // Presolve would remove the variables of a starting point, and it spoils strict complementarity.
        boolean presolve = resources.options.presolve() && start.isEmpty() && !resources.options.partition();
        boolean proved = presolve ? solvePresolved(lp, referee, resources) : iterate(lp, referee, resources, false);
        if (!proved && T.get("retry", 1) > 0) {
            resources.note("the first attempt did not pass the check, so the model was solved again without presolve");
            iterate(lp, referee, resources, true);
        }
    }

    private boolean solvePresolved(Lp lp, Judge judge, Resources resources) {
        resources.stopwatch.enter(Stage.PRESOLVE);
        Presolved presolved = Presolve.run(lp, resources.budget);
        if (presolved.finding().isPresent()) {
            return judge.accepts(presolved.finding().get());
        }
        Lp reduced = presolved.reduced();
        Judge restoring = through(presolved::restore, judge, resources);
        if (reduced.rows() == 0 && reduced.columns() == 0) {
            return restoring.accepts(new Claim.Optimum(new double[0], new double[0]));
        }
        return iterate(reduced, restoring, resources, false);
    }

    private boolean iterate(Lp lp, Judge judge, Resources resources, boolean careful) {
        resources.stopwatch.enter(Stage.PRESOLVE);
        var form = new StandardForm(lp);
        resources.stopwatch.enter(Stage.ITERATE);
        var environment = new Environment(
                resources.backend,
                judge,
                resources.budget,
                resources::report,
                resources.options.tolerance(),
                careful,
                start,
                resources.options.partition() ? Optional.of(resources::setPositions) : Optional.empty());
        return InteriorMethods.of(resources.options).solve(form, environment);
    }

    /** Returns a judge of claims about a transformed LP. */
    private static Judge through(UnaryOperator<Claim> restore, Judge judge, Resources resources) {
        return claim -> {
            Stage interrupted = resources.stopwatch.enter(Stage.VERIFY);
            boolean accepted = judge.accepts(restore.apply(claim));
            resources.stopwatch.enter(interrupted);
            return accepted;
        };
    }
}
