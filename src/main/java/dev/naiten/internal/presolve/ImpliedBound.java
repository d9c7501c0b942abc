package dev.naiten.internal.presolve;

import static dev.naiten.internal.presolve.LinkedMatrix.NONE;

/**
 * A bound that one of the column's rows enforces anyway, given the bounds of the other columns, can be dropped. There
 * is nothing to undo.
 */
final class ImpliedBound {
    private ImpliedBound() {}

    /** Tells whether the column's upper bound (direction 1) or lower bound (-1) is infinite or implied. */
    static boolean isNeedless(WorkingLp lp, int column, int direction) {
        double bound = lp.boundAhead(column, direction);
        if (Double.isInfinite(bound)) {
            return true;
        }
        for (int e = lp.columns.first(column); e != NONE; e = lp.columns.next(e)) {
            if (rowStopsFirst(lp, e, direction, bound)) {
                return true;
            }
        }
        return false;
    }

    private static boolean rowStopsFirst(WorkingLp lp, int entry, int direction, double bound) {
        int row = lp.matrix.row(entry);
        double a = lp.matrix.value(entry);
        if (direction * a > 0) {
            return Double.isFinite(lp.rowUpper[row])
                    && Rounding.atLeast(
                            a * bound,
                            Rounding.sum(lp.rowUpper[row], -lp.activities.leastWithout(row, lp.leastTerm(entry))));
        }
        return Double.isFinite(lp.rowLower[row])
                && Rounding.atLeast(
                        Rounding.sum(lp.rowLower[row], -lp.activities.greatestWithout(row, lp.greatestTerm(entry))),
                        a * bound);
    }

    static void drop(WorkingLp lp, int column, int direction) {
        if (direction > 0) {
            lp.setBounds(column, lp.lower[column], Double.POSITIVE_INFINITY);
        } else {
            lp.setBounds(column, Double.NEGATIVE_INFINITY, lp.upper[column]);
        }
    }

    /** Drops one of two finite bounds, if it can. The other stays, because a free column is harder to solve for. */
    static void unbox(WorkingLp lp, int column) {
        if (Double.isFinite(lp.lower[column]) && Double.isFinite(lp.upper[column])) {
            int far = Math.abs(lp.upper[column]) >= Math.abs(lp.lower[column]) ? 1 : -1;
            if (isNeedless(lp, column, far)) {
                drop(lp, column, far);
            }
        }
    }
}
