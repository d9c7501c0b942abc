package dev.naiten.internal.method.simplex;

import java.util.Arrays;

/** For each change of a {@link RangeSweep}: its rate at one node, and what {@link Rates} needs to tell that from noise. */
final class Lanes {
    final double[] rate;
    private final double[] terms;
    private final double[] drift;

    /** The number of terms in each sum. With none, the arrays still hold those of another node. */
    private int count;

    Lanes(int width) {
        rate = new double[width];
        terms = new double[width];
        drift = new double[width];
    }

    /** Begins the sums of the node at which one change starts. */
    void startAt(int lane) {
        Arrays.fill(rate, 0);
        Arrays.fill(terms, 0);
        Arrays.fill(drift, 0);
        rate[lane] = 1;
        count = 1;
    }

    void add(Lanes from, double weight, double jitter) {
        double[] speed = from.rate;
        double[] error = from.drift;
        if (count++ == 0) {
            for (int n = 0; n < speed.length; n++) {
                double term = weight * speed[n];
                rate[n] = term;
                terms[n] = Math.abs(term);
                drift[n] = weight * error[n] + jitter * term;
            }
            return;
        }
        for (int n = 0; n < speed.length; n++) {
            double term = weight * speed[n];
            rate[n] += term;
            terms[n] += Math.abs(term);
            drift[n] += weight * error[n] + jitter * term;
        }
    }

    /** Ends the sums, zeroes those that are noise, and tells whether any may be left. One term cannot cancel. */
    boolean settle() {
        boolean moves = count == 1;
        for (int n = 0; count > 1 && n < rate.length; n++) {
            if (Rates.isNoise(rate[n], terms[n], drift[n])) {
                rate[n] = 0;
                drift[n] = 0;
            } else {
                moves = true;
            }
        }
        count = 0;
        return moves;
    }
}
