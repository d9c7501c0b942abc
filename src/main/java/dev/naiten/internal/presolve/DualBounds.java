package dev.naiten.internal.presolve;

import static dev.naiten.internal.presolve.LinkedMatrix.NONE;

import java.util.Arrays;

/**
 * Bounds on the row duals: their signs, and what column singletons with an infinite bound demand.
 *
 * <p>Only the singleton behind each bound is remembered. The bound is derived from it anew at each use, so it always
 * follows from the LP as it is now. With zero costs every finite bound is zero, so what is concluded about the sign of
 * a reduced cost also holds for a Farkas ray.
 */
final class DualBounds {
    private final WorkingLp lp;
    private final int[] lowerSource;
    private final int[] upperSource;

    DualBounds(WorkingLp lp) {
        this.lp = lp;
        lowerSource = new int[lp.rows.count()];
        Arrays.fill(lowerSource, NONE);
        upperSource = lowerSource.clone();
    }

    /** Takes note of a column singleton, and returns whether it tightens a bound. */
    boolean learnFrom(int column) {
        int row = lp.matrix.row(lp.columns.first(column));
        boolean raisesLower = demand(column, row, -1) > limit(row, -1, NONE);
        boolean lowersUpper = demand(column, row, 1) < limit(row, 1, NONE);
        if (raisesLower) {
            lowerSource[row] = column;
        }
        if (lowersUpper) {
            upperSource[row] = column;
        }
        return raisesLower || lowersUpper;
    }

    /** Returns a dual's upper bound (direction 1) or lower bound (-1), without the help of one column. */
    double limit(int row, int direction, int excluded) {
        double side = direction > 0 ? lp.rowLower[row] : lp.rowUpper[row];
        double bySign = Double.isInfinite(side) ? 0 : direction * Double.POSITIVE_INFINITY;
        int source = direction > 0 ? upperSource[row] : lowerSource[row];
        if (source == NONE || source == excluded) {
            return bySign;
        }
        double bySingleton = demand(source, row, direction);
        return direction > 0 ? Math.min(bySign, bySingleton) : Math.max(bySign, bySingleton);
    }

    /** A column without an upper bound needs {@code cost - a y >= 0}, and one without a lower bound the reverse. */
    private double demand(int column, int row, int direction) {
        int entry = lp.columns.first(column);
        if (lp.columns.length(column) == 1 && lp.matrix.row(entry) == row) {
            double a = lp.matrix.value(entry);
            if (Double.isInfinite(lp.boundAhead(column, a > 0 ? direction : -direction))) {
                return lp.cost[column] / a;
            }
        }
        return direction * Double.POSITIVE_INFINITY;
    }
}
