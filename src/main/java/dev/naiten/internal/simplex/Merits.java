package dev.naiten.internal.simplex;

/** Finds the candidate of greatest merit. Only the blocks that changed since the last search are scanned again. */
final class Merits {
    static final int NONE = -1;

    private static final int BLOCK_SHIFT = 6;

    /** Puts a candidate behind all that were not postponed. */
    private static final double POSTPONEMENT = 1e-100;

    private final double[] merit;
    private final double[] bestOfBlock;
    private final boolean[] changed;

    Merits(int candidates) {
        merit = new double[candidates];
        bestOfBlock = new double[(candidates >> BLOCK_SHIFT) + 1];
        changed = new boolean[bestOfBlock.length];
    }

    /** A merit of zero withdraws the candidate. */
    void set(int candidate, double value) {
        if (merit[candidate] != value) {
            merit[candidate] = value;
            changed[candidate >> BLOCK_SHIFT] = true;
        }
    }

    /** Sends a candidate to the back until its merit is next set. Returns false if it is already there. */
    boolean postpone(int candidate) {
        if (merit[candidate] < Math.sqrt(POSTPONEMENT)) {
            return false;
        }
        set(candidate, merit[candidate] * POSTPONEMENT);
        return true;
    }

    /** Returns the best candidate, or {@link #NONE}. */
    int best() {
        int block = 0;
        for (int b = 0; b < changed.length; b++) {
            if (changed[b]) {
                changed[b] = false;
                int best = bestIn(b);
                bestOfBlock[b] = best == NONE ? 0 : merit[best];
            }
            if (bestOfBlock[b] > bestOfBlock[block]) {
                block = b;
            }
        }
        return bestIn(block);
    }

    private int bestIn(int block) {
        int best = NONE;
        double greatest = 0;
        for (int k = block << BLOCK_SHIFT, end = Math.min(merit.length, (block + 1) << BLOCK_SHIFT); k < end; k++) {
            if (merit[k] > greatest) {
                greatest = merit[k];
                best = k;
            }
        }
        return best;
    }
}
