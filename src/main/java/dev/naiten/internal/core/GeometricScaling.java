package dev.naiten.internal.core;

import dev.naiten.internal.core.runtime.Loops;
import java.util.Arrays;

/** Row and column factors that bring a matrix's entries near 1. They are powers of two, so they change no digits. */
public final class GeometricScaling {

    /** Each pass narrows the spread of the entries less than the one before, and costs two sweeps over A. */
    private static final int GEOMETRIC_PASSES = 3;

    /** An entry below this share of its line's largest pulls no further, or one stray entry would blow up the rest. */
    private static final double WIDEST_RANGE = 1e-6;

    public final double[] row;
    public final double[] column;

    public GeometricScaling(SparseMatrix a, Loops loops) {
        row = new double[a.rows];
        column = new double[a.columns];
        Arrays.fill(row, 1);
        Arrays.fill(column, 1);
        if (!hasOnlyUnitEntries(a)) {
            balance(a, loops);
        }
    }

    /** Networks and many combinatorial models need no scaling. */
    private static boolean hasOnlyUnitEntries(SparseMatrix a) {
        for (int p = 0, end = a.entries(); p < end; p++) {
            if (Math.abs(a.value[p]) != 1) {
                return false;
            }
        }
        return true;
    }

    private void balance(SparseMatrix a, Loops loops) {
        double[] least = new double[a.rows];
        double[] most = new double[a.rows];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int pass = 0; pass <= GEOMETRIC_PASSES; pass++) {
            // The last pass brings the largest entry of each column to 1, so that all weights mean the same.
            boolean geometric = pass < GEOMETRIC_PASSES;
            findExtremesOfRows(a, least, most);
            loops.run(a.rows, (from, to) -> scaleRows(least, most, geometric, from, to));
            loops.run(a.columns, (from, to) -> scaleColumns(a, geometric, from, to));
        }
        loops.setAll(row, i -> powerOfTwoNear(row[i]));
        loops.setAll(column, j -> powerOfTwoNear(column[j]));
    }

    private void findExtremesOfRows(SparseMatrix a, double[] least, double[] most) {
        for (int j = 0; j < a.columns; j++) {
            double factor = column[j];
            for (int p = a.start[j], end = a.start[j + 1]; p < end; p++) {
                int i = a.index[p];
                double size = Math.abs(a.value[p]) * factor;
                least[i] = Math.min(least[i], size);
                most[i] = Math.max(most[i], size);
            }
        }
    }

    /** Uses up the extremes of these rows. */
    private void scaleRows(double[] least, double[] most, boolean geometric, int from, int to) {
        for (int i = from; i < to; i++) {
            row[i] = factor(least[i], most[i], geometric);
        }
        Arrays.fill(least, from, to, Double.POSITIVE_INFINITY);
        Arrays.fill(most, from, to, 0);
    }

    private void scaleColumns(SparseMatrix a, boolean geometric, int from, int to) {
        for (int j = from; j < to; j++) {
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            for (int p = a.start[j], end = a.start[j + 1]; p < end; p++) {
                double size = Math.abs(a.value[p]) * row[a.index[p]];
                least = Math.min(least, size);
                most = Math.max(most, size);
            }
            column[j] = factor(least, most, geometric);
        }
    }

    /** Centres a range of sizes on 1, or else brings its top to 1. */
    private static double factor(double least, double most, boolean geometric) {
        double factor = 1 / (geometric ? Math.sqrt(Math.max(least, WIDEST_RANGE * most)) * Math.sqrt(most) : most);
        return factor > 0 && factor < Double.POSITIVE_INFINITY ? factor : 1;
    }

    public static double powerOfTwoNear(double positive) {
        return Math.scalb(1.0, Math.getExponent(positive * Math.sqrt(2)));
    }
}
