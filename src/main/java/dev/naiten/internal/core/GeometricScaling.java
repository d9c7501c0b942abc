package dev.naiten.internal.core;

import java.util.Arrays;

/** Row and column factors that bring a matrix's entries near 1. They are powers of two, so they change no digits. */
public final class GeometricScaling {

    /** Each pass narrows the spread of the entries less than the one before, and costs two sweeps over A. */
    private static final int GEOMETRIC_PASSES = 3;

    /** An entry below this share of its line's largest pulls no further, or one stray entry would blow up the rest. */
    private static final double WIDEST_RANGE = 1e-6;

    public final double[] row;
    public final double[] column;

    public GeometricScaling(SparseMatrix a) {
        row = new double[a.rows];
        column = new double[a.columns];
        Arrays.fill(row, 1);
        Arrays.fill(column, 1);
        if (!hasOnlyUnitEntries(a)) {
            balance(a);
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

    private void balance(SparseMatrix a) {
        double[] least = new double[a.rows];
        double[] most = new double[a.rows];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int p = 0, end = a.entries(); p < end; p++) {
            widen(least, most, a.index[p], Math.abs(a.value[p]));
        }
        for (int pass = 0; pass < GEOMETRIC_PASSES; pass++) {
            scaleRows(least, most, true);
            scaleColumns(a, least, most);
        }
        scaleRows(least, most, false);
        bringColumnsToOne(a);
        roundToPowersOfTwo(row);
        roundToPowersOfTwo(column);
    }

    private static void widen(double[] least, double[] most, int i, double size) {
        least[i] = Math.min(least[i], size);
        most[i] = Math.max(most[i], size);
    }

    /** Uses up the extremes of each row. */
    private void scaleRows(double[] least, double[] most, boolean geometric) {
        for (int i = 0; i < row.length; i++) {
            row[i] = factor(least[i], most[i], geometric);
        }
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Arrays.fill(most, 0);
    }

    /** Centres each column and, while its entries are in cache, counts them into the extremes of their rows. */
    private void scaleColumns(SparseMatrix a, double[] leastOfRow, double[] mostOfRow) {
        for (int j = 0; j < a.columns; j++) {
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            int end = a.start[j + 1];
            for (int p = a.start[j]; p < end; p++) {
                double size = Math.abs(a.value[p]) * row[a.index[p]];
                least = Math.min(least, size);
                most = Math.max(most, size);
            }
            double factor = factor(least, most, true);
            column[j] = factor;
            for (int p = a.start[j]; p < end; p++) {
                widen(leastOfRow, mostOfRow, a.index[p], Math.abs(a.value[p]) * factor);
            }
        }
    }

    /** Brings the largest entry of each column to 1, so that all weights mean the same. */
    private void bringColumnsToOne(SparseMatrix a) {
        for (int j = 0; j < a.columns; j++) {
            double most = 0;
            for (int p = a.start[j], end = a.start[j + 1]; p < end; p++) {
                most = Math.max(most, Math.abs(a.value[p]) * row[a.index[p]]);
            }
            column[j] = factor(0, most, false);
        }
    }

    /** Centres a range of sizes on 1, or else brings its top to 1. */
    private static double factor(double least, double most, boolean geometric) {
        double factor = 1 / (geometric ? Math.sqrt(Math.max(least, WIDEST_RANGE * most)) * Math.sqrt(most) : most);
        return factor > 0 && factor < Double.POSITIVE_INFINITY ? factor : 1;
    }

    private static void roundToPowersOfTwo(double[] factors) {
        for (int k = 0; k < factors.length; k++) {
            factors[k] = powerOfTwoNear(factors[k]);
        }
    }

    public static double powerOfTwoNear(double positive) {
        return Math.scalb(1.0, Math.getExponent(positive * Math.sqrt(2)));
    }
}
