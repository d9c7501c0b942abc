package dev.naiten;

import static dev.naiten.Textbook.maximize;
import static dev.naiten.Textbook.row;
import static dev.naiten.Vertices.assertOptimalVertex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.naiten.model.Model;
import dev.naiten.model.ModelBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Models whose numbers are all below the tolerance, or so large that they leave no digits for the rest. */
class ExtremeNumbersTest {
    private static final double TINY = 1e-9;

    private static Solution solve(Method method, Model model) {
        return Solver.create(Options.defaults().withMethod(method).withPresolve(false))
                .solve(model);
    }

    @ParameterizedTest
    @EnumSource
    void tinySidesThatConflictAreInfeasible(Method method) {
        Model model = maximize(row(-1, -1), row(1, 1, TINY), row(-1, -1, -2 * TINY));

        assertThat(solve(method, model).status()).isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @EnumSource
    void tinySidesOrCostsGiveAnObjectiveWithRightDigits(Method method) {
        Model tinySides = maximize(row(1, 2), row(1, 1, 6 * TINY), row(1, 3, 12 * TINY));
        Model tinyCosts = maximize(row(TINY, 2 * TINY), row(1, 1, 6), row(1, 3, 12));

        for (Model model : new Model[] {tinySides, tinyCosts}) {
            Solution solution = solve(method, model);
            assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
            assertThat(solution.objective()).isCloseTo(9 * TINY, withinPercentage(1e-2));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PRIMAL_SIMPLEX", "DUAL_SIMPLEX"})
    void aNearOptimumIsTakenWhenTheVertexOnAHugeBoundIsNoBetter(Method method) {
        ModelBuilder lp =
                maximize(row(8, -8, -2, 10, -8), row(5, -3, 0, 5, -4, 5), row(0, -3, -2, 0, 0, -8)).toBuilder()
                        .variableBounds(row(0, 0, 0, -1e14, -1e14), row(1e14, 8, 6, 5, 1e14));

        Solution solution = solve(method, lp.build());
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.objective()).isCloseTo(14 / 3.0, withinPercentage(1e-10));
        if (solution.basis().isPresent()) {
            assertOptimalVertex(solution, 14 / 3.0);
        } else {
            assertThat(solution.notes()).anyMatch(note -> note.contains("no basis"));
        }
    }
}
