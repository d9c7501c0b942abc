package dev.naiten.internal.core;

import dev.naiten.model.Model;

/**
 * Minimise {@code cost'x + constant} subject to {@code rowLower <= Ax <= rowUpper} and {@code lower <= x <= upper}.
 * The arrays are shared and never written. No lower bound exceeds its upper bound.
 */
public final class Lp {
    public final SparseMatrix a;
    public final double[] cost;
    public final double constant;
    public final double[] lower;
    public final double[] upper;
    public final double[] rowLower;
    public final double[] rowUpper;

    public Lp(
            SparseMatrix a,
            double[] cost,
            double constant,
            double[] lower,
            double[] upper,
            double[] rowLower,
            double[] rowUpper) {
        this.a = a;
        this.cost = cost;
        this.constant = constant;
        this.lower = lower;
        this.upper = upper;
        this.rowLower = rowLower;
        this.rowUpper = rowUpper;
    }

    /** Returns the model as a minimisation: an objective to maximise is negated. */
    public static Lp of(Model model) {
        int sign = model.sense().sign();
        double[] cost = model.costs();
        for (int j = 0; j < cost.length; j++) {
            cost[j] *= sign;
        }
        return new Lp(
                SparseMatrix.of(model.matrix()),
                cost,
                sign * model.constant(),
                model.variableLowerBounds(),
                model.variableUpperBounds(),
                model.constraintLowerBounds(),
                model.constraintUpperBounds());
    }

    public Lp withoutCosts() {
        return new Lp(a, new double[cost.length], 0, lower, upper, rowLower, rowUpper);
    }

    public int rows() {
        return a.rows;
    }

    public int columns() {
        return a.columns;
    }
}
