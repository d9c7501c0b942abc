package dev.naiten.internal.cholesky;

/**
 * The operands of {@code C -= A B}, laid out for a {@link Kernel}. One instance is refilled for each product.
 *
 * <p>{@code A} is read in place, by rows. The columns of {@code B} come in chunks, each as wide as a vector, and are
 * packed in strips of {@link #STRIP_CHUNKS} chunks. Each row and each chunk may go anywhere in {@code C}, so a sparse
 * update needs no pass of its own to scatter the result.
 */
final class Product {
    /** With three chunks, twelve sums and their four operands fill the sixteen registers of the smallest machines. */
    static final int TILE_ROWS = 4;

    static final int STRIP_CHUNKS = 3;

    /** A multiple of every kernel's strip width. */
    static final int MAX_STRIP_WIDTH = 24;

    final Kernel kernel;
    final int lanes;
    final int stripWidth;

    /** Row {@code i} of {@code A} begins at {@code a[aStart + i * aStride]}. Whole tiles are read. */
    double[] a;

    int aStart;
    int aStride;
    int depth;

    /** Row {@code k} of strip {@code s} of {@code B} begins at {@code b[s * stripStride + k * bStride]}. */
    final double[] b;

    int bStride;
    private int stripStride;

    /** Chunk {@code j} of row {@code i} of the result is subtracted at {@code c[rowAt[i] + chunkAt[j]]}. */
    double[] c;

    int[] rowAt;
    int[] chunkAt;

    /** Makes room for a {@code B} of this many rows and columns. */
    Product(Kernel kernel, int maxSize) {
        this.kernel = kernel;
        lanes = kernel.lanes();
        stripWidth = STRIP_CHUNKS * lanes;
        b = new double[(maxSize + TILE_ROWS) * (maxSize + MAX_STRIP_WIDTH)];
    }

    void left(double[] values, int start, int stride) {
        a = values;
        aStart = start;
        aStride = stride;
    }

    void packAs(int rowStride, int strideOfStrips) {
        bStride = rowStride;
        stripStride = strideOfStrips;
    }

    void into(double[] values, int[] rowOffsets, int[] chunkOffsets) {
        c = values;
        rowAt = rowOffsets;
        chunkAt = chunkOffsets;
    }

    /** Returns where a chunk's first row is in {@link #b}. */
    int packedAt(int chunk) {
        return chunk / STRIP_CHUNKS * stripStride + chunk % STRIP_CHUNKS * lanes;
    }

    /** Multiplies rows {@code from} up to {@code to}, in whole tiles, by the first chunks of the strip at one. */
    void subtractStrip(int from, int to, int firstChunk, int chunks) {
        if (chunks >= STRIP_CHUNKS) {
            for (int row = from; row < to; row += TILE_ROWS) {
                kernel.subtractTile(this, row, firstChunk);
            }
            return;
        }
        for (int row = from; row < to; row += TILE_ROWS) {
            for (int chunk = firstChunk; chunk < firstChunk + chunks; chunk++) {
                kernel.subtractNarrowTile(this, row, chunk);
            }
        }
    }
}
