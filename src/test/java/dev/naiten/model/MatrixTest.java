package dev.naiten.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Test;

class MatrixTest {
    @Property(seed = "3")
    void everyWayInAddsUpRepeatsAndDropsZeros(@ForAll long seed) {
        var random = new Random(seed);
        int rows = 1 + random.nextInt(6);
        int columns = 1 + random.nextInt(6);
        int[] starts = new int[rows + 1];
        for (int i = 0; i < rows; i++) {
            starts[i + 1] = starts[i] + random.nextInt(8);
        }
        int[] indices = random.ints(starts[rows], 0, columns).toArray();
        double[] values = random.ints(starts[rows], -2, 3).asDoubleStream().toArray();
        var ejml = new DMatrixSparseCSC(rows, columns, 100);
        for (int i = 0; i < rows; i++) {
            for (int k = starts[i]; k < starts[i + 1]; k++) {
                ejml.set(i, indices[k], ejml.get(i, indices[k]) + values[k]);
            }
        }

        Matrix matrix = Matrix.ofRows(columns, starts, indices, values);

        assertThat(matrix).isEqualTo(Matrix.of(ejml));
        assertThat(matrix)
                .isEqualTo(Matrix.ofColumns(columns, starts, indices, values).transpose());
        assertThat(matrix.values()).doesNotContain(0.0);
        for (int k = 0; k < rows * columns; k++) {
            assertThat(matrix.get(k % rows, k / rows)).isEqualTo(ejml.get(k % rows, k / rows));
        }
    }

    @Test
    void theCallersArraysAreCopied() {
        double[] values = {5};
        Matrix matrix = Matrix.ofColumns(1, new int[] {0, 1}, new int[] {0}, values);

        values[0] = 6;

        assertThat(matrix.get(0, 0)).isEqualTo(5);
    }

    @Test
    void badIndicesAndValuesAreLocated() {
        refuses(new int[] {1, 1}, 0, 1, "columnStarts must begin with 0");
        refuses(new int[] {0, 1, 0}, 0, 1, "columnStarts[2] is 0");
        refuses(new int[] {0, 2}, 0, 1, "the 1 entries given");
        refuses(new int[] {0, 1}, 2, 1, "row 2, column 0 lies outside the 2 by 1 matrix");
        refuses(new int[] {0, 1}, -1, 1, "row -1");
        refuses(new int[] {0, 0, 1}, 1, Double.NaN, "row 1, column 1 must be finite");
    }

    private static void refuses(int[] starts, int row, double value, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Matrix.ofColumns(2, starts, new int[] {row}, new double[] {value}))
                .withMessageContaining(cause);
    }
}
