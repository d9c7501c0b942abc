package dev.naiten.internal.cholesky;

/** The innermost loops of the dense work, which exist in plain Java and for the Vector API. */
interface Kernel {
    /** Returns the width of a chunk of columns. */
    int lanes();

    /** Does {@link Product#TILE_ROWS} rows of a product for the whole strip that begins at {@code chunk}. */
    void subtractTile(Product product, int row, int chunk);

    /** Does {@link Product#TILE_ROWS} rows of a product for one chunk. */
    void subtractNarrowTile(Product product, int row, int chunk);
}
