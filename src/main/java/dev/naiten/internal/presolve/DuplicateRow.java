package dev.naiten.internal.presolve;

import static dev.naiten.internal.presolve.LinkedMatrix.NONE;

/**
 * A row that is {@code ratio} times another lends it whichever sides are tighter, and goes. The dual of a
 * lent side is given back. Sides that exclude each other make a Farkas ray.
 */
record DuplicateRow(int row, int kept, double ratio, boolean lentLower, boolean lentUpper) implements Undo {
    static void mergeAll(WorkingLp lp) {
        var parallel = new ParallelLines(lp.rows, lp.columns.count(), lp.work, lp.loops);
        for (int row : parallel.candidates()) {
            int slot = parallel.slotOf(row);
            int kept = parallel.occupant(slot);
            if (kept == NONE) {
                parallel.occupy(slot, row);
            } else if (lp.certificate().isEmpty()) {
                merge(lp, row, kept, parallel.ratio(row, kept));
            }
        }
    }

    private static void merge(WorkingLp lp, int row, int kept, double ratio) {
        double lower = (ratio > 0 ? lp.rowLower[row] : lp.rowUpper[row]) / ratio;
        double upper = (ratio > 0 ? lp.rowUpper[row] : lp.rowLower[row]) / ratio;
        boolean lentLower = !Rounding.atLeast(lp.rowLower[kept], lower);
        boolean lentUpper = !Rounding.atLeast(upper, lp.rowUpper[kept]);
        double newLower = lentLower ? lower : lp.rowLower[kept];
        double newUpper = lentUpper ? upper : lp.rowUpper[kept];
        if (Rounding.atLeast(newLower, newUpper)) {
            double scale = Math.abs(newLower);
            double size = Math.abs(ratio);
            if (newLower - newUpper > Math.max(lp.tolerance(kept, scale), lp.tolerance(row, size * scale) / size)) {
                lp.foundFarkasRay(new Line(new int[] {row, kept}, new double[] {1 / ratio, -1}), lentLower ? 1 : -1);
                return;
            }
            // The row with the smaller entries takes up what little the sides differ by.
            newLower = lentLower == (size > 1) ? newLower : newUpper;
            newUpper = newLower;
        }
        lp.postsolve.push(new DuplicateRow(row, kept, ratio, lentLower, lentUpper));
        lp.setSides(kept, newLower, newUpper);
        lp.removeRow(row);
    }

    @Override
    public void restore(Duals duals) {
        double y = duals.y[kept];
        if (y > 0 ? lentLower : lentUpper) {
            duals.y[row] = y / ratio;
            duals.y[kept] = 0;
        }
    }

    @Override
    public void reduce(double[] x, double[] y) {
        y[kept] += ratio * y[row];
    }
}
