package dev.naiten.internal.method.simplex;

import dev.naiten.internal.core.GeometricScaling;
import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.SparseMatrix;
import dev.naiten.internal.core.runtime.Loops;
import dev.naiten.internal.method.simplex.lu.BasisFactor;
import java.util.Arrays;

/**
 * An LP as the simplex method sees it: minimise {@code cost'x} subject to {@code [A -I] x = 0} and bounds. The
 * structural variables come first. Each row's activity follows as a logical variable, whose reduced cost is the row's
 * dual. All scale factors are powers of two, so a variable on a bound here is exactly on the user's bound.
 */
final class ScaledLp {
    private static final int LARGEST_SHIFT = 200;

    final int rows;
    final int structurals;
    final int variables;
    final SparseMatrix byColumn;
    final SparseMatrix byRow;
    final double[] cost;
    final double[] lower;
    final double[] upper;

    /** What one scaled unit of each variable is in the LP's own terms. */
    final double[] unit;

    /** The same for the objective. */
    final double costUnit;

    final double constant;

    ScaledLp(Lp lp) {
        rows = lp.rows();
        structurals = lp.columns();
        variables = structurals + rows;
        constant = lp.constant;
        unit = new double[variables];
        chooseUnits(lp.a);
        scaleUpTinyBounds(lp);
        byColumn = scaledWithLogicals(lp.a);
        byRow = byColumn.transpose();
        costUnit = typicalCost(lp.cost);
        cost = new double[variables];
        lower = new double[variables];
        upper = new double[variables];
        for (int j = 0; j < structurals; j++) {
            cost[j] = lp.cost[j] * unit[j] / costUnit;
            setBounds(j, lp.lower[j], lp.upper[j]);
        }
        for (int i = 0; i < rows; i++) {
            setBounds(structurals + i, lp.rowLower[i], lp.rowUpper[i]);
        }
    }

    /** Takes a variable's bounds in the LP's own terms. */
    void setBounds(int k, double newLower, double newUpper) {
        lower[k] = newLower / unit[k];
        upper[k] = newUpper / unit[k];
    }

    /** Returns the structural part of a point or a direction in the LP's own terms. */
    double[] unscaledValues(double[] x) {
        double[] values = new double[structurals];
        for (int j = 0; j < structurals; j++) {
            values[j] = x[j] * unit[j];
        }
        return values;
    }

    /** Returns row multipliers, times a factor, in the LP's own terms. */
    double[] unscaledDuals(double[] y, double factor) {
        double[] duals = new double[rows];
        for (int i = 0; i < rows; i++) {
            duals[i] = factor * y[i] * costUnit / unit[structurals + i];
        }
        return duals;
    }

    private void chooseUnits(SparseMatrix a) {
        var scaling = new GeometricScaling(a, Loops.SERIAL);
        for (int j = 0; j < structurals; j++) {
            unit[j] = powerOfTwo(Math.getExponent(scaling.column[j]));
        }
        for (int i = 0; i < rows; i++) {
            unit[structurals + i] = powerOfTwo(-Math.getExponent(scaling.row[i]));
        }
    }

    /** The tolerances are absolute, so bounds that are all small get one finer unit, which leaves the matrix as it is. */
    private void scaleUpTinyBounds(Lp lp) {
        double largest = 0;
        for (int j = 0; j < structurals; j++) {
            largest = Math.max(largest, largerFinite(lp.lower[j], lp.upper[j]) / unit[j]);
        }
        for (int i = 0; i < rows; i++) {
            largest = Math.max(largest, largerFinite(lp.rowLower[i], lp.rowUpper[i]) / unit[structurals + i]);
        }
        if (largest > 0 && largest < 1) {
            double finer = powerOfTwo(Math.getExponent(largest));
            for (int k = 0; k < variables; k++) {
                unit[k] *= finer;
            }
        }
    }

    private static double largerFinite(double lower, double upper) {
        return Math.max(Double.isFinite(lower) ? Math.abs(lower) : 0, Double.isFinite(upper) ? Math.abs(upper) : 0);
    }

    private static double powerOfTwo(int exponent) {
        return Math.scalb(1.0, Math.max(-LARGEST_SHIFT, Math.min(LARGEST_SHIFT, exponent)));
    }

    private SparseMatrix scaledWithLogicals(SparseMatrix a) {
        int entries = a.entries();
        int[] start = Arrays.copyOf(a.start, variables + 1);
        int[] index = Arrays.copyOf(a.index, entries + rows);
        double[] value = new double[entries + rows];
        for (int j = 0; j < structurals; j++) {
            for (int p = start[j]; p < start[j + 1]; p++) {
                value[p] = a.value[p] * unit[j] / unit[structurals + index[p]];
            }
        }
        for (int i = 0; i < rows; i++) {
            index[entries + i] = i;
            value[entries + i] = BasisFactor.LOGICAL_ENTRY;
            start[structurals + i + 1] = entries + i + 1;
        }
        return new SparseMatrix(rows, start, index, value);
    }

    /** Returns the geometric mean of the nonzero costs, to a power of two. */
    private double typicalCost(double[] costs) {
        long exponents = 0;
        int count = 0;
        for (int j = 0; j < structurals; j++) {
            if (costs[j] != 0) {
                exponents += Math.getExponent(costs[j] * unit[j]);
                count++;
            }
        }
        return powerOfTwo((int) (exponents / Math.max(1, count)));
    }
}
