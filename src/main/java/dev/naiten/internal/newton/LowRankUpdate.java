package dev.naiten.internal.newton;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.SparseMatrix;
import java.util.Arrays;
import java.util.List;

/**
 * Solves with {@code M + D Theta D'} from the factor of M, by the Sherman-Morrison-Woodbury formula: with
 * {@code z = M \ r}, the answer is {@code z - M \ (D (C \ D'z))}, where {@code C = 1/Theta + D' (M \ D)}.
 */
final class LowRankUpdate<V> {
    /** Pivots of C below this share of their diagonal entry are rounding error. */
    private static final double PIVOT_FLOOR = 1e-15;

    private final Kernels<V> kernels;
    private final Budget budget;
    private final int[] columns;
    private final SparseMatrix dense;

    /** The Cholesky factor of C, by rows. */
    private final double[][] factor;

    private final double[] weights;
    private final double[] onHost;
    private final V work;

    LowRankUpdate(Kernels<V> kernels, SparseMatrix a, int[] columns, Budget budget) {
        this.kernels = kernels;
        this.budget = budget;
        this.columns = columns;
        this.dense = a.select(columns);
        this.factor = new double[columns.length][columns.length];
        this.weights = new double[columns.length];
        this.onHost = new double[a.rows];
        this.work = kernels.allocate(a.rows);
    }

    /** Forms and factors C, once the kernels have factored M. */
    void factor(double[] theta) {
        for (int k = 0; k < columns.length; k++) {
            budget.check();
            Arrays.fill(onHost, 0);
            dense.addColumn(k, 1, onHost);
            solveFromHost();
            kernels.download(work, onHost);
            double[] row = factor[k];
            for (int j = 0; j <= k; j++) {
                row[j] = dense.dot(j, onHost);
            }
            forward(row, k);
            double diagonal = row[k] + 1 / theta[columns[k]];
            row[k] = Math.sqrt(Math.max(diagonal - dot(row, row, k), PIVOT_FLOOR * diagonal));
        }
    }

    /** Turns z into the solution for the whole matrix. */
    void correct(V z) {
        kernels.download(z, onHost);
        for (int k = 0; k < columns.length; k++) {
            weights[k] = dense.dot(k, onHost);
        }
        forward(weights, columns.length);
        Arrays.fill(onHost, 0);
        for (int k = columns.length - 1; k >= 0; k--) {
            double weight = weights[k] / factor[k][k];
            for (int j = 0; j < k; j++) {
                weights[j] -= factor[k][j] * weight;
            }
            dense.addColumn(k, weight, onHost);
        }
        solveFromHost();
        kernels.axpy(-1, work, z);
    }

    private void solveFromHost() {
        kernels.upload(onHost, work);
        kernels.solve(List.of(work));
    }

    private void forward(double[] v, int length) {
        for (int k = 0; k < length; k++) {
            v[k] = (v[k] - dot(factor[k], v, k)) / factor[k][k];
        }
    }

    private static double dot(double[] u, double[] v, int length) {
        double sum = 0;
        for (int k = 0; k < length; k++) {
            sum += u[k] * v[k];
        }
        return sum;
    }
}
