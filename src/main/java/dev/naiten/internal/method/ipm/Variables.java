package dev.naiten.internal.method.ipm;

import dev.naiten.internal.core.GeometricScaling;
import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.runtime.Loops;
import java.util.function.IntPredicate;

/** An LP's columns, and after them a slack for each row, with their bounds and their units under a scaling. */
record Variables(Lp lp, GeometricScaling scaling) {
    int count() {
        return lp.columns() + lp.rows();
    }

    int count(IntPredicate kind, Loops loops) {
        return (int) loops.sum(count(), (from, to) -> {
            int found = 0;
            for (int v = from; v < to; v++) {
                found += kind.test(v) ? 1 : 0;
            }
            return found;
        });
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
        double forced = loops.sum(count(), this::forcedSum);
        double leastAllowed =
                loops.fold(count(), 1, Math::min, (from, to, least) -> least[0] = leastAllowed(from, to))[0];
        return Math.max(forced / Math.max(1, count(this::excludesZero, loops)), leastAllowed);
    }

    private boolean excludesZero(int v) {
        return lower(v) > 0 || upper(v) < 0;
    }

    private double forcedSum(int from, int to) {
        double sum = 0;
        for (int v = from; v < to; v++) {
            sum += excludesZero(v) ? Math.max(lower(v), -upper(v)) / unit(v) : 0;
        }
        return sum;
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
