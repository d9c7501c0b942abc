package dev.naiten.internal.cholesky;

import static dev.naiten.internal.cholesky.Product.BAND;
import static dev.naiten.internal.cholesky.Product.STRIP_CHUNKS;
import static dev.naiten.internal.cholesky.Product.TILE_ROWS;

import java.util.Arrays;

/**
 * Subtracts one panel's share of {@code L D L'} from a later panel. Each worker has its own.
 *
 * <p>The source reaches only some of the target's columns. Either they are packed with zeros in the gaps, and the
 * kernel writes straight into the target; or they are packed tightly, and the result is scattered from a buffer.
 */
final class PanelUpdate {
    /** The time to scatter one entry, and to write one chunk, in multiply-adds of a chunk. */
    private final int SCATTER_COST = Integer.getInteger("SC", 3);

    private static final int WRITE_COST = 3;

    private final Structure structure;
    private final double[] pivot;
    private final Panels panels;
    private final Product product;

    /** For each column that the source reaches: its place in the target, and among the packed columns. */
    private final int[] targetColumn;

    private final int[] slot;

    /** For each chunk: where it is written, and the first row that it needs, the rest being above the diagonal. */
    private final int[] chunkAt;

    private final int[] chunkFirstRow;
    private final int[] targetRowAt;
    private final int[] bufferRowAt;

    /** All zero between uses. */
    private final double[] buffer;

    private int columns;
    private int chunks;

    PanelUpdate(Structure structure, Pivots pivots, Panels panels, Product product) {
        int maxWidth = panels.maxWidth;
        this.panels = panels;
        this.structure = structure;
        this.pivot = pivots.value;
        this.product = product;
        targetColumn = new int[maxWidth];
        slot = new int[maxWidth];
        chunkAt = new int[maxWidth];
        chunkFirstRow = new int[maxWidth];
        targetRowAt = new int[panels.maxHeight + TILE_ROWS];
        bufferRowAt = new int[panels.maxHeight + TILE_ROWS];
        int stride = maxWidth + product.lanes;
        buffer = new double[product.lanes == 1 ? 0 : product.BLOCK_ROWS * stride];
        for (int i = 0; i < bufferRowAt.length; i++) {
            bufferRowAt[i] = i % product.BLOCK_ROWS * stride;
        }
    }

    /** Applies an update to the panel of {@code target}, whose row {@code i} begins at {@code rowAt[i]}. */
    void subtract(int target, int update, int[] rowAt) {
        double[] panel = panels.of(target);
        int source = structure.source[update];
        int from = structure.sourceFrom[update];
        int rows = structure.rowStart[source + 1] - from;
        columns = structure.sourceTo(update, target) - from;
        product.depth = structure.width[source];
        product.left(panels.of(source), (from - structure.rowStart[source]) * product.depth, product.depth);
        locate(target, from, rows, rowAt);
        boolean direct = planChunks();
        pack(structure.first[source]);
        product.into(direct ? panel : buffer, direct ? targetRowAt : bufferRowAt, chunkAt);
        for (int block = 0; block < rows; block += product.BLOCK_ROWS) {
            int end = Math.min(rows, block + product.BLOCK_ROWS);
            for (int chunk = 0; chunk < chunks; chunk += STRIP_CHUNKS) {
                product.subtractStrip(Math.max(block, chunkFirstRow[chunk]), end, chunk, chunks - chunk);
            }
            if (!direct) {
                scatter(block, end, panel);
            }
        }
    }

    private void locate(int target, int from, int rows, int[] rowAt) {
        int[] row = structure.row;
        for (int j = 0; j < columns; j++) {
            targetColumn[j] = row[from + j] - structure.first[target];
        }
        for (int i = 0; i < rows; i++) {
            targetRowAt[i] = rowAt[row[from + i]];
        }
        // The last tile's surplus rows are the source's spare rows, which are zero, so they may go anywhere.
        Arrays.fill(targetRowAt, rows, rows + TILE_ROWS, structure.height(target) * structure.width[target]);
    }

    /** Chooses the cheaper packing, and returns whether the kernel can write into the target itself. */
    private boolean planChunks() {
        cover(true);
        int tightChunks = (columns + product.lanes - 1) / product.lanes;
        if ((chunks - tightChunks) * (product.depth + WRITE_COST) <= columns * SCATTER_COST) {
            return true;
        }
        cover(false);
        return false;
    }

    /** Covers the columns with chunks, from the left. */
    private void cover(boolean keepGaps) {
        chunks = 0;
        int chunkStart = -product.lanes;
        for (int j = 0; j < columns; j++) {
            int column = keepGaps ? targetColumn[j] : j;
            if (column >= chunkStart + product.lanes) {
                chunkStart = column;
                chunkAt[chunks] = column;
                chunkFirstRow[chunks++] = j - j % TILE_ROWS;
            }
            slot[j] = product.packedAt(chunks - 1) + column - chunkStart;
        }
    }

    /** Packs {@code D L'} for the source's rows that are columns of the target. */
    private void pack(int firstPivot) {
        double[] a = product.a;
        double[] b = product.b;
        int depth = product.depth;
        if (columns < chunks * product.lanes) {
            Arrays.fill(b, 0, (chunks * product.lanes + BAND - 1) / BAND * BAND * depth, 0);
        }
        for (int j = 0; j < columns; j++) {
            int start = product.aStart + j * depth;
            int packed = slot[j];
            for (int k = 0; k < depth; k++) {
                b[packed + k * BAND] = a[start + k] * pivot[firstPivot + k];
            }
        }
    }

    private void scatter(int from, int to, double[] panel) {
        for (int i = from; i < to; i++) {
            int rowAt = targetRowAt[i];
            int bufferAt = bufferRowAt[i];
            for (int j = 0; j < columns; j++) {
                panel[rowAt + targetColumn[j]] += buffer[bufferAt + j];
            }
        }
        Arrays.fill(buffer, 0, bufferRowAt[to - 1] + bufferRowAt[1], 0);
    }
}
