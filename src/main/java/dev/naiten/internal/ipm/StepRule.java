package dev.naiten.internal.ipm;

/** What tells the path-following methods apart: where they start, and the step that they take. */
public abstract class StepRule {
    StepRule() {}

    /** Moves a new point, which is all ones, to the rule's own start. */
    abstract void start(Embedding point, LeastSquares estimate);

    /** Moves the point, using directions that are up to date, and returns the length of the step. */
    abstract double step(Embedding point, Directions directions);

    /** Returns the iterations after which the rule is taken to have failed. */
    abstract int iterationLimit(Embedding point, double tolerance);
}
