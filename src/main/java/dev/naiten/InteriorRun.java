package dev.naiten;

import dev.naiten.internal.core.Claim;
import dev.naiten.internal.core.Iteration;
import dev.naiten.internal.core.Judge;
import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.Stopwatch.Stage;
import dev.naiten.internal.ipm.Environment;
import dev.naiten.internal.ipm.StandardForm;
import dev.naiten.internal.ipm.Start;
import dev.naiten.internal.newton.TallModels;
import dev.naiten.internal.presolve.Dualization;
import dev.naiten.internal.presolve.FarBounds;
import dev.naiten.internal.presolve.Presolve;
import dev.naiten.internal.presolve.Presolved;
import java.util.Optional;
import java.util.function.Consumer;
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
        if (new Attempt(resources, false).run(lp, referee, presolve)) {
            return;
        }
        resources.note("the first attempt did not pass the check, so the model was solved again, more carefully");
        var careful = new Attempt(resources, true);
        Optional<Lp> relaxed = start.isPresent() ? Optional.empty() : FarBounds.dropped(lp);
        if ((relaxed.isPresent() && careful.run(relaxed.get(), referee, presolve)) || careful.run(lp, referee, false)) {
            return;
        }
        // Costs are no part of a Farkas ray, and they blur one that is faint.
        careful.run(lp.withoutCosts(), claim -> claim instanceof Claim.FarkasRay && referee.accepts(claim), false);
    }

    /** One try at a verdict. Each method tells whether the judge accepted one. */
    private final class Attempt {
        private final Resources resources;
        private final boolean careful;

        Attempt(Resources resources, boolean careful) {
            this.resources = resources;
            this.careful = careful;
        }

        boolean run(Lp lp, Judge judge, boolean presolve) {
            return presolve ? presolved(lp, judge) : direct(lp, judge, resources::report);
        }

        private boolean presolved(Lp lp, Judge judge) {
            resources.stopwatch.enter(Stage.PRESOLVE);
            Presolved presolved = Presolve.run(lp, resources.budget);
            if (presolved.finding().isPresent()) {
                return judge.accepts(presolved.finding().get());
            }
            Lp reduced = presolved.reduced();
            Judge restoring = through(presolved::restore, judge);
            if (reduced.rows() == 0 && reduced.columns() == 0) {
                return restoring.accepts(new Claim.Optimum(new double[0], new double[0]));
            }
            // The other methods are chosen for what they do to the model as it stands.
            if (resources.options.method() == Method.LONG_STEP && TallModels.dualIsCheaper(reduced)) {
                return dualized(reduced, restoring);
            }
            return direct(reduced, restoring, resources::report);
        }

        private boolean dualized(Lp lp, Judge judge) {
            Dualization dualization = Dualization.of(lp);
            return direct(
                    dualization.dual(),
                    through(dualization::restore, judge),
                    iteration -> resources.report(iteration.ofDual()));
        }

        private boolean direct(Lp lp, Judge judge, Consumer<Iteration> listener) {
            resources.stopwatch.enter(Stage.PRESOLVE);
            var form = new StandardForm(lp);
            resources.stopwatch.enter(Stage.ITERATE);
            var environment = new Environment(
                    resources.backend,
                    judge,
                    resources.budget,
                    listener,
                    resources.options.tolerance(),
                    careful,
                    start,
                    resources.options.partition() ? Optional.of(resources::setPositions) : Optional.empty());
            return InteriorMethods.of(resources.options).solve(form, environment);
        }

        /** Returns a judge of claims about a transformed LP. */
        private Judge through(UnaryOperator<Claim> restore, Judge judge) {
            return claim -> {
                Stage interrupted = resources.stopwatch.enter(Stage.VERIFY);
                boolean accepted = judge.accepts(restore.apply(claim));
                resources.stopwatch.enter(interrupted);
                return accepted;
            };
        }
    }
}
