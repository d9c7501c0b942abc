package dev.naiten.internal.ipm;

/** Where a variable lies over all optimal solutions. The public positions match these by name. */
public enum Position {
    OFF_BOUNDS,
    AT_LOWER,
    AT_UPPER,
    FIXED,
    UNDECIDED
}
