package dev.naiten.internal.cholesky;

import dev.naiten.internal.core.SolveFailure;

/** Refuses a factor that cannot fit, before it is allocated. */
final class Room {
    private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 8;
    private static final long MEGABYTE = 1L << 20;

    /** A heap fuller than this leaves the collector no room to work. */
    private static final double USABLE_SHARE = 0.9;

    private Room() {}

    /** Throws {@link SolveFailure} unless the heap can hold {@code bytes} and an array can be that long. */
    static void require(long entries, long bytes, long longestArray) {
        if (longestArray > LONGEST_ARRAY) {
            throw new SolveFailure(needs(entries, bytes) + ", and is too large for 32-bit indices whatever -Xmx is");
        }
        // What is in use now may be garbage, so only the heap's limit is a sure reason to refuse.
        if (bytes > USABLE_SHARE * Runtime.getRuntime().maxMemory()) {
            throw exhausted(entries, bytes);
        }
    }

    /** Returns the failure for a factor that does not fit beside what the heap already holds. */
    static SolveFailure exhausted(long entries, long bytes) {
        long limit = Runtime.getRuntime().maxMemory();
        long advised = limit + (long) (bytes / USABLE_SHARE);
        return new SolveFailure(needs(entries, bytes) + ", which does not fit in the heap of " + limit / MEGABYTE
                + " MB; give Java more with -Xmx" + megabytes(advised) + "m");
    }

    private static String needs(long entries, long bytes) {
        return "the Cholesky factor has " + entries + " entries and needs " + megabytes(bytes) + " MB";
    }

    private static long megabytes(long bytes) {
        return (bytes + MEGABYTE - 1) / MEGABYTE;
    }
}
