package dev.naiten;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.naiten.model.Expression;
import dev.naiten.model.Model;
import dev.naiten.model.ModelBuilder;
import dev.naiten.model.Variable;
import dev.naiten.testing.RandomLps;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RatioTest {
    private static final Solver SOLVER = Solver.create();

    private final ModelBuilder lp = Model.builder("return");
    private final Variable x = lp.variable("x");
    private final Variable y = lp.variable("y");

    @Test
    void theBestReturnComesWithItsPlan() {
        x.between(1, 4);
        lp.constraint("hours").add(x).add(y).between(2, 6);
        Expression profit = x.times(5).plus(2, y);
        Expression outlay = x.plus(y).plus(4);

        Ratio best = Ratio.maximize(SOLVER, lp.build(), profit, outlay);
        Ratio worst = Ratio.minimize(SOLVER, lp.build(), profit, outlay);

        assertThat(best.status()).isEqualTo(Status.OPTIMAL);
        assertThat(best.objective()).isCloseTo(2.5, within(1e-12));
        assertThat(best.value(profit)).isCloseTo(20, within(1e-12));
        assertThat(worst.objective()).isCloseTo(7.0 / 6, within(1e-12));
        assertThat(worst.values()).containsExactly(new double[] {1, 1}, within(1e-12));
    }

    @Test
    void aDenominatorThatReachesZeroIsRefused() {
        for (Expression denominator : new Expression[] {x, x.times(-1).plus(1)}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Ratio.maximize(SOLVER, lp.build(), y, denominator))
                    .withMessageContaining("denominator must be positive");
        }
    }

    @Test
    void aLimitThatIsNeverReachedIsNotCalledOptimal() {
        Ratio ratio = Ratio.maximize(SOLVER, lp.build(), x, x.plus(1));

        assertThat(ratio.status()).isEqualTo(Status.INACCURATE);
        assertThat(ratio.message()).contains("approaches 1.0");
        assertThat(ratio.value(x)).isNaN();
    }

    @Test
    void aDenominatorMayGrowABillionFold() {
        x.atMost(1e9);

        Ratio ratio = Ratio.maximize(SOLVER, lp.build(), x.times(2).minus(1e6), x.plus(1));

        assertThat(ratio.status()).isEqualTo(Status.OPTIMAL);
        assertThat(ratio.value(x)).isCloseTo(1e9, within(1.0));
    }

    @Test
    void aRatioThatIsTheSameAllAlongARayIsAttained() {
        Ratio ratio =
                Ratio.maximize(SOLVER, lp.build(), x.plus(1).times(2), x.plus(y).plus(1));

        assertThat(ratio.status()).isEqualTo(Status.OPTIMAL);
        assertThat(ratio.objective()).isCloseTo(2, within(1e-12));
    }

    @Test
    void unboundedAndInfeasibleAreToldApart() {
        assertThat(Ratio.maximize(SOLVER, lp.build(), x, y.plus(1)).status()).isEqualTo(Status.UNBOUNDED);

        lp.constraint("impossible").add(y).atMost(-1);

        assertThat(Ratio.maximize(SOLVER, lp.build(), x, x.plus(1)).status()).isEqualTo(Status.INFEASIBLE);
    }

    /** Dinkelbach's condition: r is the least ratio exactly when the least {@code numerator - r denominator} is 0. */
    @Property(seed = "5", tries = 40)
    void noFeasiblePointHasASmallerRatio(@ForAll long seed) {
        Model known = RandomLps.optimal(seed, 5, 7).model();
        ModelBuilder boxed = known.toBuilder();
        Variable[] all = new Variable[known.variableCount()];
        Arrays.setAll(all, boxed::variableAt);
        for (Variable variable : all) {
            boxed.constraint("box " + variable).add(variable).between(-10, 10);
        }
        Expression numerator = Expression.dot(known.costs(), all).plus(3);
        Expression denominator = Expression.sum(all).plus(75);

        Ratio ratio = Ratio.minimize(SOLVER, boxed.build(), numerator, denominator);

        assertThat(ratio.status()).isEqualTo(Status.OPTIMAL);
        Model gain =
                boxed.minimize(numerator.plus(-ratio.objective(), denominator)).build();
        assertThat(SOLVER.solve(gain).objective()).isCloseTo(0, within(1e-5));
    }
}
