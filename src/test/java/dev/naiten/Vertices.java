package dev.naiten;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.naiten.model.Basis;
import dev.naiten.model.BasisStatus;
import dev.naiten.model.Model;
import java.util.Collections;
import java.util.List;

/** What the tests of pivoting share. */
final class Vertices {
    static final Solver PRIMAL = Solver.create(Options.defaults().withMethod(Method.PRIMAL_SIMPLEX));
    static final Solver DUAL = Solver.create(Options.defaults().withMethod(Method.DUAL_SIMPLEX));
    static final Solver CROSSOVER = Solver.create(Options.defaults().withVertex(true));

    private Vertices() {}

    /** Asserts the objective, one basic variable for each row, and every other on the bound that its status names. */
    static void assertOptimalVertex(Solution solution, double objective) {
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.objective()).isCloseTo(objective, within(1e-9 * (1 + Math.abs(objective))));
        Model model = solution.model();
        Basis basis = solution.basis().orElseThrow();
        assertThat(Collections.frequency(basis.variables(), BasisStatus.BASIC)
                        + Collections.frequency(basis.constraints(), BasisStatus.BASIC))
                .isEqualTo(model.constraintCount());
        assertOnBounds(
                basis.variables(), solution.values(), model.variableLowerBounds(), model.variableUpperBounds(), 0);
        assertOnBounds(
                basis.constraints(),
                solution.activities(),
                model.constraintLowerBounds(),
                model.constraintUpperBounds(),
                1e-9);
    }

    private static void assertOnBounds(
            List<BasisStatus> statuses, double[] values, double[] lower, double[] upper, double rounding) {
        for (int k = 0; k < values.length; k++) {
            double expected =
                    switch (statuses.get(k)) {
                        case BASIC -> values[k];
                        case LOWER -> lower[k];
                        case UPPER -> upper[k];
                        case ZERO -> 0;
                    };
            assertThat(Math.abs(values[k] - expected)).isLessThanOrEqualTo(rounding * (1 + Math.abs(values[k])));
        }
    }
}
