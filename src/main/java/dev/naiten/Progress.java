package dev.naiten;

/**
 * The state of a solve after one iteration. Objectives are in the model's own sense. The residuals are relative, and
 * are the method's own view of the presolved and scaled model. What a method does not have is NaN.
 *
 * @param iteration the iterations spent so far
 * @param primalObjective the objective at the current values
 * @param dualObjective the objective of the current duals
 * @param primalResidual how far the values are from feasible
 * @param dualResidual how far the duals are from feasible
 * @param mu the mean complementarity product
 * @param step the length of the step that led here
 * @param seconds the time since the solve began
 */
public record Progress(
        int iteration,
        double primalObjective,
        double dualObjective,
        double primalResidual,
        double dualResidual,
        double mu,
        double step,
        double seconds) {}
