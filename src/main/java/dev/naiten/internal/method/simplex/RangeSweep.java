package dev.naiten.internal.method.simplex;

import dev.naiten.internal.core.SparseMatrix;
import dev.naiten.internal.method.simplex.lu.BitQueue;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Follows the changes at many nodes of a {@link Network} to their ends at once. Where each of them reaches most nodes,
 * they share the search, and the arithmetic is in loops that the compiler vectorises.
 *
 * <p>A node adds its rates to those that it feeds, unless they are many. They would all wait with rates of their own,
 * out of the cache. So such a node keeps its rates, and each of them reads these in its turn.
 */
final class RangeSweep {
    private static final int WIDEST = 256;

    /** This bounds the memory, at 24 bytes a lane. */
    private static final int MOST_LANES = 1 << 21;

    private static final int MANY_EDGES = 64;

    /** The number of changes that one sweep can follow. */
    final int width;

    private final SparseMatrix edges;

    /** Column r holds the edges into r from the nodes that keep their rates. */
    private final SparseMatrix fromKeepers;

    private final int[] keepers;
    private final AllowableRange[] limits;
    private final Lanes[] lanes;
    private final ArrayDeque<Lanes> spare = new ArrayDeque<>();
    private final BitQueue queue;
    private long work;

    /** Takes edges that all lead to later nodes, and the limit of each node. */
    RangeSweep(SparseMatrix edges, AllowableRange[] limits) {
        this.edges = edges;
        this.limits = limits;
        keepers = IntStream.range(0, limits.length).filter(this::keeps).toArray();
        fromKeepers = edges.select(keepers).transpose();
        width = Math.min(WIDEST, MOST_LANES / (WIDEST + keepers.length + mostWaiting()));
        lanes = new Lanes[limits.length];
        queue = new BitQueue(limits.length);
    }

    private boolean keeps(int r) {
        return edges.length(r) >= MANY_EDGES;
    }

    /** Returns the most nodes that can have been added to and not yet passed. */
    private int mostWaiting() {
        var reached = new boolean[limits.length];
        int waiting = 0;
        int most = 0;
        for (int r = 0; r < limits.length; r++) {
            for (int p = edges.start[r]; !keeps(r) && p < edges.start[r + 1]; p++) {
                waiting += reached[edges.index[p]] ? 0 : 1;
                reached[edges.index[p]] = true;
            }
            most = Math.max(most, waiting);
            waiting -= reached[r] ? 1 : 0;
        }
        return most;
    }

    /** Returns the range of each source. */
    AllowableRange[] ranges(int[] sources) {
        double[] down = new double[sources.length];
        double[] up = new double[sources.length];
        Arrays.fill(down, Double.POSITIVE_INFINITY);
        Arrays.fill(up, Double.POSITIVE_INFINITY);
        for (int n = 0; n < sources.length; n++) {
            queue.add(sources[n]);
            lanesOf(sources[n]).startAt(n);
        }
        for (int r = queue.take(0); r != BitQueue.NONE; r = queue.take(r)) {
            readKeepers(r);
            boolean moves = lanes[r].settle();
            if (moves) {
                narrow(lanes[r].rate, limits[r], down, up);
                pass(r);
            }
            if (!moves || !keeps(r)) {
                release(r);
            }
            work += 1 + edges.length(r);
        }
        Arrays.stream(keepers).filter(r -> lanes[r] != null).forEach(this::release);
        var ranges = new AllowableRange[sources.length];
        Arrays.setAll(ranges, n -> new AllowableRange(down[n], up[n]));
        return ranges;
    }

    /** Returns the number of nodes and edges visited. */
    long work() {
        return work;
    }

    private static void narrow(double[] rate, AllowableRange limit, double[] down, double[] up) {
        if (limit.equals(AllowableRange.UNLIMITED)) {
            return;
        }
        double rise = limit.up();
        double fall = limit.down();
        for (int n = 0; n < down.length; n++) {
            double speed = Math.abs(rate[n]);
            double ahead = rate[n] > 0 ? rise : fall;
            double behind = rate[n] > 0 ? fall : rise;
            if (ahead < up[n] * speed) {
                up[n] = ahead / speed;
            }
            if (behind < down[n] * speed) {
                down[n] = behind / speed;
            }
        }
    }

    private void readKeepers(int r) {
        for (int p = fromKeepers.start[r]; p < fromKeepers.start[r + 1]; p++) {
            Lanes kept = lanes[keepers[fromKeepers.index[p]]];
            if (kept != null) {
                lanesOf(r).add(kept, fromKeepers.value[p], Rates.jitter(edges.entries() + p));
            }
        }
    }

    private void pass(int r) {
        for (int p = edges.start[r]; p < edges.start[r + 1]; p++) {
            queue.add(edges.index[p]);
            if (!keeps(r)) {
                lanesOf(edges.index[p]).add(lanes[r], edges.value[p], Rates.jitter(p));
            }
        }
    }

    private Lanes lanesOf(int r) {
        if (lanes[r] == null) {
            lanes[r] = spare.isEmpty() ? new Lanes(width) : spare.pop();
        }
        return lanes[r];
    }

    private void release(int r) {
        spare.push(lanes[r]);
        lanes[r] = null;
    }
}
