package dev.naiten;

/** A part of a solve whose time is measured. No moment counts twice, so the parts add up to the whole. */
public enum Phase {
    /** Presolve and scaling. */
    PRESOLVE,
    /** Ordering, symbolic analysis, and setting up the device. */
    ANALYSE,
    /** Forming the normal matrix. */
    ASSEMBLE,
    /** Factoring it. */
    FACTOR,
    /** Triangular solves, products with A, and refinement. */
    SOLVE,
    /** Copying vectors to and from the device. */
    TRANSFER,
    /** The method's own work: step lengths and updates, or simplex pivots. */
    ITERATE,
    /** Moving from an interior optimum to a vertex. */
    CROSSOVER,
    /** Postsolve, and the check on the user's model. */
    VERIFY
}
