package dev.naiten.internal.verify;

import dev.naiten.model.Model;
import java.util.Optional;

/** Measures how well vectors prove a verdict. Multipliers come in with the signs of a minimisation. */
public final class Verifier {
    /**
     * A sum below this share of its terms may be rounding alone. Such a gain proves no ray. Such a multiplier leans on
     * no bound, since a far one would magnify it into a gap that no solution could close.
     */
    private static final double ROUNDING = 1e-13;

    /** A constant that cancels the objective sharpens the gap test, but only down to this share of the costs' sum. */
    private static final double CANCELLATION = 1e-4;

    /** A bound this many times as large as the value stands in for infinity. */
    private static final double FAR = 1e5;

    private final Model model;
    private final int sign;
    private final double[] cost;
    private final Bounds columns;
    private final Bounds rows;
    private final Products matrix;
    private final Floors floors;

    /** Made for the first primal ray, which most solves never have. */
    private Products byRows;

    public Verifier(Model model) {
        this.model = model;
        this.sign = model.sense().sign();
        this.cost = model.costs();
        this.columns = new Bounds(model.variableLowerBounds(), model.variableUpperBounds());
        this.rows = new Bounds(model.constraintLowerBounds(), model.constraintUpperBounds());
        this.matrix = new Products(model.matrix());
        this.floors = Floors.of(model);
        for (int j = 0; j < cost.length; j++) {
            cost[j] *= sign;
        }
    }

    /** Describes the first lower bound that exceeds its upper bound. */
    public static Optional<String> crossedBounds(Model model) {
        double[] lower = model.variableLowerBounds();
        double[] upper = model.variableUpperBounds();
        for (int j = 0; j < lower.length; j++) {
            if (lower[j] > upper[j]) {
                return crossed("column", model.variableName(j), lower[j], upper[j]);
            }
        }
        lower = model.constraintLowerBounds();
        upper = model.constraintUpperBounds();
        for (int i = 0; i < lower.length; i++) {
            if (lower[i] > upper[i]) {
                return crossed("row", model.constraintName(i), lower[i], upper[i]);
            }
        }
        return Optional.empty();
    }

    private static Optional<String> crossed(String noun, String name, double lower, double upper) {
        return Optional.of(noun + " '" + name + "' has lower bound " + lower + " above its upper bound " + upper);
    }

    /** Moves the values inside their bounds, zeroes duals of an impossible sign, and measures what results. */
    public PointCheck point(double[] values, double[] multipliers) {
        double[] x = new double[values.length];
        for (int j = 0; j < x.length; j++) {
            x[j] = columns.clamp(j, values[j]) + 0.0;
        }
        Products.Result activity = matrix.times(x, multipliers.length);
        double[] y = multipliers.clone();
        for (int i = 0; i < y.length; i++) {
            if (rows.isLoose(i, y[i])
                    || (Math.abs(y[i]) < ROUNDING && isFar(rows.leanedOn(i, y[i]), activity.sum[i]))) {
                y[i] = 0;
            }
        }
        Products.Result priced = matrix.transposeTimes(y);

        double primal = 0;
        double dualObjective = 0;
        // What the violations are worth at these prices: it could hide inside a gap that looks closed.
        double doubt = 0;
        for (int i = 0; i < y.length; i++) {
            double violation = Math.abs(activity.sum[i] - rows.clamp(i, activity.sum[i]));
            primal = Math.max(primal, violation / (floors.primal() + activity.size[i]));
            dualObjective += y[i] * rows.leanedOn(i, y[i]);
            doubt += y[i] * (activity.sum[i] - rows.clamp(i, activity.sum[i]));
        }
        double dual = 0;
        double objective = 0;
        double[] z = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            objective += cost[j] * x[j];
            z[j] = cost[j] - priced.sum[j];
            double relative = Math.abs(z[j]) / (floors.dual() + Math.abs(cost[j]) + priced.size[j]);
            if (columns.isLoose(j, z[j]) || (relative < ROUNDING && isFar(columns.leanedOn(j, z[j]), x[j]))) {
                dual = Math.max(dual, relative);
                doubt += z[j] * x[j];
            } else {
                dualObjective += z[j] * columns.leanedOn(j, z[j]);
            }
        }
        double reported = sign * objective + model.constant();
        double size = Math.max(Math.min(Math.abs(objective), Math.abs(reported)), CANCELLATION * Math.abs(objective));
        double gap = Math.max(Math.abs(objective - dualObjective), Math.abs(doubt)) / (floors.gap() + size);
        return new PointCheck(reported, x, activity.sum, inOwnSense(y), inOwnSense(z), primal, dual, gap);
    }

    /** Measures a claim that the rows, combined with these multipliers, ask for more than the bounds allow. */
    public RayCheck farkasRay(double[] multipliers, double tolerance) {
        var y = new Ray(multipliers, rows::isLoose, matrix, (j, priced) -> columns.isLoose(j, -priced), tolerance);
        double gain = 0;
        double size = 0;
        for (int i = 0; i < y.entries.length; i++) {
            double term = y.entries[i] * rows.leanedOn(i, y.entries[i]);
            gain += term;
            size += Math.abs(term);
        }
        for (int j = 0; j < cost.length; j++) {
            double z = -y.image.sum[j];
            boolean noise = Math.abs(z) < ROUNDING * y.image.size[j] && isFar(columns.leanedOn(j, z), 0);
            if (!columns.isLoose(j, z) && !noise) {
                gain += z * columns.leanedOn(j, z);
                size += y.image.size[j] * Math.abs(columns.leanedOn(j, z));
            }
        }
        return rayCheck(y, gain, size);
    }

    /** Measures a claim that this direction improves the objective and crosses no bound. */
    public RayCheck primalRay(double[] direction, double tolerance) {
        if (byRows == null) {
            byRows = new Products(model.matrix().transpose());
        }
        var d = new Ray(direction, columns::blocks, byRows, rows::blocks, tolerance);
        double gain = 0;
        double size = 0;
        for (int j = 0; j < cost.length; j++) {
            gain -= cost[j] * d.entries[j];
            size += Math.abs(cost[j] * d.entries[j]);
        }
        return rayCheck(d, gain, size);
    }

    private static boolean isFar(double bound, double value) {
        return Math.abs(bound) > FAR * (1 + Math.abs(value));
    }

    private static RayCheck rayCheck(Ray ray, double gain, double size) {
        boolean gains = gain > ROUNDING * size;
        return new RayCheck(
                ray.entries, gains ? Math.max(ray.violation / gain, ray.relativeViolation) : Double.POSITIVE_INFINITY);
    }

    private double[] inOwnSense(double[] multipliers) {
        for (int k = 0; k < multipliers.length; k++) {
            // Adding zero turns -0.0 into 0.0.
            multipliers[k] = sign * multipliers[k] + 0.0;
        }
        return multipliers;
    }
}
