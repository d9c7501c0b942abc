package dev.naiten.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.naiten.model.Model;
import dev.naiten.model.ModelBuilder;
import dev.naiten.model.Variable;
import org.junit.jupiter.api.Test;

/** Every false claim here must be caught. */
class VerifierTest {
    private static final double TOLERANCE = 1e-8;

    /** Minimise x + 2y with x + y >= demand, x <= limit and y <= limit. */
    private static Verifier supply(double demand, double limit) {
        ModelBuilder lp = Model.builder("supply");
        Variable x = lp.variable("x").cost(1).atMost(limit);
        Variable y = lp.variable("y").cost(2).atMost(limit);
        lp.constraint("demand").add(x).add(y).atLeast(demand);
        return new Verifier(lp.build());
    }

    private static double[] vector(double... entries) {
        return entries;
    }

    @Test
    void theOptimumHasNoError() {
        PointCheck check = supply(4, 3).point(vector(3, 1), vector(2));

        assertThat(check.error()).isZero();
        assertThat(check.objective()).isEqualTo(5);
        assertThat(check.reducedCosts()).containsExactly(-1, 0);
    }

    @Test
    void eachKindOfFaultShowsInItsOwnResidual() {
        assertThat(supply(4, 3).point(vector(3, 0), vector(2)).primal()).isEqualTo(0.25);
        assertThat(supply(4, 3).point(vector(2, 2), vector(2)).gap()).isCloseTo(1 / 7.0, within(1e-15));
        assertThat(supply(4, Double.POSITIVE_INFINITY)
                        .point(vector(0, 4), vector(2))
                        .dual())
                .isEqualTo(0.25);
    }

    @Test
    void notANumberNeverPasses() {
        assertThat(supply(4, 3).point(vector(Double.NaN, 1), vector(2)).error()).isInfinite();
        assertThat(supply(4, 3).point(vector(3, 1), vector(Double.NaN)).error()).isInfinite();
        assertThat(supply(7, 3).farkasRay(vector(Double.NaN), TOLERANCE).error())
                .isInfinite();
    }

    @Test
    void aFarBoundForgivesRoundingButNotARealReducedCost() {
        assertThat(supply(4, 1e20).point(vector(4, 0), vector(1 + 1e-15)).error())
                .isLessThan(TOLERANCE);
        assertThat(supply(4, 1e20).point(vector(4, 0), vector(1 + 1e-10)).error())
                .isGreaterThan(1);
    }

    @Test
    void aFarkasRayMustAskForMoreThanTheBoundsAllow() {
        assertThat(supply(7, 3).farkasRay(vector(1), TOLERANCE).error()).isZero();
        assertThat(supply(6, 3).farkasRay(vector(1), TOLERANCE).error()).isInfinite();
        assertThat(supply(7, 3).farkasRay(vector(-1), TOLERANCE).error()).isInfinite();
    }

    @Test
    void aLargeGainDoesNotExcuseLeaningOnAMissingBound() {
        assertThat(supply(1e12, Double.POSITIVE_INFINITY)
                        .farkasRay(vector(1), TOLERANCE)
                        .error())
                .isInfinite();
    }

    @Test
    void aPrimalRayMayCarryNoiseButMayNotLeaveARow() {
        ModelBuilder lp = Model.builder("runaway");
        lp.variable("open").cost(-1);
        lp.constraint("cap").add(1e-12, lp.variable("capped").cost(-1)).atMost(1);
        var verifier = new Verifier(lp.build());

        assertThat(verifier.primalRay(vector(1, 1e-11), TOLERANCE).ray()).containsExactly(1, 0);
        assertThat(verifier.primalRay(vector(1, 1e-11), TOLERANCE).error()).isZero();
        assertThat(verifier.primalRay(vector(0, 1), TOLERANCE).error()).isInfinite();
    }
}
