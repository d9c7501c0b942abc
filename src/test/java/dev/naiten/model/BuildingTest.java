package dev.naiten.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.naiten.Method;
import dev.naiten.Options;
import dev.naiten.Solution;
import dev.naiten.Solver;
import dev.naiten.testing.RandomLps;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class BuildingTest {
    private final ModelBuilder lp = Model.builder("plan");
    private final Variable x = lp.variable("x").cost(2);
    private final Variable y = lp.variable("y").cost(3).between(-1, 4);
    private final Constraint need = lp.constraint("need").add(x).add(2, y).atLeast(6);

    @Test
    void aModelHoldsWhatWasGivenAndTheDefaults() {
        lp.constraint("spare");
        Model model = lp.build();

        assertThat(model.sense()).isEqualTo(Sense.MINIMIZE);
        assertThat(model.costs()).containsExactly(2, 3);
        assertThat(model.variableLowerBounds()).containsExactly(0, -1);
        assertThat(model.variableUpperBounds()).containsExactly(POSITIVE_INFINITY, 4);
        assertThat(model.constraintLowerBounds()).containsExactly(6, NEGATIVE_INFINITY);
        assertThat(model.constraintUpperBounds()).containsExactly(POSITIVE_INFINITY, POSITIVE_INFINITY);
        assertThat(model.constraintNames()).containsExactly("need", "spare");
        assertThat(model.variableIndex("y")).isEqualTo(model.indexOf(y)).isEqualTo(1);
        assertThat(model).hasToString("plan (2 rows, 2 columns, 2 nonzeros)");
    }

    @Test
    void aWholeMatrixGivesTheSameModelAsTermByTerm() {
        Matrix matrix = Matrix.ofRows(2, new int[] {0, 2}, new int[] {0, 1}, new double[] {1, 2});

        Model bulk = Model.builder("plan", matrix, List.of("x", "y"), List.of("need"))
                .costs(2, 3)
                .variableBounds(new double[] {0, -1}, new double[] {POSITIVE_INFINITY, 4})
                .constraintBounds(new double[] {6}, new double[] {POSITIVE_INFINITY})
                .build();

        assertThat(bulk).isEqualTo(lp.build()).hasSameHashCodeAs(lp.build());
        assertThat(Model.builder("plan", matrix).build().variableNames()).containsExactly("x1", "x2");
    }

    @Test
    void nothingChangesAModelOnceItIsBuilt() throws IOException, ClassNotFoundException {
        Model model = lp.build();
        Model before = copy(model);

        x.cost(9).atMost(1);
        need.add(5, lp.variable("z")).atLeast(7);
        model.toBuilder().edit(y).cost(8).free();
        model.costs()[0] = 7;
        model.variableLowerBounds()[0] = 7;
        model.constraintUpperBounds()[0] = 7;
        model.matrix().values()[0] = 7;
        model.matrix().columnStarts()[1] = 0;

        assertThat(model).isEqualTo(before).isNotEqualTo(lp.build());
        assertThat(model.variableNames()).isUnmodifiable();
    }

    @Test
    void aDerivedModelKnowsTheOldHandles() {
        ModelBuilder next = lp.build().toBuilder();
        Variable z = next.variable("z").cost(1);
        next.edit(need).add(z).atLeast(10);
        next.constraint("cap").add(z).add(x).atMost(4);

        Solution solution = Solver.create(Options.defaults().withVertex(true)).solve(next.build());

        assertThat(solution.value(y)).isEqualTo(3);
        assertThat(solution.value(z)).isEqualTo(4);
        assertThat(solution.dual(need)).isEqualTo(1.5);
    }

    @Test
    void modelsThatDifferInTheirVectorsShareTheMatrix() {
        Model model = lp.build();

        assertThat(model.toBuilder().costs(5, 6).build().matrix()).isSameAs(model.matrix());
    }

    @Test
    void modelsOptionsAndSolutionsTravelBetweenMachines() throws IOException, ClassNotFoundException {
        Options options =
                Options.defaults().withVertex(true).withPartition(true).withTimeLimit(Duration.ofHours(1));
        Solution solution = Solver.create(copy(options)).solve(copy(lp.build()));
        Solution infeasible =
                Solver.create(options.withMethod(Method.DUAL_SIMPLEX)).solve(RandomLps.infeasible(1, 5, 6));

        assertThat(copy(options)).usingRecursiveComparison().isEqualTo(options);
        assertThat(copy(solution).model()).isEqualTo(lp.build());
        assertThat(copy(solution).value(y)).isEqualTo(3);
        assertThat(copy(solution).basis()).isPresent().isEqualTo(solution.basis());
        assertThat(copy(infeasible).farkasRay().orElseThrow())
                .containsExactly(infeasible.farkasRay().orElseThrow());
    }

    private static <T> T copy(T value) throws IOException, ClassNotFoundException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            @SuppressWarnings("unchecked") // It was written just above.
            T copy = (T) in.readObject();
            return copy;
        }
    }
}
