package dev.naiten;

import static org.assertj.core.api.Assertions.assertThat;

import dev.naiten.ModelInfo.Column;
import dev.naiten.ModelInfo.Factor;
import dev.naiten.ModelInfo.Range;
import dev.naiten.ModelInfo.Shape;
import dev.naiten.model.Constraint;
import dev.naiten.model.Model;
import dev.naiten.model.ModelBuilder;
import dev.naiten.model.Variable;
import dev.naiten.testing.RandomLps;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ModelInfoTest {
    private static ModelBuilder integerExample() {
        var lp = Model.builder("example");
        Variable x1 = lp.variable("x1").cost(1);
        Variable x2 = lp.variable("x2").cost(-3);
        Variable x3 = lp.variable("x3").cost(3);
        Variable x4 = lp.variable("x4");
        lp.constraint("first").add(3, x1).add(-1, x2).add(x4).equalTo(7);
        lp.constraint("second").add(-1, x1).add(x2).add(3, x3).equalTo(3);
        return lp;
    }

    @Test
    void integerDataHaveASizeAndExactBounds() {
        ModelInfo info = ModelInfo.of(integerExample().build());

        assertThat(info.size()).hasValue(22);
        assertThat(info.standardVariables()).isEqualTo(4);
        // sqrt(5) / 0.4 * ln(1e8), 4 * 7 * ln(1e8), and sqrt(5) / 0.4 * 44 ln 2.
        assertThat(info.iterationBounds().shortStep()).isEqualTo(103);
        assertThat(info.iterationBounds().karmarkar()).isEqualTo(516);
        assertThat(info.exactIterationBounds().orElseThrow().shortStep()).isEqualTo(171);
    }

    @Test
    void slacksAndUpperBoundsCountAsTheirRowsAndColumnsWould() {
        var implicit = Model.builder("implicit");
        Variable x = implicit.variable("x").cost(5).between(1, 8);
        implicit.constraint("row").add(3, x).atMost(10);
        var explicit = Model.builder("explicit");
        Variable shifted = explicit.variable("shifted").cost(5);
        explicit.constraint("row").add(3, shifted).add(explicit.variable("s")).equalTo(7);
        explicit.constraint("upper").add(shifted).add(explicit.variable("w")).equalTo(7);

        assertThat(ModelInfo.of(implicit.build()).size())
                .isPresent()
                .isEqualTo(ModelInfo.of(explicit.build()).size());
    }

    @Test
    void oneFractionLeavesNoSize() {
        ModelBuilder lp = integerExample();
        lp.variableNamed("x4").cost(0.5);
        ModelInfo info = ModelInfo.of(lp.build());

        assertThat(info.size()).isEmpty();
        assertThat(info.exactIterationBounds()).isEmpty();
    }

    @Test
    void rangesLeaveOutZerosAndInfinities() {
        ModelInfo info = ModelInfo.of(integerExample().build());

        assertThat(info.shape()).isEqualTo(new Shape(2, 4, 6));
        assertThat(info.matrixRange()).hasValue(new Range(1, 3));
        assertThat(info.costRange()).hasValue(new Range(1, 3));
        assertThat(info.rightHandSideRange()).hasValue(new Range(3, 7));
        assertThat(info.boundRange()).isEmpty();
        assertThat(info.matrixGrid().density(0, 3)).isEqualTo(1);
        assertThat(info.matrixGrid().density(1, 3)).isZero();
    }

    @Test
    void theGridsHoldEveryEntryAndTheFactorIsLowerTriangular() {
        Model model = RandomLps.optimal(2, 400, 900).model();
        ModelInfo info = ModelInfo.of(model);
        Factor factor = info.factor().orElseThrow();

        assertThat(total(info.matrixGrid())).isEqualTo(model.matrix().nonzeroCount());
        assertThat(total(factor.grid())).isEqualTo(factor.entries());
        assertThat(factor.presolved().constraints()).isLessThan(400);
        assertThat(factor.grid().entries(0, factor.grid().width() - 1)).isZero();
    }

    @Test
    void aDenseColumnIsNamedAndDoesNotFillTheFactor() {
        int rows = 500;
        var random = new Random(1);
        var lp = Model.builder("ring");
        Variable everywhere = lp.variable("everywhere").cost(1);
        for (int j = 0; j < 2 * rows; j++) {
            lp.variable("x" + j).cost(1 + random.nextDouble()).atMost(2);
        }
        for (int i = 0; i < rows; i++) {
            Constraint row = lp.constraint("row" + i).add(everywhere).equalTo(5);
            for (int k = 0; k < 6; k++) {
                row.add(1 + random.nextDouble(), lp.variableAt(1 + (2 * i + k) % (2 * rows)));
            }
        }
        ModelInfo info = ModelInfo.of(lp.build());

        assertThat(info.longestColumn()).hasValue(new Column("everywhere", rows));
        assertThat(info.factor().orElseThrow().denseColumns()).isEqualTo(1);
        assertThat(info.factor().orElseThrow().entries()).isLessThan(10L * rows);
    }

    @Test
    void anEmptyOrContradictoryModelHasNoFactor() {
        ModelBuilder crossed = integerExample();
        crossed.variableNamed("x1").between(2, 1);
        ModelInfo empty = ModelInfo.of(Model.builder("empty").build());

        assertThat(ModelInfo.of(crossed.build()).factor()).isEmpty();
        assertThat(empty.factor()).isEmpty();
        assertThat(empty.longestColumn()).isEmpty();
        assertThat(empty.matrixGrid().width()).isZero();
    }

    private static long total(DensityGrid grid) {
        long total = 0;
        for (int row = 0; row < grid.height(); row++) {
            for (int column = 0; column < grid.width(); column++) {
                total += grid.entries(row, column);
            }
        }
        return total;
    }
}
