package dev.naiten;

import dev.naiten.model.Constraint;
import dev.naiten.model.Model;
import dev.naiten.model.ModelBuilder;

/** Small models with known answers. The variables x1, x2, ... are not negative, and the rows are c1, c2, ... */
final class Textbook {
    private Textbook() {}

    /** Each row is its coefficients and then its upper bound. */
    static Model maximize(double[] costs, double[]... rows) {
        return build(costs, rows, false).maximize().build();
    }

    static double[] row(double... numbers) {
        return numbers;
    }

    static Model diet() {
        double[][] needs = {{10, 25, 30, 50}, {15, 5, 35, 60}, {2, 2, 20, 10}, {5, 80, 40, 40}};
        return build(row(400, 250, 1000), needs, true).build();
    }

    /** The optimum is 9, at (3, 3). */
    static Model production() {
        return maximize(row(1, 2), row(1, 1, 6), row(1, 3, 12), row(2, 1, 10));
    }

    /** The largest-coefficient rule visits every vertex on its way to 100^(n-1). */
    static Model kleeMinty(int n) {
        double[] costs = new double[n];
        double[][] rows = new double[n][n + 1];
        for (int i = 0; i < n; i++) {
            costs[i] = Math.pow(10, n - 1.0 - i);
            for (int j = 0; j < i; j++) {
                rows[i][j] = 2 * Math.pow(10, (double) i - j);
            }
            rows[i][i] = 1;
            rows[i][n] = Math.pow(100, i);
        }
        return maximize(costs, rows);
    }

    private static ModelBuilder build(double[] costs, double[][] rows, boolean atLeast) {
        ModelBuilder lp = Model.builder("textbook");
        for (int j = 0; j < costs.length; j++) {
            lp.variable("x" + (j + 1)).cost(costs[j]);
        }
        for (int i = 0; i < rows.length; i++) {
            Constraint row = lp.constraint("c" + (i + 1));
            for (int j = 0; j < costs.length; j++) {
                row.add(rows[i][j], lp.variableAt(j));
            }
            if (atLeast) {
                row.atLeast(rows[i][costs.length]);
            } else {
                row.atMost(rows[i][costs.length]);
            }
        }
        return lp;
    }
}
