package dev.naiten.internal.verify;

import dev.naiten.model.Matrix;

/** Products of a matrix with a vector, and the size of the terms behind each entry. */
final class Products {
    final int[] start;
    final int[] index;
    private final double[] value;

    Products(Matrix matrix) {
        this.start = matrix.columnStarts();
        this.index = matrix.rowIndices();
        this.value = matrix.values();
    }

    /** An entry of {@code size} is the sum of the absolute values of the terms of that entry of {@code sum}. */
    static final class Result {
        final double[] sum;
        final double[] size;

        private Result(int length) {
            this.sum = new double[length];
            this.size = new double[length];
        }
    }

    Result transposeTimes(double[] y) {
        var result = new Result(start.length - 1);
        for (int j = 0; j < result.sum.length; j++) {
            for (int p = start[j]; p < start[j + 1]; p++) {
                double term = value[p] * y[index[p]];
                result.sum[j] += term;
                result.size[j] += Math.abs(term);
            }
        }
        return result;
    }

    Result times(double[] x, int rows) {
        var result = new Result(rows);
        for (int j = 0; j < x.length; j++) {
            for (int p = start[j]; p < start[j + 1]; p++) {
                double term = value[p] * x[j];
                result.sum[index[p]] += term;
                result.size[index[p]] += Math.abs(term);
            }
        }
        return result;
    }
}
