package dev.naiten.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.naiten.Solution;
import dev.naiten.Solver;
import dev.naiten.Status;
import dev.naiten.testing.RandomLps;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DualTest {
    private static final Solver SOLVER = Solver.create();

    @Test
    void theTextbookFormHasTheTextbookDual() {
        var lp = Model.builder("plan").maximize().constant(7);
        Variable chairs = lp.variable("chairs").cost(3);
        Variable tables = lp.variable("tables").cost(5);
        lp.constraint("wood").add(1, chairs).add(4, tables).atMost(40);
        lp.constraint("hours").add(2, chairs).add(3, tables).atMost(45);
        var prices = Model.builder("plan").constant(7);
        Variable wood = prices.variable("wood").cost(40);
        Variable hours = prices.variable("hours").cost(45);
        prices.constraint("chairs").add(1, wood).add(2, hours).atLeast(3);
        prices.constraint("tables").add(4, wood).add(3, hours).atLeast(5);

        Model dual = lp.build().dual();

        assertThat(dual).isEqualTo(prices.build());
        assertThat(SOLVER.solve(dual).duals()).containsExactly(new double[] {12, 7}, within(1e-6));
    }

    @Test
    void namesNeverClash() {
        var lp = Model.builder("clash");
        Variable a = lp.variable("a").between(1, 2);
        lp.constraint("a").add(a).between(0, 3);
        lp.constraint("a_upper").add(a).atMost(4);

        assertThat(lp.build().dual().variableNames())
                .containsExactly("a", "a_upper", "a_upper2", "a_lower", "a_upper3");
    }

    @Test
    void crossedBoundsMakeTheDualUnbounded() {
        var lp = Model.builder("crossed");
        lp.variable("x").between(0, -1);
        lp.variable("y").between(NEGATIVE_INFINITY, 0).cost(-1);

        assertThat(SOLVER.solve(lp.build().dual()).status()).isEqualTo(Status.UNBOUNDED);
    }

    @Property(seed = "1", tries = 100)
    void theDualAndItsDualHaveThePrimalsOptimum(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 12) int rows,
            @ForAll @IntRange(min = 1, max = 15) int columns) {
        RandomLps.Solved known = RandomLps.optimal(seed, rows, columns);
        Model dual = known.model().dual();

        for (Solution solution : new Solution[] {SOLVER.solve(dual), SOLVER.solve(dual.dual())}) {
            assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
            assertThat(solution.objective())
                    .isCloseTo(known.objective(), within(1e-6 * (1 + Math.abs(known.objective()))));
        }
    }

    @Property(seed = "2", tries = 30)
    void anUnboundedModelHasAnInfeasibleDual(@ForAll long seed) {
        assertThat(SOLVER.solve(RandomLps.unbounded(seed, 6, 8).dual()).status())
                .isEqualTo(Status.INFEASIBLE);
    }
}
