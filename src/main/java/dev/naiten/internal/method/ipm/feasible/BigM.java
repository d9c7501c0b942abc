package dev.naiten.internal.method.ipm.feasible;

import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.runtime.Loops;
import dev.naiten.internal.linalg.kkt.KktSystem;
import dev.naiten.internal.method.ipm.Environment;
import dev.naiten.internal.method.ipm.InteriorMethod;
import dev.naiten.internal.method.ipm.LeastSquares;
import dev.naiten.internal.method.ipm.RunOutcome;
import dev.naiten.internal.method.ipm.StandardForm;
import dev.naiten.internal.method.ipm.StepSize;

/**
 * Runs a method that needs a feasible start on the {@link ArtificialProblem}, and again with a larger M for as long as
 * the optimum needs the artificial column or row. The M of the theory, {@code 2^(2L)}, would overflow.
 *
 * <p>If no M is large enough, then y or x grows with M into a ray that proves the LP or its dual infeasible.
 */
public final class BigM implements InteriorMethod {
    /** Large, since the data are of order 1, but no larger than need be: its rounding ends up in the solution. */
    private static final double FIRST_SCALE = 10;

    /** Each round starts afresh, so M grows fast enough to need few of them. */
    private static final double GROWTH = 100;

    /** Few optima lie beyond this scale, so from there M grows faster, to make a ray clean. */
    private static final double RAY_SCALE = 1e5;

    /** The ray's error is the share of the bounded part in it, which falls as M grows. */
    private static final double RAY_GROWTH = 1e4;

    /** By then M is past 1e16 times the data, and they are lost in its rounding. */
    private static final int MOST_ROUNDS = 7;

    /** The columns that the artificial problem adds. */
    public static final int EXTRA_COLUMNS = ArtificialProblem.EXTRA_COLUMNS;

    @FunctionalInterface
    private interface Starter {
        FeasibleMethod at(EqualityForm lp, double[] x0, double[] y0, StepSize size);
    }

    private final Starter starter;
    private final StepSize size;

    private BigM(Starter starter, StepSize size) {
        this.starter = starter;
        this.size = size;
    }

    public static BigM primalAffine(StepSize size) {
        return new BigM(PrimalAffine::new, size);
    }

    public static BigM dualAffine(StepSize size) {
        return new BigM(DualAffine::new, size);
    }

    public static BigM karmarkar(StepSize size) {
        return new BigM(Karmarkar::new, size);
    }

    @Override
    public StandardForm formOf(Lp lp, Loops loops) {
        return StandardForm.nonnegative(lp, loops);
    }

    @Override
    public RunOutcome solve(StandardForm lp, Environment environment) {
        try (KktSystem<double[]> system = environment.algebra().system(lp)) {
            environment.budget().beginIteration();
            double[] contradiction = new LeastSquares(lp, system).contradiction();
            return contradiction != null && environment.check().accepts(lp.farkasRay(contradiction))
                    ? RunOutcome.PROVED
                    : raiseUntilProved(lp, new FactoredCore(system, lp.a.columns), environment);
        }
    }

    private RunOutcome raiseUntilProved(StandardForm lp, Projector system, Environment environment) {
        double primalScale = FIRST_SCALE;
        double dualScale = primalScale;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            var problem = new ArtificialProblem(lp, system, environment.start(), primalScale, dualScale);
            var run = new BigMRound(problem, starter.at(problem.form, problem.x0, problem.y0, size), environment);
            if (run.proves()) {
                return RunOutcome.PROVED;
            }
            if (!run.needsColumn && !run.needsRow) {
                return RunOutcome.STALLED;
            }
            dualScale = run.needsColumn ? raised(dualScale) : dualScale;
            primalScale = run.needsRow ? raised(primalScale) : primalScale;
        }
        return dualScale > primalScale ? RunOutcome.SEEMS_INFEASIBLE : RunOutcome.SEEMS_UNBOUNDED;
    }

    private static double raised(double scale) {
        return scale * (scale < RAY_SCALE ? GROWTH : RAY_GROWTH);
    }
}
