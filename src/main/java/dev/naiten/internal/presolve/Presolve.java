package dev.naiten.internal.presolve;

import static dev.naiten.internal.presolve.LinkedMatrix.NONE;

import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.runtime.Budget;
import dev.naiten.internal.core.runtime.Loops;

/**
 * Decides which rule is tried where, and when.
 *
 * <p>Rules that can be tested in constant time run after every change. Those that read a whole column run in sweeps
 * over the columns near a change, and those that read the whole matrix only when the sweeps find nothing more.
 */
public final class Presolve {
    /** The rules that read the whole matrix are repeated while a round removes this fraction of the rows and columns. */
    private static final double WORTHWHILE_FRACTION = 0.02;

    private final WorkingLp lp;
    private final DualBounds dualBounds;
    private final WorkList rowsToSweep;
    private final WorkList columnsToSweep;

    private Presolve(WorkingLp lp) {
        this.lp = lp;
        this.dualBounds = new DualBounds(lp);
        this.rowsToSweep = new WorkList(lp.rows.count());
        this.columnsToSweep = new WorkList(lp.columns.count());
    }

    /** Reduces an LP, which it leaves as it is. */
    public static Presolved run(Lp lp, Budget budget) {
        return run(lp, budget, Loops.SERIAL);
    }

    public static Presolved run(Lp lp, Budget budget, Loops loops) {
        var working = new WorkingLp(lp, budget, loops);
        new Presolve(working).reduce();
        return new Presolved(working);
    }

    private void reduce() {
        applyLocalRules();
        // Every column is queued already.
        rowsToSweep.clear();
        sweepToFixedPoint();
        int before;
        do {
            before = lp.size();
            removeSlacks();
            removeSurplusRows();
            removeDuplicates();
            sweepToFixedPoint();
        } while (isActive() && lp.size() < (1 - WORTHWHILE_FRACTION) * before);
        if (isActive()) {
            DependentRows.removeAll(lp);
            sweepToFixedPoint();
        }
        for (int j = 0; j < lp.columns.count() && isActive(); j++) {
            if (!lp.columnRemoved[j]) {
                ImpliedBound.unbox(lp, j);
            }
        }
    }

    /** Once the work limit is reached, only the rules run that {@link Presolved#reduced} promises, which cost linear time. */
    private boolean isActive() {
        return lp.certificate().isEmpty() && !lp.work.isExhausted();
    }

    /** Applies the constant-time rules until none applies. */
    private void applyLocalRules() {
        while (lp.certificate().isEmpty()) {
            lp.work.spend(1);
            if (!lp.changedColumns.isEmpty()) {
                reduceColumn(lp.changedColumns.take());
            } else if (!lp.changedRows.isEmpty()) {
                reduceRow(lp.changedRows.take());
            } else {
                return;
            }
        }
    }

    private void reduceColumn(int column) {
        if (lp.columnRemoved[column]) {
            return;
        }
        if (lp.lower[column] == lp.upper[column]) {
            FixedColumn.fix(lp, column, lp.lower[column]);
        } else if (lp.columns.length(column) == 0) {
            EmptyColumn.remove(lp, column);
        } else {
            columnsToSweep.add(column);
        }
    }

    private void reduceRow(int row) {
        if (lp.rowRemoved[row] || ForcingRow.apply(lp, row) || RedundantRow.apply(lp, row) || !isActive()) {
            return;
        }
        rowsToSweep.add(row);
        if (lp.rows.length(row) == 1) {
            SingletonRow.remove(lp, row);
        } else if (lp.rows.length(row) == 2 && lp.isEquation(row)) {
            DoubletonEquation.apply(lp, row);
        }
    }

    private void sweepToFixedPoint() {
        applyLocalRules();
        while (isActive() && !(rowsToSweep.isEmpty() && columnsToSweep.isEmpty())) {
            while (!rowsToSweep.isEmpty()) {
                queueColumnsOf(rowsToSweep.take());
            }
            for (int left = columnsToSweep.size(); left > 0 && isActive(); left--) {
                int column = columnsToSweep.take();
                if (!lp.columnRemoved[column] && !lp.isQuadratic(column) && sweep(column)) {
                    applyLocalRules();
                }
            }
        }
    }

    private void queueColumnsOf(int row) {
        lp.work.spend(lp.rows.length(row));
        for (int e = lp.rows.first(row); e != NONE; e = lp.rows.next(e)) {
            columnsToSweep.add(lp.matrix.column(e));
        }
    }

    /** Tries the rules that read a whole column, and returns whether one applied. */
    private boolean sweep(int column) {
        lp.work.spend(lp.columns.length(column));
        if (lp.columns.length(column) == 1 && dualBounds.learnFrom(column)) {
            rowsToSweep.add(lp.matrix.row(lp.columns.first(column)));
        }
        return DominatedColumn.apply(lp, dualBounds, column, -1)
                || DominatedColumn.apply(lp, dualBounds, column, 1)
                || ForcingColumn.apply(lp, column, -1)
                || ForcingColumn.apply(lp, column, 1)
                || Aggregation.apply(lp, column)
                || BindingRow.apply(lp, column, -1)
                || BindingRow.apply(lp, column, 1);
    }

    /** This waits for the sweeps, since an equation is a better pivot row than the inequality that it leaves. */
    private void removeSlacks() {
        for (int j = 0; j < lp.columns.count() && isActive(); j++) {
            if (lp.columns.length(j) == 1 && !lp.isQuadratic(j) && SlackColumn.apply(lp, j)) {
                applyLocalRules();
            }
        }
    }

    private void removeSurplusRows() {
        if (isActive()) {
            DominatedRow.removeAll(lp);
            NetworkEquation.removeAll(lp);
            applyLocalRules();
        }
    }

    private void removeDuplicates() {
        if (isActive()) {
            DuplicateColumn.mergeAll(lp);
            applyLocalRules();
        }
        if (isActive()) {
            DuplicateRow.mergeAll(lp);
        }
    }
}
