package dev.naiten.internal.verify;

import dev.naiten.model.Model;

/**
 * The 1 in a relative residual {@code r / (1 + size)}. It shrinks with a model whose costs, or whose bounds, are all
 * tiny, since any point at all would otherwise pass.
 *
 * @param primal for the violation of a row
 * @param dual for a reduced cost
 * @param gap for the difference of the objectives
 */
public record Floors(double primal, double dual, double gap) {
    /** Numbers are tiny when the largest of them is below this. */
    private static final double TINY = 1e-3;

    public static Floors of(Model model) {
        double largestCost = largestFinite(model.costs());
        double largestBound = largestFinite(
                model.variableLowerBounds(),
                model.variableUpperBounds(),
                model.constraintLowerBounds(),
                model.constraintUpperBounds());
        return new Floors(floor(largestBound), floor(largestCost), floor(largestBound * largestCost));
    }

    private static double floor(double largest) {
        return largest > 0 ? Math.min(1, largest / TINY) : 1;
    }

    private static double largestFinite(double[]... arrays) {
        double largest = 0;
        for (double[] numbers : arrays) {
            for (double number : numbers) {
                largest = Double.isFinite(number) ? Math.max(largest, Math.abs(number)) : largest;
            }
        }
        return largest;
    }
}
