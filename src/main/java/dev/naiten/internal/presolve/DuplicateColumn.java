package dev.naiten.internal.presolve;

import static dev.naiten.internal.presolve.LinkedMatrix.NONE;

/**
 * A column that is {@code ratio} times another, cost included, joins it as {@code x[kept] + ratio x[column]}. If only
 * the costs are out of proportion, the costlier column is fixed when the cheaper can stand in for it without limit.
 */
record DuplicateColumn(int column, int kept, double ratio, SavedBounds bounds, SavedBounds keptBounds) implements Undo {
    /** Columns of very different scale stay apart: the smaller would be lost in the rounding of their sum. */
    private static final double MAX_RATIO = 1e4;

    static void mergeAll(WorkingLp lp) {
        var parallel = new ParallelLines(lp.columns, lp.rows.count(), lp.work, lp.loops);
        for (int column : parallel.candidates()) {
            if (lp.isQuadratic(column)) {
                continue;
            }
            int slot = parallel.slotOf(column);
            int kept = parallel.occupant(slot);
            parallel.occupy(slot, kept == NONE ? column : reduce(lp, column, kept, parallel.ratio(column, kept)));
        }
    }

    /** Returns the one of the two columns that further duplicates are to be compared with. */
    private static int reduce(WorkingLp lp, int column, int kept, double ratio) {
        double extraCost = Rounding.sum(lp.cost[column], -ratio * lp.cost[kept]);
        if (extraCost == 0) {
            if (Math.abs(ratio) <= MAX_RATIO && Math.abs(ratio) >= 1 / MAX_RATIO) {
                merge(lp, column, kept, ratio);
            }
            return kept;
        }
        // Moving the two columns in these directions leaves every row as it is and lowers the cost.
        int direction = extraCost > 0 ? -1 : 1;
        int keptDirection = ratio > 0 ? -direction : direction;
        double bound = lp.boundAhead(column, direction);
        double keptBound = lp.boundAhead(kept, keptDirection);
        if (Double.isFinite(bound) && Double.isInfinite(keptBound)) {
            FixedColumn.fix(lp, column, bound);
            return kept;
        }
        if (Double.isInfinite(bound) && Double.isFinite(keptBound)) {
            FixedColumn.fix(lp, kept, keptBound);
        }
        return column;
    }

    private static void merge(WorkingLp lp, int column, int kept, double ratio) {
        SavedBounds bounds = lp.bounds(column);
        SavedBounds keptBounds = lp.bounds(kept);
        lp.postsolve.push(new DuplicateColumn(column, kept, ratio, bounds, keptBounds));
        lp.removeColumn(column);
        lp.setBounds(
                kept,
                Rounding.sum(keptBounds.lower(), ratio * (ratio > 0 ? bounds.lower() : bounds.upper())),
                Rounding.sum(keptBounds.upper(), ratio * (ratio > 0 ? bounds.upper() : bounds.lower())));
    }

    /** Every split within the bounds leaves the same duality gap. This one keeps the removed column near zero. */
    @Override
    public void restore(Primals values) {
        double sum = values.x[kept];
        double keptPart = values.within(sum - ratio * values.within(0, bounds), keptBounds);
        values.x[column] = values.within((sum - keptPart) / ratio, bounds);
        values.x[kept] = values.within(sum - ratio * values.x[column], keptBounds);
    }

    @Override
    public void restore(Duals duals) {
        duals.z[column] = ratio * duals.z[kept];
    }

    @Override
    public void reduce(double[] x, double[] y) {
        x[kept] += ratio * x[column];
    }
}
