package dev.naiten;

import static dev.naiten.Textbook.maximize;
import static dev.naiten.Textbook.row;
import static dev.naiten.Vertices.assertOptimalVertex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.naiten.io.ModelFiles;
import dev.naiten.model.Model;
import dev.naiten.testing.RandomLps;
import dev.naiten.testing.SharedData;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SolvingBySimplexTest {
    static List<Solver> solvers() {
        return List.of(Vertices.PRIMAL, Vertices.DUAL);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void theDietHasItsWorkedValues(Solver solver) {
        Solution diet = solver.solve(Textbook.diet());
        assertOptimalVertex(diet, 1656.7010309278);
        assertThat(diet.values()).containsExactly(row(3.6391753, 0.4329897, 0.0927835), within(1e-7));
        assertThat(diet.duals()).containsExactly(row(5.2577320, 22.8865979, 2.0618557, 0), within(1e-7));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void productionPlansHaveTheirWorkedValues(Solver solver) {
        Solution first = solver.solve(Textbook.production());
        assertOptimalVertex(first, 9);
        assertThat(first.values()).containsExactly(row(3, 3), within(1e-14));
        assertThat(first.duals()).containsExactly(row(0.5, 0.5, 0), within(1e-14));

        Solution second = solver.solve(maximize(row(20, 10), row(1, 1, 6), row(3, 1, 12), row(1, 2, 10)));
        assertOptimalVertex(second, 90);
        assertThat(second.duals()).containsExactly(row(5, 5, 0), within(1e-13));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void aDegenerateOptimumIsFound(Solver solver) {
        Solution solution = solver.solve(maximize(row(3, 2), row(2, 1, 6), row(1, 1, 3)));
        assertOptimalVertex(solution, 9);
        assertThat(solution.values()).containsExactly(3, 0);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void anUnboundedModelGetsARay(Solver solver) {
        Solution solution = solver.solve(maximize(row(2, 1), row(1, -2, 4), row(-1, 1, 2)));
        double[] ray = solution.primalRay().orElseThrow();
        assertThat(ray[1]).isPositive();
        assertThat(ray[0]).isBetween(ray[1], 2 * ray[1]);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void aModelWhoseDualIsInfeasibleTooIsCalledInfeasible(Solver solver) {
        Solution solution = solver.solve(maximize(row(2, -1), row(1, -1, 1), row(-1, 1, -2)));
        assertThat(solution.farkasRay().orElseThrow()).containsExactly(-1, -1);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void bealesExampleDoesNotCycle(Solver solver) {
        Model beale = maximize(
                row(0.75, -150, 0.02, -6), row(0.25, -60, -0.04, 9, 0), row(0.5, -90, -0.02, 3, 0), row(0, 0, 1, 0, 1));
        Solution solution = solver.solve(beale);
        assertOptimalVertex(solution, 0.05);
        assertThat(solution.iterations()).isLessThan(10);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void kleeMintyCubesTakeFewPivots(Solver solver) {
        for (int n = 2; n <= 12; n++) {
            Solution solution = solver.solve(Textbook.kleeMinty(n));
            assertOptimalVertex(solution, Math.pow(100, n - 1.0));
            assertThat(solution.iterations()).isLessThanOrEqualTo(3 * n);
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void aModelWithoutRowsOrWithoutAnythingIsSolved(Solver solver) {
        var lp = Model.builder("box");
        assertOptimalVertex(solver.solve(lp.build()), 0);
        lp.variable("x").cost(-2).atMost(4);
        assertOptimalVertex(solver.solve(lp.build()), -8);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void anIterationLimitLeavesThePointReachedAndProgressIsReported(Solver solver) {
        var reports = new ArrayList<Progress>();
        Solution solution = solver.withOptions(solver.options().withIterationLimit(3))
                .withListener(reports::add)
                .solve(RandomLps.optimal(1, 40, 60).model());
        assertThat(solution.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(solution.iterations()).isEqualTo(3);
        assertThat(solution.objective()).isFinite();
        assertThat(solution.basis()).isEmpty();
        assertThat(reports).extracting(Progress::iteration).containsExactly(1);
    }

    @ParameterizedTest
    @CsvSource({"degen2, -1.4351780000e+03", "perold, -9.3807552782e+03", "grow7, -4.7787811815e+07"})
    void hardNetlibModelsReachAVertexByEveryRoad(String name, double objective) throws IOException {
        Model model = ModelFiles.read(SharedData.path("netlib/" + name + ".mps.gz"));
        for (Solver solver : List.of(Vertices.PRIMAL, Vertices.DUAL, Vertices.CROSSOVER)) {
            assertOptimalVertex(solver.solve(model), objective);
        }
    }

    @Property(seed = "61", tries = 150)
    void randomModelsGetTheirKnownVerdicts(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 40) int rows,
            @ForAll @IntRange(min = 1, max = 60) int columns) {
        RandomLps.Solved known = RandomLps.optimal(seed, rows, columns);
        for (Solver solver : solvers()) {
            assertOptimalVertex(solver.solve(known.model()), known.objective());
            assertThat(solver.solve(RandomLps.infeasible(seed, rows, columns)).status())
                    .isEqualTo(Status.INFEASIBLE);
            assertThat(solver.solve(RandomLps.unbounded(seed, rows, columns)).status())
                    .isEqualTo(Status.UNBOUNDED);
        }
    }
}
