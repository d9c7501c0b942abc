package dev.naiten.internal.presolve;

/** Tells rounding error from data. Every test is relative, so that it means the same in any units. */
final class Rounding {
    /** A result this much smaller than the terms that made it is taken for zero. */
    private static final double NOISE = 1e-13;

    private Rounding() {}

    /** Returns {@code value}, or zero if it is only what rounding left of terms as large as {@code scale}. */
    static double clean(double value, double scale) {
        return Math.abs(value) <= NOISE * scale && Double.isFinite(value) ? 0 : value;
    }

    /** Returns {@code a + b}, and exactly zero if they cancel. */
    static double sum(double a, double b) {
        return clean(a + b, Math.abs(a));
    }

    /** Tells whether {@code a >= b} but for rounding. */
    static boolean atLeast(double a, double b) {
        return a >= b || sum(a, -b) == 0;
    }

    static double clamp(double value, double lower, double upper) {
        return Math.max(lower, Math.min(value, upper));
    }
}
