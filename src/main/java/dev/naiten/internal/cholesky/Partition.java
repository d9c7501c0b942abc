package dev.naiten.internal.cholesky;

import dev.naiten.internal.ordering.Elimination;
import java.util.Arrays;

/**
 * Divides the columns of the factor into nodes. Short columns near the leaves of the elimination tree stay sparse, one
 * to a node. The rest form panels: paths in the tree that are stored as dense blocks, at the price of a few zeros.
 * Every ancestor of a panel is a panel, so the sparse columns can be numbered, and factored, first.
 */
final class Partition {
    /** A multiple of every kernel's tile width, and small enough for a packed strip to stay in the first cache. */
    static final int MAX_WIDTH = Integer.getInteger("W", 96);

    /** A supernode with this many entries is worth the bookkeeping of a panel. */
    private static final int PANEL_ENTRIES = Integer.getInteger("PE", 64);

    /** Writing a product into a panel costs as much as making it this much deeper. */
    private static final int WRITE_DEPTH = Integer.getInteger("WD", 4);

    /** Merging may lengthen a column by this share, and by {@link #FREE_PADDING} entries. */
    private static final double PADDING_SHARE = Integer.getInteger("PS", 30) / 100.0;

    private static final int FREE_PADDING = Integer.getInteger("FP", 2);

    /** The number of sparse columns, which are nodes {@code 0} to {@code sparse - 1}. */
    final int sparse;

    final int nodes;

    /** The first column of each node, and how many it has. */
    final int[] first;

    final int[] width;

    /** The node that holds each column. */
    final int[] nodeOf;

    private final Elimination tree;

    Partition(Elimination tree) {
        this.tree = tree;
        int[] panelWidth = panelWidths(denseColumns());
        int sparseColumns = tree.size;
        int panels = 0;
        for (int w : panelWidth) {
            sparseColumns -= w;
            panels += w > 0 ? 1 : 0;
        }
        sparse = sparseColumns;
        nodes = sparse + panels;
        first = new int[nodes];
        width = new int[nodes];
        nodeOf = new int[tree.size];
        int nextSparse = 0;
        int nextPanel = sparse;
        for (int column = 0; column < tree.size; ) {
            int node = panelWidth[column] > 0 ? nextPanel++ : nextSparse++;
            first[node] = column;
            width[node] = Math.max(1, panelWidth[column]);
            Arrays.fill(nodeOf, column, column + width[node], node);
            column += width[node];
        }
    }

    /** Returns the node's parent, or -1 for a root. */
    int parent(int node) {
        int column = tree.parent[first[node] + width[node] - 1];
        return column < 0 ? -1 : nodeOf[column];
    }

    /** Returns the number of rows that a node stores: a panel has its diagonal block, a sparse column no diagonal. */
    int height(int node) {
        int below = tree.count[first[node] + width[node] - 1] - 1;
        return node < sparse ? below : below + width[node];
    }

    /** Marks the last column of each supernode that is large, and every ancestor of one. */
    private boolean[] denseColumns() {
        boolean[] dense = new boolean[tree.size];
        long entries = 0;
        for (int column = 0; column < tree.size; column++) {
            entries = tree.count[column] + (continuesSupernode(column) ? entries : 0);
            dense[column] |= entries >= PANEL_ENTRIES;
            if (dense[column] && tree.parent[column] >= 0) {
                dense[tree.parent[column]] = true;
            }
        }
        return dense;
    }

    private boolean continuesSupernode(int column) {
        return column > 0 && tree.parent[column - 1] == column && tree.count[column - 1] == tree.count[column] + 1;
    }

    private int supernodeStart(int last) {
        int column = last;
        while (continuesSupernode(column)) {
            column--;
        }
        return column;
    }

    /** Returns the width of the panel that starts at each column, and zero where none does. */
    private int[] panelWidths(boolean[] dense) {
        int[] panelWidth = new int[tree.size];
        for (int last = tree.size - 1; last >= 0; last--) {
            if (dense[last]) {
                int start = relaxedStart(last);
                for (int column = start; column <= last; column += MAX_WIDTH) {
                    panelWidth[column] = Math.min(MAX_WIDTH, last + 1 - column);
                }
                last = start;
            }
        }
        return panelWidth;
    }

    /** Extends the supernode that ends at {@code last} down its chain of last children, while that pays. */
    private int relaxedStart(int last) {
        int start = supernodeStart(last);
        while (start > 0 && tree.parent[start - 1] == start) {
            int childStart = supernodeStart(start - 1);
            if (!worthMerging(start - childStart, tree.count[start - 1] - 1, last - start + tree.count[last])) {
                break;
            }
            start = childStart;
        }
        return start;
    }

    /** Weighs the flops on padding a child from {@code rows} to {@code paddedRows} against writing its update apart. */
    private static boolean worthMerging(int childWidth, double rows, double paddedRows) {
        double extra = childWidth * (paddedRows * paddedRows - rows * rows);
        return paddedRows <= rows * (1 + PADDING_SHARE) + FREE_PADDING && extra <= WRITE_DEPTH * rows * rows;
    }
}
