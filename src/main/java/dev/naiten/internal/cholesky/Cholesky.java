package dev.naiten.internal.cholesky;

/** Factors symmetric matrices that share one {@link LowerPattern}. Nothing large is allocated after construction. */
public interface Cholesky {
    /**
     * Factors the matrix whose entries align with the pattern, leaving them unchanged.
     *
     * @return false if a pivot was beyond repair; {@link #solve} must then wait for a factorisation that succeeds
     */
    boolean factor(double[] values);

    /** Overwrites the first {@code count} right-hand sides, which are in elimination order, with their solutions. */
    void solve(double[][] vectors, int count);
}
