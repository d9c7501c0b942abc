package dev.naiten.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

/**
 * Builds the dual {@code A'y + z = c}, in which each finite bound has a multiplier that costs as much as the bound. The
 * signs are those of a minimisation, where a lower bound's multiplier is positive; a maximisation reverses them.
 */
final class Dual {
    private final Model primal;
    private final Matrix transpose;
    private final ModelBuilder dual;

    private Dual(Model primal) {
        this.primal = primal;
        this.transpose = primal.matrix().transpose();
        this.dual = Model.builder(
                        primal.name(),
                        transpose,
                        /* variableNames= */ primal.constraintNames(),
                        /* constraintNames= */ primal.variableNames())
                .sense(primal.sense() == Sense.MINIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE)
                .constant(primal.constant());
    }

    static Model of(Model primal) {
        var building = new Dual(primal);
        building.priceRows();
        building.priceColumns();
        return building.dual.build();
    }

    private void priceRows() {
        double[] lower = primal.constraintLowerBounds();
        double[] upper = primal.constraintUpperBounds();
        int[] starts = transpose.columnStarts();
        int[] columns = transpose.rowIndices();
        double[] values = transpose.values();
        for (int i = 0; i < lower.length; i++) {
            Variable y = dual.variableAt(i);
            if (lower[i] == upper[i]) {
                y.free().cost(lower[i]);
            } else if (Double.isInfinite(lower[i]) && Double.isInfinite(upper[i])) {
                y.equalTo(0);
            } else if (Double.isInfinite(lower[i])) {
                signed(y, -1).cost(upper[i]);
            } else {
                signed(y, 1).cost(lower[i]);
                if (Double.isFinite(upper[i])) {
                    Variable second = signed(extra(y.name() + "_upper"), -1).cost(upper[i]);
                    for (int k = starts[i]; k < starts[i + 1]; k++) {
                        dual.constraintAt(columns[k]).add(values[k], second);
                    }
                }
            }
        }
    }

    /** The multiplier of a bound at 0 costs nothing, so it becomes the row's slack, as in the textbook form. */
    private void priceColumns() {
        double[] lower = primal.variableLowerBounds();
        double[] upper = primal.variableUpperBounds();
        double[] costs = primal.costs();
        boolean minimizing = primal.sense() == Sense.MINIMIZE;
        for (int j = 0; j < costs.length; j++) {
            boolean mayFallShort = (minimizing ? lower[j] : upper[j]) == 0;
            boolean mayExceed = (minimizing ? upper[j] : lower[j]) == 0;
            Constraint row = dual.constraintAt(j)
                    .between(mayFallShort ? NEGATIVE_INFINITY : costs[j], mayExceed ? POSITIVE_INFINITY : costs[j]);
            if (lower[j] != 0 && Double.isFinite(lower[j])) {
                row.add(signed(extra(row.name() + "_lower"), 1).cost(lower[j]));
            }
            if (upper[j] != 0 && Double.isFinite(upper[j])) {
                row.add(signed(extra(row.name() + "_upper"), -1).cost(upper[j]));
            }
        }
    }

    private Variable signed(Variable multiplier, int sign) {
        return sign == primal.sense().sign() ? multiplier : multiplier.between(NEGATIVE_INFINITY, 0);
    }

    private Variable extra(String wanted) {
        String name = wanted;
        for (int attempt = 2; dual.variables.has(name); attempt++) {
            name = wanted + attempt;
        }
        return dual.variable(name);
    }
}
