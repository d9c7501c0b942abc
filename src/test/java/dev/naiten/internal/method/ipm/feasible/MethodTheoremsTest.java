package dev.naiten.internal.method.ipm.feasible;

import static dev.naiten.internal.method.ipm.Problems.HALF_OF_THE_BALL;
import static dev.naiten.internal.method.ipm.Problems.LONG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.Vectors;
import dev.naiten.internal.core.runtime.Loops;
import dev.naiten.internal.method.ipm.Problems;
import dev.naiten.internal.method.ipm.StandardForm;
import dev.naiten.internal.method.ipm.StepSize;
import dev.naiten.testing.RandomLps;
import java.util.Arrays;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What is proved of each step, on random LPs with every kind of row and bound. */
class MethodTheoremsTest {
    /** Few enough that the gap stays far above rounding. */
    private static final int STEPS = 8;

    @Property(seed = "1", tries = 40)
    void theArtificialProblemStartsStrictlyFeasibleOnBothSides(@ForAll long seed) {
        ArtificialProblem problem = artificial(seed);
        double[] z = new double[problem.x0.length];
        problem.form.price(problem.y0, z);

        assertFeasible(problem.form, problem.x0);
        assertThat(Arrays.stream(z).min().orElseThrow()).isPositive();
    }

    @Property(seed = "2", tries = 40)
    void aPrimalAffineStepLowersTheObjectiveByAlphaTimesTheNormOfXz(@ForAll long seed, @ForAll boolean isShort) {
        ArtificialProblem problem = artificial(seed);
        StepSize size = isShort ? HALF_OF_THE_BALL : LONG;
        var method = new PrimalAffine(problem.form, problem.x0, problem.y0, size);
        for (int step = 0; step < STEPS; step++) {
            double[] before = method.x.clone();
            double alpha = method.step();

            double fall = Vectors.dot(problem.form.c, before) - Vectors.dot(problem.form.c, method.x);
            assertThat(fall)
                    .isCloseTo(alpha * Vectors.norm(EqualityForm.scaled(before, method.z)), withinPercentage(1e-5));
            assertTookItsFraction(size, before, method.x);
            assertFeasible(problem.form, method.x);
        }
    }

    @Property(seed = "3", tries = 40)
    void aDualAffineStepRaisesTheObjectiveByAlphaTimesTheNormOfZx(@ForAll long seed, @ForAll boolean isShort) {
        ArtificialProblem problem = artificial(seed);
        StepSize size = isShort ? HALF_OF_THE_BALL : LONG;
        var method = new DualAffine(problem.form, problem.x0, problem.y0, size);
        for (int step = 0; step < STEPS; step++) {
            double[] before = method.z.clone();
            double objective = Vectors.dot(problem.form.b, method.y);
            double alpha = method.step();

            assertThat(Vectors.dot(problem.form.b, method.y) - objective)
                    .isCloseTo(alpha * Vectors.norm(EqualityForm.scaled(before, method.x)), withinPercentage(1e-5));
            assertTookItsFraction(size, before, method.z);
            assertThat(problem.form.a.times(method.x)).containsExactly(problem.form.b, within(1e-7));
        }
    }

    @Property(seed = "4", tries = 40)
    void karmarkarsPotentialFallsByAQuarterAndHisBoundIsAlwaysTrue(@ForAll long seed, @ForAll boolean isShort) {
        ArtificialProblem problem = artificial(seed);
        EqualityForm lp = problem.form;
        var method = new Karmarkar(lp, problem.x0, problem.y0, isShort ? HALF_OF_THE_BALL : LONG);
        double[] z = new double[problem.x0.length];
        for (int step = 0; step < (isShort ? 10 * STEPS : STEPS); step++) {
            double[] before = method.x.clone();
            double oldBound = Vectors.dot(lp.b, method.y);
            method.step();

            double bound = Vectors.dot(lp.b, method.y);
            assertThat(potential(lp, before, bound) - potential(lp, method.x, bound))
                    .isGreaterThanOrEqualTo(0.25);
            assertThat(bound).isGreaterThanOrEqualTo(oldBound - 1e-9);
            lp.price(method.y, z);
            assertThat(Arrays.stream(z).min().orElseThrow()).isGreaterThan(-1e-9);
            assertFeasible(lp, method.x);
        }
    }

    private static ArtificialProblem artificial(long seed) {
        StandardForm lp =
                StandardForm.nonnegative(Lp.of(RandomLps.optimal(seed, 8, 14).model()), Loops.SERIAL);
        return new ArtificialProblem(
                lp, new FactoredCore(Problems.iterate(lp).system(), lp.a.columns), Optional.empty(), 10, 10);
    }

    /** It does not change with the scale of (x, h), so h = 1 serves. */
    private static double potential(EqualityForm lp, double[] x, double bound) {
        return (x.length + 1) * Math.log(Vectors.dot(lp.c, x) - bound)
                - Arrays.stream(x).map(Math::log).sum();
    }

    private static void assertTookItsFraction(StepSize size, double[] before, double[] after) {
        double[] change = new double[before.length];
        Arrays.setAll(change, j -> after[j] / before[j] - 1);
        double taken = size.isShort()
                ? Vectors.norm(change)
                : -Arrays.stream(change).min().orElseThrow();
        assertThat(taken).isCloseTo(size.fraction(), within(1e-6));
    }

    private static void assertFeasible(EqualityForm lp, double[] x) {
        assertThat(Arrays.stream(x).min().orElseThrow()).isPositive();
        assertThat(lp.a.times(x)).containsExactly(lp.b, within(1e-7));
    }
}
