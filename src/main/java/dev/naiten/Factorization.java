package dev.naiten;

/** The sparse Cholesky factorisation used on the CPU. */
public enum Factorization {
    /** Chosen from the symbolic analysis. */
    AUTO,
    /** Naiten's own: supernodal, threaded, and able to repair pivots. */
    SUPERNODAL,
    /** EJML's, with Naiten's ordering. */
    EJML
}
