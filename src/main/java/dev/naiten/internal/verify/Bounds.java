package dev.naiten.internal.verify;

/** The bounds of all variables, or of all constraints. */
final class Bounds {
    final double[] lower;
    final double[] upper;

    Bounds(double[] lower, double[] upper) {
        this.lower = lower;
        this.upper = upper;
    }

    /** Returns the bound that a multiplier leans on: the lower if it is positive, the upper if negative. */
    double leanedOn(int k, double multiplier) {
        return multiplier > 0 ? lower[k] : multiplier < 0 ? upper[k] : 0;
    }

    /** Tells whether a multiplier leans on a bound that is not there. */
    boolean isLoose(int k, double multiplier) {
        return Double.isInfinite(leanedOn(k, multiplier));
    }

    /** Tells whether moving in a direction for ever would cross a bound. */
    boolean blocks(int k, double direction) {
        return direction != 0 && !isLoose(k, -direction);
    }

    double clamp(int k, double value) {
        return Math.max(lower[k], Math.min(upper[k], value));
    }
}
