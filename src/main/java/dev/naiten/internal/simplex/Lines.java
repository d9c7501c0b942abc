package dev.naiten.internal.simplex;

import java.util.Arrays;

/** The rows, or the columns, of a changing sparse matrix. A line that outgrows its room moves to the end. */
final class Lines {
    private static final int SPARE = 4;

    final int[] start;
    final int[] end;
    int[] index;
    double[] value;

    private final int[] limit;
    private int used;

    Lines(int lines) {
        start = new int[lines];
        end = new int[lines];
        limit = new int[lines];
        index = new int[lines];
        value = new double[lines];
    }

    void clear() {
        Arrays.fill(start, 0);
        Arrays.fill(end, 0);
        Arrays.fill(limit, 0);
        used = 0;
    }

    int length(int line) {
        return end[line] - start[line];
    }

    /** Empties a line and gives it room for so many entries. */
    void open(int line, int room) {
        if (used + room > index.length) {
            index = Arrays.copyOf(index, 2 * (used + room));
            value = Arrays.copyOf(value, index.length);
        }
        start[line] = used;
        end[line] = used;
        used += room;
        limit[line] = used;
    }

    void append(int line, int i, double entry) {
        if (end[line] == limit[line]) {
            enlarge(line);
        }
        int p = end[line]++;
        index[p] = i;
        value[p] = entry;
    }

    private void enlarge(int line) {
        int from = start[line];
        int length = length(line);
        open(line, 2 * length + SPARE);
        System.arraycopy(index, from, index, start[line], length);
        System.arraycopy(value, from, value, start[line], length);
        end[line] += length;
    }

    /** Returns where an entry is stored. It must exist. */
    int find(int line, int i) {
        int p = start[line];
        while (index[p] != i) {
            p++;
        }
        return p;
    }

    /** Removes an entry, which must exist, and returns its value. */
    double remove(int line, int i) {
        int p = find(line, i);
        double entry = value[p];
        removeAt(line, p);
        return entry;
    }

    /** Overwrites the entry stored at {@code p} with the last of its line. */
    void removeAt(int line, int p) {
        int last = --end[line];
        index[p] = index[last];
        value[p] = value[last];
    }

    /** Empties a line, and removes its entries from the lines that cross it. */
    void erase(int line, Lines crossing) {
        for (int p = start[line]; p < end[line]; p++) {
            crossing.remove(index[p], line);
        }
        end[line] = start[line];
    }

    /** Becomes the transpose of a square matrix, and returns the number of entries. */
    int transpose(Lines other) {
        int lines = start.length;
        int[] lengths = new int[lines];
        for (int j = 0; j < lines; j++) {
            for (int p = other.start[j]; p < other.end[j]; p++) {
                lengths[other.index[p]]++;
            }
        }
        used = 0;
        for (int i = 0; i < lines; i++) {
            open(i, lengths[i]);
        }
        for (int j = 0; j < lines; j++) {
            for (int p = other.start[j]; p < other.end[j]; p++) {
                append(other.index[p], j, other.value[p]);
            }
        }
        return used;
    }
}
