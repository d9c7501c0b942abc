package dev.naiten.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.naiten.Solution;
import dev.naiten.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModellingTest {
    private final ModelBuilder lp = Model.builder("plan");
    private final Variable x = lp.variable("x");
    private final Variable y = lp.variable("y");

    @Test
    void anExpressionReplacesTheWholeObjective() {
        y.cost(9);

        Model model = lp.constant(4).maximize(x.times(3).minus(x).plus(7)).build();

        assertThat(model.costs()).containsExactly(2, 0);
        assertThat(model.constant()).isEqualTo(7);
        assertThat(model.sense()).isEqualTo(Sense.MAXIMIZE);
    }

    @Test
    void aConstantMovesToTheBoundsWheneverTheyAreSet() {
        lp.constraint("before").between(1, 10).add(2, x.plus(3));
        lp.constraint("after").add(x.plus(1)).add(y.plus(5)).between(1, 10);
        lp.build();

        Model model = lp.build().toBuilder().build();

        assertThat(model.constraintLowerBounds()).containsExactly(-5, -5);
        assertThat(model.constraintUpperBounds()).containsExactly(4, 4);
    }

    @Test
    void aLongSumBuiltInALoopNeedsNoStack() {
        Expression sum = Expression.constant(0);
        for (int k = 0; k < 200_000; k++) {
            sum = sum.plus(x);
        }

        assertThat(lp.minimize(sum).build().costs()).containsExactly(200_000, 0);
    }

    @Test
    void aBalanceThatIsUsedTwiceEachYearIsExpandedOnce() {
        Expression balance = x;
        for (int year = 0; year < 500; year++) {
            balance = balance.plus(balance);
        }

        assertThat(balance.valueAt(variable -> 1)).isEqualTo(0x1p500);
    }

    @Test
    void anExpressionKeepsNoArrayOfTheCallers() {
        double[] weights = {2, -3};
        Expression[] parts = {x, y};
        Expression sum = Expression.dot(weights, parts).plus(1);

        weights[0] = 0;
        parts[1] = x;

        assertThat(sum).hasToString("1.0 + 2.0 x - 3.0 y");
    }

    @Property(seed = "4")
    void sharedPartsAddUpAsPlainNumbersDo(@ForAll long seed) {
        var random = new Random(seed);
        var expressions = new ArrayList<Expression>(List.of(x, y));
        var numbers = new ArrayList<>(List.of(2.0, -3.0));
        for (int k = 2; k < 20; k++) {
            int first = random.nextInt(k);
            int second = random.nextInt(k);
            int factor = random.nextInt(-3, 4);
            expressions.add(
                    expressions.get(first).plus(factor, expressions.get(second)).minus(k));
            numbers.add(numbers.get(first) + factor * numbers.get(second) - k);
        }

        assertThat(expressions.get(19).valueAt(variable -> variable.equals(x) ? 2 : -3))
                .isEqualTo(numbers.get(19), within(0.0));
    }

    @ParameterizedTest
    @CsvSource({"-2, 5, 4", "0, 3, 1", "1, 2, 2", "4, 1, 11"})
    void functionsTakeTheirValueWhenTheObjectivePushesOnThem(double at, double distance, double cost) {
        x.equalTo(at);
        Expression abs = Piecewise.abs(lp, "abs", x.minus(3));
        Expression convex = Piecewise.convex(lp, "cost", x, new double[] {-2, 0, 1, 5}, new double[] {4, 1, 2, 14});
        Expression max = Piecewise.max(lp, "max", List.of(x, Expression.constant(-1)));
        Expression min = Piecewise.min(lp, "min", List.of(x, x.times(-2)));

        Solution best = Solver.create()
                .solve(lp.minimize(Expression.sum(abs, convex, max).minus(min)).build());

        assertThat(abs.valueAt(best::value)).isCloseTo(distance, within(1e-6));
        assertThat(convex.valueAt(best::value)).isCloseTo(cost, within(1e-6));
        assertThat(max.valueAt(best::value)).isCloseTo(Math.max(at, -1), within(1e-6));
        assertThat(min.valueAt(best::value)).isCloseTo(Math.min(at, -2 * at), within(1e-6));
    }

    @Test
    void pointsOnOneLineAreConvexAndLimitTheArgument() {
        Piecewise.convex(lp, "line", x, new double[] {1, 2, 3, 4}, new double[] {0.1, 0.2, 0.3, 0.4});

        assertThat(Solver.create().solve(lp.maximize(x).build()).objective()).isCloseTo(4, within(1e-6));
    }
}
