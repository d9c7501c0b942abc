package dev.naiten.testing;

import dev.naiten.model.Matrix;
import dev.naiten.model.Model;
import java.util.Random;

/** The same LP in other units. */
public final class Rescaled {
    private Rescaled() {}

    /** Multiplies each row and column by a random factor of up to {@code decades} powers of ten either way. */
    public static Model of(Model model, long seed, double decades) {
        var random = new Random(seed);
        double[] column = factors(random, model.variableCount(), decades);
        double[] row = factors(random, model.constraintCount(), decades);
        int[] start = model.matrix().columnStarts();
        int[] index = model.matrix().rowIndices();
        double[] value = model.matrix().values();
        for (int j = 0; j < column.length; j++) {
            for (int p = start[j]; p < start[j + 1]; p++) {
                value[p] *= column[j] * row[index[p]];
            }
        }
        return Model.builder(model.name(), Matrix.ofColumns(row.length, start, index, value))
                .sense(model.sense())
                .constant(model.constant())
                .costs(times(model.costs(), column, 1))
                .variableBounds(
                        times(model.variableLowerBounds(), column, -1), times(model.variableUpperBounds(), column, -1))
                .constraintBounds(
                        times(model.constraintLowerBounds(), row, 1), times(model.constraintUpperBounds(), row, 1))
                .build();
    }

    private static double[] factors(Random random, int count, double decades) {
        return random.doubles(count, -decades, decades)
                .map(power -> Math.pow(10, power))
                .toArray();
    }

    private static double[] times(double[] values, double[] factors, int power) {
        for (int k = 0; k < values.length; k++) {
            values[k] *= Math.pow(factors[k], power);
        }
        return values;
    }
}
