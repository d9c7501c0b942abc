package dev.naiten;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.naiten.model.Constraint;
import dev.naiten.model.Matrix;
import dev.naiten.model.Model;
import dev.naiten.model.ModelBuilder;
import dev.naiten.model.Variable;
import dev.naiten.testing.RandomLps;
import dev.naiten.testing.Rescaled;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The default method on LPs built around a known answer, with the proofs checked here by other arithmetic. */
class SolvingRandomModelsTest {
    @Property(seed = "1")
    void findsThePlantedOptimumInAnyUnits(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 50) int rows,
            @ForAll @IntRange(min = 1, max = 70) int columns,
            @ForAll boolean presolve,
            @ForAll Factorization factorization) {
        RandomLps.Solved known = RandomLps.optimal(seed, rows, columns);
        Model model = Rescaled.of(known.model(), seed, 2);
        Options options = Options.defaults().withPresolve(presolve).withFactorization(factorization);

        Solution solution = Solver.create(options).solve(model);

        assertOptimal(solution, known.objective());
        double[] priced = transposeTimes(model.matrix(), solution.duals());
        for (int j = 0; j < columns; j++) {
            assertThat(solution.reducedCosts()[j]).isCloseTo(model.costs()[j] - priced[j], within(1e-6));
            assertThat(solution.values()[j]).isBetween(model.variableLowerBounds()[j], model.variableUpperBounds()[j]);
        }
    }

    @Property(seed = "2", tries = 40)
    void boundsWrittenForNoLimitDoNoHarm(@ForAll long seed, @ForAll @IntRange(min = 9, max = 20) int decades) {
        RandomLps.Solved known = RandomLps.optimal(seed, 25, 35);

        assertOptimal(Solver.create().solve(boxed(known.model(), Math.pow(10, decades))), known.objective());
        assertThat(Solver.create()
                        .solve(boxed(RandomLps.infeasible(seed, 25, 35), Math.pow(10, decades)))
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @Property(seed = "3", tries = 20)
    void aTallModelKeepsItsOwnObjectiveInTheLog(@ForAll long seed) {
        var random = new Random(seed);
        ModelBuilder lp = Model.builder("tall").maximize();
        List<Variable> x = List.of(
                lp.variable("x").cost(1),
                lp.variable("y").cost(1),
                lp.variable("z").cost(1));
        // Planes that touch the unit sphere, one of them where the objective meets it.
        for (int i = 0; i < 200; i++) {
            double[] normal =
                    i == 0 ? new double[] {1, 1, 1} : random.doubles(3).toArray();
            Constraint plane = lp.constraint("plane" + i);
            for (int j = 0; j < 3; j++) {
                plane.add(normal[j], x.get(j));
            }
            plane.atMost(
                    Math.sqrt(Arrays.stream(normal).map(entry -> entry * entry).sum()));
        }
        var heard = new ArrayList<Progress>();

        assertOptimal(Solver.create().withListener(heard::add).solve(lp.build()), Math.sqrt(3));
        assertThat(heard.get(heard.size() - 1).primalObjective()).isCloseTo(Math.sqrt(3), within(1e-6));
    }

    @Property(seed = "4")
    void provesInfeasibility(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int rows, @ForAll boolean presolve) {
        Model model = RandomLps.infeasible(seed, rows, 30);

        Solution solution =
                Solver.create(Options.defaults().withPresolve(presolve)).solve(model);

        assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
        double[] y = solution.farkasRay().orElseThrow();
        double[] z = Arrays.stream(transposeTimes(model.matrix(), y))
                .map(entry -> -entry)
                .toArray();
        double rowsAtLeast = least(y, model.constraintLowerBounds(), model.constraintUpperBounds());
        double rowsAtMost = -least(z, model.variableLowerBounds(), model.variableUpperBounds());
        assertThat(rowsAtLeast).isGreaterThan(rowsAtMost);
    }

    @Property(seed = "5")
    void provesUnboundedness(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int rows, @ForAll boolean presolve) {
        Model model = RandomLps.unbounded(seed, rows, 30);

        Solution solution =
                Solver.create(Options.defaults().withPresolve(presolve)).solve(model);

        assertThat(solution.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(solution.objective()).isEqualTo(Double.NEGATIVE_INFINITY);
        double[] ray = solution.primalRay().orElseThrow();
        double[] farOut = solution.values();
        double descent = 0;
        for (int j = 0; j < ray.length; j++) {
            farOut[j] += 1e3 * ray[j];
            descent -= model.costs()[j] * ray[j];
        }
        assertThat(descent).isPositive();
        assertInside(farOut, model.variableLowerBounds(), model.variableUpperBounds());
        assertInside(
                transposeTimes(model.matrix().transpose(), farOut),
                model.constraintLowerBounds(),
                model.constraintUpperBounds());
    }

    private static void assertOptimal(Solution solution, double objective) {
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.objective()).isCloseTo(objective, within(1e-7 * (1 + Math.abs(objective))));
    }

    private static void assertInside(double[] values, double[] lower, double[] upper) {
        for (int k = 0; k < values.length; k++) {
            assertThat(values[k]).isBetween(lower[k] - 1e-4, upper[k] + 1e-4);
        }
    }

    private static Model boxed(Model model, double limit) {
        return model.toBuilder()
                .variableBounds(
                        Arrays.stream(model.variableLowerBounds())
                                .map(l -> Math.max(l, -limit))
                                .toArray(),
                        Arrays.stream(model.variableUpperBounds())
                                .map(u -> Math.min(u, limit))
                                .toArray())
                .build();
    }

    /** Returns the least value of {@code weights'v} between the bounds, ignoring weights that are rounding. */
    private static double least(double[] weights, double[] lower, double[] upper) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += Math.abs(weights[k]) < 1e-8 ? 0 : weights[k] * (weights[k] > 0 ? lower[k] : upper[k]);
        }
        return sum;
    }

    private static double[] transposeTimes(Matrix a, double[] y) {
        double[] product = new double[a.columnCount()];
        for (int j = 0; j < product.length; j++) {
            for (int i = 0; i < y.length; i++) {
                product[j] += a.get(i, j) * y[i];
            }
        }
        return product;
    }
}
