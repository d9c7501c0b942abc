package dev.naiten.internal.presolve;

import static dev.naiten.internal.presolve.LinkedMatrix.NONE;

import dev.naiten.internal.core.runtime.Loops;
import java.util.Arrays;

/** Finds the rows, or the columns, that are multiples of one another, by a hash that ignores scale and order. */
final class ParallelLines {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /** Gives each line 16 to 32 bits of the filter, so that about one in twenty passes it by chance. */
    private static final int LINES_PER_WORD = 2;

    private final LinkedMatrix.Lines lines;
    private final WorkLimit work;
    private final int[] hashes;
    private final int[] candidates;
    private final int[] table;
    private final double[] scattered;

    /** Hashes every line, and starts with no slot occupied. Each line has {@code width} positions. */
    ParallelLines(LinkedMatrix.Lines lines, int width, WorkLimit work, Loops loops) {
        this.lines = lines;
        this.work = work;
        hashes = new int[lines.count()];
        work.spend((int) loops.sum(hashes.length, this::hashAll));
        candidates = withRepeatedHash();
        table = new int[4 * Integer.highestOneBit(candidates.length + 1)];
        Arrays.fill(table, NONE);
        scattered = new double[candidates.length == 0 ? 0 : width];
    }

    /** Returns the entries read. */
    private int hashAll(int from, int to) {
        int entries = 0;
        for (int line = from; line < to; line++) {
            if (lines.length(line) > 0) {
                entries += lines.length(line);
                hashes[line] = hash(line);
            }
        }
        return entries;
    }

    /** Filters by two sets of bits, which stay in the cache where a table of all lines would not. */
    private int[] withRepeatedHash() {
        int words = Math.max(1, Integer.highestOneBit(hashes.length) / LINES_PER_WORD);
        long[] once = new long[words];
        long[] twice = new long[words];
        for (int line = 0; line < hashes.length; line++) {
            int word = wordOf(line, words);
            long bit = bitOf(line);
            twice[word] |= once[word] & bit;
            once[word] |= bit;
        }
        int[] found = new int[hashes.length];
        int count = 0;
        for (int line = 0; line < hashes.length; line++) {
            if ((twice[wordOf(line, words)] & bitOf(line)) != 0) {
                found[count++] = line;
            }
        }
        return Arrays.copyOf(found, count);
    }

    private int wordOf(int line, int words) {
        return hashes[line] & (words - 1);
    }

    /** The hash's top six bits choose the bit, and an empty line has none. */
    private long bitOf(int line) {
        return lines.length(line) == 0 ? 0 : 1L << (hashes[line] >>> (Integer.SIZE - 6));
    }

    /** Returns, in ascending order, all lines that are parallel to another, and a few that are not. */
    int[] candidates() {
        return candidates;
    }

    /** Returns the slot for the lines that are parallel to a candidate. */
    int slotOf(int line) {
        int slot = hashes[line] & (table.length - 1);
        while (table[slot] != NONE && (hashes[table[slot]] != hashes[line] || ratio(line, table[slot]) == 0)) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    /** Returns the line that stands for a slot, or {@code NONE}. */
    int occupant(int slot) {
        return table[slot];
    }

    void occupy(int slot, int line) {
        table[slot] = line;
    }

    /** Returns the factor that turns {@code base} into {@code line}, or zero if there is none. */
    double ratio(int line, int base) {
        if (lines.length(line) != lines.length(base)) {
            return 0;
        }
        work.spend(lines.length(line));
        for (int e = lines.first(line); e != NONE; e = lines.next(e)) {
            scattered[lines.index(e)] = lines.value(e);
        }
        int first = lines.first(base);
        double ratio = scattered[lines.index(first)] / lines.value(first);
        for (int e = first; e != NONE && ratio != 0; e = lines.next(e)) {
            if (Rounding.sum(scattered[lines.index(e)], -ratio * lines.value(e)) != 0) {
                ratio = 0;
            }
        }
        for (int e = lines.first(line); e != NONE; e = lines.next(e)) {
            scattered[lines.index(e)] = 0;
        }
        return ratio;
    }

    /** Mixes the pattern with the quotient of two weighted sums, cut to single precision to hide rounding. */
    private int hash(int line) {
        long pattern = 0;
        double numerator = 0;
        double denominator = 0;
        for (int e = lines.first(line); e != NONE; e = lines.next(e)) {
            long bits = mix(lines.index(e) + 1L);
            pattern += bits;
            numerator += lines.value(e) * (int) bits;
            denominator += lines.value(e) * (int) (bits >> Integer.SIZE);
        }
        return (int) (mix(pattern + Float.floatToIntBits((float) (numerator / denominator))) >> Integer.SIZE);
    }

    private static long mix(long key) {
        long bits = key * GOLDEN_RATIO;
        return (bits ^ (bits >>> Integer.SIZE)) * GOLDEN_RATIO;
    }
}
