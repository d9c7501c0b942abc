package dev.naiten.internal.cholesky;

/** The innermost loops of the dense work, which exist in plain Java and for the Vector API. */
interface Kernel {
    /** Returns the width of a chunk of columns. */
    int lanes();

    /** Does {@link Product#TILE_ROWS} rows, {@code step} apart, for the whole strip that begins at {@code chunk}. */
    void subtractTile(Product product, int row, int step, int chunk);

    /** Does {@link Product#TILE_ROWS} rows, {@code step} apart, for one chunk. */
    void subtractNarrowTile(Product product, int row, int step, int chunk);

    /** Sets {@code byRow} to the slab times {@code byColumn}. */
    void multiply(Slab slab);

    /** Subtracts the slab's transpose times {@code byRow} from {@code byColumn}. */
    void subtractTransposed(Slab slab);
}
