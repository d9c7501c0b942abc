package dev.naiten;

import java.io.Serializable;
import java.util.Arrays;

/** The vectors of a solution, in the model's own sense, and how well they passed the check. */
@SuppressWarnings("ArrayRecordComponent") // Solution hands out copies only.
record Evidence(
        double objective,
        double[] values,
        double[] activities,
        double[] duals,
        double[] reducedCosts,
        double[] ray,
        Residuals residuals)
        implements Serializable {

    static Evidence none(int rows, int columns) {
        double[] byRow = unknown(rows);
        double[] byColumn = unknown(columns);
        var residuals = new Residuals(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        return new Evidence(Double.NaN, byColumn, byRow, byRow, byColumn, new double[0], residuals);
    }

    /** Keeps the values and activities, and puts a ray in place of the duals. */
    Evidence withRay(double[] ray, double error) {
        return new Evidence(
                Double.NaN,
                values,
                activities,
                unknown(duals.length),
                unknown(reducedCosts.length),
                ray,
                new Residuals(residuals.primal(), Double.NaN, Double.NaN, error));
    }

    private static double[] unknown(int length) {
        double[] vector = new double[length];
        Arrays.fill(vector, Double.NaN);
        return vector;
    }
}
