package dev.naiten.model;

/** The direction in which the objective improves. */
public enum Sense {
    /** Smaller is better. */
    MINIMIZE,
    /** Larger is better. */
    MAXIMIZE;

    /** Returns the factor, 1 or -1, that turns the objective into one to minimise. */
    public int sign() {
        return this == MINIMIZE ? 1 : -1;
    }
}
