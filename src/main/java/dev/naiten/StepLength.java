package dev.naiten;

/** How far affine scaling and Karmarkar's method move along their direction. */
public enum StepLength {
    /** The step of the proofs: a fixed fraction of the radius of the inscribed ellipsoid. */
    SHORT,
    /** A fraction of the way to the boundary in affine scaling; a line search on the potential in Karmarkar's. */
    LONG
}
