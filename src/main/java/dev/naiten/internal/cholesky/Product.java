package dev.naiten.internal.cholesky;

/**
 * The operands of {@code C -= A B}, laid out for a {@link Kernel}. One instance is refilled for each product.
 *
 * <p>{@code A} is read in place, by rows. The columns of {@code B} come in chunks, each as wide as a vector, and a
 * kernel takes a strip of {@link #STRIP_CHUNKS} chunks at once. Each row and each chunk may go anywhere in {@code C}, so a sparse
 * update needs no pass of its own to scatter the result.
 */
final class Product {
    /** With three chunks, twelve sums and their four operands fill the sixteen registers of the smallest machines. */
    static final int TILE_ROWS = 4;

    static final int STRIP_CHUNKS = 3;

    static final int MAX_LANES = 8;

    /** The columns of {@code B} that are packed together: a multiple of every kernel's strip. */
    static final int BAND = STRIP_CHUNKS * MAX_LANES;

    /** Rows of {@code A} that stay in the second cache while every strip passes over them. */
    final int BLOCK_ROWS = Integer.getInteger("BR", 64);

    final Kernel kernel;
    final int lanes;

    /** Row {@code i} of {@code A} begins at {@code a[aStart + i * aStride]}. Whole tiles are read. */
    double[] a;

    int aStart;
    int aStride;
    int depth;

    /** Each band is a row-major block of {@link #depth} rows. */
    final double[] b;

    /** Chunk {@code j} of row {@code i} of the result is subtracted at {@code c[rowAt[i] + chunkAt[j]]}. */
    double[] c;

    int[] rowAt;
    int[] chunkAt;

    /** Makes room for a {@code B} of this many rows and columns. */
    Product(Kernel kernel, int maxDepth, int maxColumns) {
        this.kernel = kernel;
        lanes = kernel.lanes();
        b = new double[(maxDepth + TILE_ROWS) * (maxColumns + BAND)];
    }

    void left(double[] values, int start, int stride) {
        a = values;
        aStart = start;
        aStride = stride;
    }

    void into(double[] values, int[] rowOffsets, int[] chunkOffsets) {
        c = values;
        rowAt = rowOffsets;
        chunkAt = chunkOffsets;
    }

    /** Returns where a chunk's first row is in {@link #b}. */
    int packedAt(int chunk) {
        int column = chunk * lanes;
        return column / BAND * BAND * depth + column % BAND;
    }

    /**
     * Returns the distance between the rows of a tile that covers {@code rows} rows with the fewest tiles. Rows far
     * apart make separate streams through memory; neighbours read in turn would defeat the processor's prefetching.
     */
    static int tileStep(int rows) {
        return (rows + TILE_ROWS - 1) / TILE_ROWS;
    }

    /** Multiplies rows {@code from} up to {@code to}, rounded up to whole tiles, by one strip or what is left of it. */
    void subtractStrip(int from, int to, int firstChunk, int chunksLeft) {
        int step = tileStep(to - from);
        for (int row = from; row < from + step; row++) {
            if (chunksLeft >= STRIP_CHUNKS) {
                kernel.subtractTile(this, row, step, firstChunk);
            } else {
                kernel.subtractNarrowTile(this, row, step, firstChunk);
                if (chunksLeft > 1) {
                    kernel.subtractNarrowTile(this, row, step, firstChunk + 1);
                }
            }
        }
    }
}
