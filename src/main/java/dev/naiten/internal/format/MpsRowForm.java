package dev.naiten.internal.format;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A row's limits as MPS states them.
 *
 * @param type E, L or G
 * @param rhs the right-hand side
 * @param range the range, or null if the row has none
 * @param exact whether only the range's decimal digits, and not the nearest double, give the other limit exactly
 */
record MpsRowForm(String type, double rhs, BigDecimal range, boolean exact) {
    /** Requires {@code lower <= upper}. A free row is an L row, because readers discard further N rows. */
    static MpsRowForm of(double lower, double upper) {
        if (lower == Double.NEGATIVE_INFINITY) {
            return new MpsRowForm("L", Math.min(upper, NumberParser.INFINITE_BOUND), null, false);
        }
        if (upper == Double.POSITIVE_INFINITY) {
            return new MpsRowForm("G", lower, null, false);
        }
        return lower == upper ? new MpsRowForm("E", lower, null, false) : ranged(lower, upper);
    }

    /** Finds the shortest range from which a reader's own addition gives the other limit back. */
    private static MpsRowForm ranged(double lower, double upper) {
        BigDecimal width = new BigDecimal(upper).subtract(new BigDecimal(lower));
        for (int digits = 1; digits <= NumberText.MOST_DIGITS; digits++) {
            BigDecimal range = width.round(new MathContext(digits));
            if (NumberText.same(lower + range.doubleValue(), upper)) {
                return new MpsRowForm("G", lower, range, false);
            }
            if (NumberText.same(upper - range.doubleValue(), lower)) {
                return new MpsRowForm("L", upper, range, false);
            }
        }
        BigDecimal range = width.round(new MathContext(MpsRows.EXACT_RANGE_DIGITS));
        range = range.setScale(range.scale() + MpsRows.EXACT_RANGE_DIGITS - range.precision());
        return Math.abs(lower) <= Math.abs(upper)
                ? new MpsRowForm("G", lower, range, true)
                : new MpsRowForm("L", upper, range, true);
    }
}
