package dev.naiten.internal.presolve;

/** A side that the bounds of the columns already enforce is dropped, and so is a row with no side left. */
final class RedundantRow {
    private RedundantRow() {}

    /** Returns whether the row was removed. There is nothing to undo: its dual is zero. */
    static boolean apply(WorkingLp lp, int row) {
        boolean lowerHolds = Rounding.atLeast(lp.activities.least(row), lp.rowLower[row]);
        boolean upperHolds = Rounding.atLeast(lp.rowUpper[row], lp.activities.greatest(row));
        if (lowerHolds && upperHolds) {
            lp.removeRow(row);
            return true;
        }
        if (lowerHolds && Double.isFinite(lp.rowLower[row])) {
            lp.setSides(row, Double.NEGATIVE_INFINITY, lp.rowUpper[row]);
        } else if (upperHolds && Double.isFinite(lp.rowUpper[row])) {
            lp.setSides(row, lp.rowLower[row], Double.POSITIVE_INFINITY);
        }
        return false;
    }
}
