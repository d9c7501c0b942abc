package dev.naiten;

import dev.naiten.internal.ipm.Start;
import dev.naiten.model.Model;
import java.io.Serializable;
import java.util.Optional;

/**
 * An immutable point from which an interior method starts. Every value must lie strictly inside its variable's bounds,
 * or on them if they are equal. The constraints need not hold.
 */
public final class StartingPoint implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double[] values;
    private final double[] duals;

    private StartingPoint(double[] values, double[] duals) {
        this.values = values;
        this.duals = duals;
    }

    /** Returns the point with these values, in the model's order. */
    public static StartingPoint of(double... values) {
        return new StartingPoint(values.clone(), null);
    }

    /** Returns a copy with a dual for each constraint, signed as in a {@link Solution}. The default is all zero. */
    public StartingPoint withDuals(double... duals) {
        return new StartingPoint(values, duals.clone());
    }

    /** Returns the values. */
    public double[] values() {
        return values.clone();
    }

    /** Returns the duals, if any were given. */
    public Optional<double[]> duals() {
        return duals == null ? Optional.empty() : Optional.of(duals.clone());
    }

    /** Throws {@link IllegalArgumentException} unless this is an interior point of the model. */
    Start checkedOn(Model model) {
        requireCount(values.length, "values", model.variableCount(), "variables");
        double[] lower = model.variableLowerBounds();
        double[] upper = model.variableUpperBounds();
        for (int j = 0; j < values.length; j++) {
            boolean inside =
                    lower[j] == upper[j] ? values[j] == lower[j] : lower[j] < values[j] && values[j] < upper[j];
            if (!inside) {
                throw new IllegalArgumentException("the starting point is not interior: variable '"
                        + model.variableName(j) + "' is " + values[j] + ", and its bounds are " + lower[j] + " and "
                        + upper[j]);
            }
        }
        double[] y = duals().orElse(new double[model.constraintCount()]);
        requireCount(y.length, "duals", model.constraintCount(), "constraints");
        for (int i = 0; i < y.length; i++) {
            if (!Double.isFinite(y[i])) {
                throw new IllegalArgumentException(
                        "the starting dual of constraint '" + model.constraintName(i) + "' is " + y[i]);
            }
            y[i] *= model.sense().sign();
        }
        return new Start(values, y);
    }

    private static void requireCount(int given, String what, int needed, String ofWhat) {
        if (given != needed) {
            throw new IllegalArgumentException(
                    "the starting point has " + given + " " + what + ", but the model has " + needed + " " + ofWhat);
        }
    }
}
