package dev.naiten.internal.presolve;

/** A row with one entry is a pair of bounds. {@link BorrowedBounds} gives it back its dual. */
final class SingletonRow {
    private SingletonRow() {}

    /** The row must have passed {@link ForcingRow}, so that its range overlaps the bounds. */
    static void remove(WorkingLp lp, int row) {
        BorrowedBounds.confine(lp, lp.rows.first(row), lp.rowLower[row], lp.rowUpper[row]);
        lp.removeRow(row);
    }
}
