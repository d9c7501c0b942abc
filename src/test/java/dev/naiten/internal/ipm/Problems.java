package dev.naiten.internal.ipm;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.SparseMatrix;
import dev.naiten.internal.core.Stopwatch;
import dev.naiten.internal.core.Workers;
import dev.naiten.internal.device.Backend;
import dev.naiten.internal.newton.NewtonSystem;
import dev.naiten.internal.newton.PlanCache;
import dev.naiten.testing.RandomLps;
import java.util.Optional;

/** The problems on which the worked examples and the theorems are checked. */
final class Problems {
    static final StepSize HALF_OF_THE_BALL = new StepSize(true, StepSize.SHORT_FRACTION);
    static final StepSize LONG = new StepSize(false, StepSize.LONG_FRACTION);

    private Problems() {}

    static NewtonSystem system(SparseMatrix a) {
        var request = new Backend.Request(Backend.Processor.CPU, 0, Backend.Factorizer.AUTO);
        return new Backend(request, new PlanCache(0), new Workers(1), Budget.unlimited(), new Stopwatch())
                .open(a, false);
    }

    static EqualityForm form(double[][] rows, double[] b, double[] c) {
        var columns = new Columns(c.length, rows.length, c.length * rows.length);
        for (double[] row : rows) {
            columns.addAll(row).end();
        }
        SparseMatrix a = columns.matrix().transpose();
        return new EqualityForm(a, b, c, system(a), a);
    }

    static StandardForm random(long seed) {
        return new StandardForm(Lp.of(RandomLps.optimal(seed, 8, 14).model()));
    }

    static ArtificialProblem artificial(long seed) {
        StandardForm lp = random(seed);
        return new ArtificialProblem(lp, system(lp.a), Optional.empty(), 10, 10);
    }
}
