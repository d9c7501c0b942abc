package dev.naiten.internal.ipm;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.Stopped;
import java.util.Arrays;

/**
 * Reads the strictly complementary partition off the end of the central path.
 *
 * <p>In each pair one member stays above a constant while the other falls like mu. So the affine direction, which aims
 * at mu = 0, takes all of one member and none of the other, whatever their units: these are Tapia's indicators. A pair
 * is decided when two readings, at different mu, both say so clearly.
 */
final class Indicators {
    /** The largest relative change in the member that stays. */
    private static final double CLEAR = 0.05;

    private static final double FALL_BETWEEN_READINGS = 0.1;
    private static final int MOST_READINGS = 7;

    private enum Reading {
        POSITIVE,
        ZERO,
        UNCLEAR
    }

    private final Embedding point;
    private Reading[] best;
    private int leastUndecided;

    private Indicators(Embedding point) {
        this.point = point;
        this.best = new Reading[point.pairs - 1];
        this.leastUndecided = best.length;
        Arrays.fill(best, Reading.UNCLEAR);
    }

    /** Follows the path on from an optimum, and returns the position of each variable and then of each row. */
    static Position[] partition(Embedding point, Directions directions, StepRule rule, Budget budget) {
        var indicators = new Indicators(point);
        try {
            indicators.follow(directions, rule, budget);
        } catch (Stopped stop) {
            // The optimum is already proved, so a limit only leaves more pairs undecided.
        }
        return indicators.positions();
    }

    private void follow(Directions directions, StepRule rule, Budget budget) {
        Reading[] previous = best;
        double nextMu = point.mu;
        for (int readings = 0; readings < MOST_READINGS && leastUndecided > 0; ) {
            budget.beginIteration();
            if (!directions.update()) {
                return;
            }
            if (point.mu <= nextMu) {
                Reading[] current = read(directions.affine);
                keepIfBest(previous, current);
                previous = current;
                nextMu = FALL_BETWEEN_READINGS * point.mu;
                readings++;
            }
            double before = point.mu;
            rule.step(point, directions);
            // A path that no longer falls at the short step's rate has run into rounding.
            if (!(point.mu < before * (1 - CLEAR / Math.sqrt(point.pairs)))) {
                return;
            }
        }
    }

    private Reading[] read(Direction affine) {
        var readings = new Reading[best.length];
        double tauChange = affine.primal[point.pairs - 1];
        for (int k = 0; k < readings.length; k++) {
            boolean primalStays = Math.abs(affine.primal[k] - tauChange) <= CLEAR;
            boolean dualStays = Math.abs(affine.dual[k] - tauChange) <= CLEAR;
            readings[k] = primalStays == dualStays ? Reading.UNCLEAR : primalStays ? Reading.POSITIVE : Reading.ZERO;
        }
        return readings;
    }

    private void keepIfBest(Reading[] previous, Reading[] current) {
        var agreed = new Reading[current.length];
        int undecided = 0;
        for (int k = 0; k < agreed.length; k++) {
            agreed[k] = previous[k] == current[k] ? current[k] : Reading.UNCLEAR;
            undecided += agreed[k] == Reading.UNCLEAR ? 1 : 0;
        }
        if (undecided <= leastUndecided) {
            leastUndecided = undecided;
            best = agreed;
        }
    }

    private Position[] positions() {
        StandardForm lp = point.lp;
        var positions = new Position[lp.variables()];
        Arrays.fill(positions, Position.FIXED);
        for (int j = 0; j < point.columns; j++) {
            Reading near = best[j];
            Reading far = j < lp.u.length ? best[point.columns + j] : Reading.POSITIVE;
            int variable = lp.variableOf(j);
            if (lp.isFree(variable)) {
                positions[variable] = Position.OFF_BOUNDS;
            } else {
                positions[variable] = lp.raises(j) ? position(near, far) : position(far, near);
            }
        }
        return positions;
    }

    private static Position position(Reading aboveLower, Reading belowUpper) {
        if (aboveLower == Reading.POSITIVE && belowUpper == Reading.POSITIVE) {
            return Position.OFF_BOUNDS;
        }
        if ((aboveLower == Reading.ZERO) == (belowUpper == Reading.ZERO)) {
            return Position.UNDECIDED;
        }
        return aboveLower == Reading.ZERO ? Position.AT_LOWER : Position.AT_UPPER;
    }
}
