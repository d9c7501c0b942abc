package dev.naiten;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.naiten.model.Constraint;
import dev.naiten.model.Model;
import dev.naiten.model.ModelBuilder;
import dev.naiten.model.Variable;
import dev.naiten.testing.RandomLps;
import dev.naiten.testing.RandomLps.Solved;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Presolve is mostly off here, since it would leave the methods little to do. */
class EveryInteriorMethodTest {
    private static final int SEEDS = 20;

    static List<Method> methods() {
        return List.of(
                Method.SHORT_STEP,
                Method.PRIMAL_AFFINE,
                Method.DUAL_AFFINE,
                Method.PRIMAL_DUAL_AFFINE,
                Method.KARMARKAR);
    }

    private static Options options(Method method) {
        return Options.defaults().withMethod(method).withDevice(Device.CPU).withPresolve(false);
    }

    private static Solution solve(Method method, Model model) {
        return Solver.create(options(method)).solve(model);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void randomModelsGetTheirKnownVerdicts(Method method) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Solver solver = Solver.create(options(method).withPresolve(seed % 4 == 0));
            Solved known = RandomLps.optimal(seed, 10, 6 + seed % 20);

            assertOptimum(solver.solve(known.model()), known.objective());
            assertThat(solver.solve(RandomLps.infeasible(seed, 8, 12)).farkasRay())
                    .as("seed %d", seed)
                    .isPresent();
            assertThat(solver.solve(RandomLps.unbounded(seed, 8, 12)).primalRay())
                    .as("seed %d", seed)
                    .isPresent();
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theJuiceBlendHasItsKnownValuesAndDuals(Method method) {
        var lp = Model.builder("juice");
        Variable tomato = lp.variable("tomato").cost(400);
        Variable carrot = lp.variable("carrot").cost(250);
        Variable spinach = lp.variable("spinach").cost(1000);
        double[][] needs = {{10, 25, 30, 50}, {15, 5, 35, 60}, {2, 2, 20, 10}, {5, 80, 40, 40}};
        for (double[] need : needs) {
            lp.constraint("need" + need[3])
                    .add(need[0], tomato)
                    .add(need[1], carrot)
                    .add(need[2], spinach)
                    .atLeast(need[3]);
        }
        Solution solution = solve(method, lp.build());

        assertOptimum(solution, 1656.7010309278);
        assertThat(solution.values()).containsExactly(new double[] {3.6391753, 0.4329897, 0.0927835}, within(1e-5));
        assertThat(solution.duals()).containsExactly(new double[] {5.2577320, 22.8865979, 2.0618557, 0}, within(1e-4));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void smallMaximisationsHaveTheirKnownAnswers(Method method) {
        Solution first = solve(method, plane(1, 2, new double[][] {{1, 1, 6}, {1, 3, 12}, {2, 1, 10}}));
        assertOptimum(first, 9);
        assertThat(first.duals()).containsExactly(new double[] {0.5, 0.5, 0}, within(1e-6));
        assertOptimum(solve(method, plane(20, 10, new double[][] {{1, 1, 6}, {3, 1, 12}, {1, 2, 10}})), 90);

        Solution degenerate = solve(method, plane(3, 2, new double[][] {{2, 1, 6}, {1, 1, 3}}));
        assertThat(degenerate.values()).containsExactly(new double[] {3, 0}, within(1e-6));
        assertThat(solve(method, plane(2, 1, new double[][] {{1, -2, 4}, {-1, 1, 2}}))
                        .status())
                .isEqualTo(Status.UNBOUNDED);
        assertThat(solve(method, plane(2, -1, new double[][] {{1, -1, 1}, {-1, 1, -2}}))
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theStepOfTheProofsSolvesToo(Method method) {
        Solved known = RandomLps.optimal(3, 6, 9);
        Options options = options(method).withStepLength(StepLength.SHORT);

        assertOptimum(Solver.create(options).solve(known.model()), known.objective());
        assertOptimum(Solver.create(options.withStepFraction(0.1)).solve(known.model()), known.objective());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void anOptimumFarBeyondTheDataIsFoundByRaisingM(Method method) {
        // Two nearly parallel lines meet far away, and no scaling brings that point nearer.
        Model farValues = plane(1, 0, new double[][] {{1, -1, 1}, {-1, 1.0001, 0}});
        Model farDuals = plane(1, 0, new double[][] {{1, -1, 0}, {-1, 1.0001, 0.0001}, {1, 1, 5}});

        assertOptimum(solve(method, farValues), 10_001);
        assertOptimum(solve(method, farDuals), 1);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void modelsWithNoRowsNoFreedomOrContradictoryEquationsAreSettled(Method method) {
        var lp = Model.builder("bare");
        assertOptimum(solve(method, lp.build()), 0);
        Variable x = lp.variable("x").cost(2).equalTo(3);
        assertOptimum(solve(method, lp.build()), 6);
        Variable y = lp.variable("y").cost(-1).between(-1, 4);
        assertOptimum(solve(method, lp.build()), 2);
        lp.constraint("once").add(x).add(y).equalTo(4);
        lp.constraint("twice").add(x).add(y).equalTo(5);
        assertThat(solve(method, lp.build()).status()).isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aDenseColumnOfTheModelIsNoObstacle(Method method) {
        var lp = Model.builder("minimax");
        Variable worst = lp.variable("worst").cost(1);
        Constraint total = lp.constraint("total").equalTo(300);
        for (int k = 0; k < 150; k++) {
            Variable share = lp.variable("share" + k).atMost(5);
            total.add(share);
            lp.constraint("cap" + k).add(worst).add(-1, share).atLeast(0);
        }

        assertOptimum(solve(method, lp.build()), 2);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void progressIsReportedUpToTheOptimum(Method method) {
        Solved known = RandomLps.optimal(5, 10, 16);
        var events = new ArrayList<Progress>();
        Solution solution =
                Solver.create(options(method)).withListener(events::add).solve(known.model());

        Progress last = events.get(events.size() - 1);
        assertThat(events).extracting(Progress::iteration).isSorted().doesNotHaveDuplicates();
        assertThat(last.iteration()).isEqualTo(solution.iterations()).isLessThanOrEqualTo(events.size() + 1);
        assertThat(last.primalObjective()).isCloseTo(known.objective(), within(1e-4));
        assertThat(last.dualObjective()).isCloseTo(known.objective(), within(1e-4));
        assertThat(Math.max(last.primalResidual(), last.dualResidual())).isLessThan(1e-6);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void anIterationLimitLeavesThePointReached(Method method) {
        Solution solution = Solver.create(options(method).withIterationLimit(5))
                .solve(RandomLps.optimal(5, 10, 16).model());

        assertThat(solution.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(solution.iterations()).isEqualTo(5);
        assertThat(solution.objective()).isFinite();
    }

    /** Maximises over two nonnegative variables. Each row is two coefficients and an upper bound. */
    private static Model plane(double firstCost, double secondCost, double[][] rows) {
        ModelBuilder lp = Model.builder("plane").maximize();
        Variable first = lp.variable("first").cost(firstCost);
        Variable second = lp.variable("second").cost(secondCost);
        for (int i = 0; i < rows.length; i++) {
            lp.constraint("row" + i)
                    .add(rows[i][0], first)
                    .add(rows[i][1], second)
                    .atMost(rows[i][2]);
        }
        return lp.build();
    }

    private static void assertOptimum(Solution solution, double objective) {
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.objective()).isCloseTo(objective, within(1e-6 * (1 + Math.abs(objective))));
    }
}
