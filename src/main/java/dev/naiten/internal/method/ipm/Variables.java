package dev.naiten.internal.method.ipm;

import dev.naiten.internal.core.GeometricScaling;
import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.runtime.Loops;

/** An LP's columns, and after them a slack for each row, with their bounds and their units under a scaling. */
record Variables(Lp lp, GeometricScaling scaling) {
    int count() {
        return lp.columns() + lp.rows();
    }

    /** Counts of the variables that are not fixed. The boxed ones are among the bounded. */
    record Kinds(int free, int bounded, int boxed) {}

    Kinds kinds(Loops loops) {
        double[] counts = loops.fold(count(), 3, Double::sum, (from, to, found) -> {
            for (int v = from; v < to; v++) {
                if (!isFixed(v)) {
                    found[isFree(v) ? 0 : isBoxed(v) ? 2 : 1]++;
                }
            }
        });
        return new Kinds((int) counts[0], (int) (counts[1] + counts[2]), (int) counts[2]);
    }

    double lower(int v) {
        return v < lp.columns() ? lp.lower[v] : lp.rowLower[v - lp.columns()];
    }

    double upper(int v) {
        return v < lp.columns() ? lp.upper[v] : lp.rowUpper[v - lp.columns()];
    }

    double unit(int v) {
        return v < lp.columns() ? scaling.column[v] : 1 / scaling.row[v - lp.columns()];
    }

    boolean isFixed(int v) {
        return lower(v) == upper(v);
    }

    boolean isFree(int v) {
        return Double.isInfinite(lower(v)) && Double.isInfinite(upper(v));
    }

    boolean isBoxed(int v) {
        return lower(v) < upper(v) && Double.isFinite(upper(v) - lower(v));
    }

    boolean lowerIsNearer(int v) {
        return Math.abs(lower(v)) <= Math.abs(upper(v));
    }

    /** Returns the bound nearest zero, or else zero itself if that is allowed and the bound is larger than a limit. */
    double origin(int v, double limit) {
        double bound = lowerIsNearer(v) ? lower(v) : upper(v);
        return lower(v) < 0 && upper(v) > 0 && !(Math.abs(bound) < limit * unit(v)) ? 0 : bound;
    }

    /**
     * Returns the size, in scaled units, that the model gives its values: the mean of the bounds that exclude zero, or
     * the least of the others if that is more. A bound that only allows a value says nothing of how large it gets.
     */
    double scale(Loops loops) {
        double[] forced = loops.fold(count(), 2, Double::sum, this::sumAndCountForced);
        double leastAllowed =
                loops.fold(count(), 1, Math::min, (from, to, least) -> least[0] = leastAllowed(from, to))[0];
        return Math.max(forced[0] / Math.max(1, forced[1]), leastAllowed);
    }

    private boolean excludesZero(int v) {
        return lower(v) > 0 || upper(v) < 0;
    }

    private void sumAndCountForced(int from, int to, double[] results) {
        for (int v = from; v < to; v++) {
            if (excludesZero(v)) {
                results[0] += Math.max(lower(v), -upper(v)) / unit(v);
                results[1]++;
            }
        }
    }

    private double leastAllowed(int from, int to) {
        double least = Double.POSITIVE_INFINITY;
        for (int v = from; v < to; v++) {
            if (!excludesZero(v)) {
                least = lower(v) < 0 ? Math.min(least, -lower(v) / unit(v)) : least;
                least = upper(v) > 0 ? Math.min(least, upper(v) / unit(v)) : least;
            }
        }
        return least;
    }
}
