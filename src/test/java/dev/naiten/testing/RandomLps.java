package dev.naiten.testing;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.naiten.model.Matrix;
import dev.naiten.model.Model;
import dev.naiten.model.Sense;
import java.util.Random;

/** Seeded LPs built around a known answer. They have every kind of row and bound, and are often degenerate. */
public final class RandomLps {
    /** A model with its optimal objective. */
    public record Solved(Model model, double objective) {}

    private final Random random;
    private final int rows;
    private final int columns;
    private final double[][] a;

    private RandomLps(long seed, int rows, int columns) {
        this.random = new Random(seed);
        this.rows = rows;
        this.columns = columns;
        this.a = new double[rows][columns];
        for (int j = 0; j < columns; j++) {
            for (int k = 1 + random.nextInt(4); k > 0; k--) {
                a[random.nextInt(rows)][j] = nonzero();
            }
        }
    }

    /** Chooses values and duals first, then bounds and costs for which they are complementary. */
    public static Solved optimal(long seed, int rows, int columns) {
        var lp = new RandomLps(seed, rows, columns);
        double[] x = lp.point();
        double[] y = lp.sparseVector(rows);
        double[] z = lp.sparseVector(columns);
        double[] cost = lp.transposeTimes(y);
        Sense sense = lp.random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE;
        double constant = lp.nonzero();
        double objective = constant;
        for (int j = 0; j < columns; j++) {
            cost[j] = sense.sign() * (cost[j] + z[j]);
            objective += cost[j] * x[j];
        }
        Model model = lp.model(cost, lp.boundsTightAt(x, z), lp.boundsTightAt(lp.times(x), y));
        return new Solved(model.toBuilder().sense(sense).constant(constant).build(), objective);
    }

    /** Makes the bounds that a Farkas vector uses tight at one point, then moves one of them past it. */
    public static Model infeasible(long seed, int rows, int columns) {
        var lp = new RandomLps(seed, rows, columns);
        double[] x = lp.point();
        double[] y = lp.sparseVector(rows);
        y[0] = 1;
        double[] z = lp.transposeTimes(y);
        for (int j = 0; j < columns; j++) {
            z[j] = -z[j];
        }
        double[] activity = lp.times(x);
        activity[0] += 1;
        return lp.model(lp.sparseVector(columns), lp.boundsTightAt(x, z), lp.boundsTightAt(activity, y));
    }

    /** Removes every bound that stands in the way of a ray of descent from a feasible point. */
    public static Model unbounded(long seed, int rows, int columns) {
        var lp = new RandomLps(seed, rows, columns);
        double[] x = lp.point();
        double[] ray = lp.sparseVector(columns);
        ray[0] = 1;
        double[] cost = lp.sparseVector(columns);
        cost[0] = -1;
        for (int j = 1; j < columns; j++) {
            cost[0] -= cost[j] * ray[j];
        }
        double[][] bounds = lp.boundsTightAt(x, lp.sparseVector(columns));
        double[][] rowBounds = lp.boundsTightAt(lp.times(x), lp.sparseVector(rows));
        return lp.model(cost, opened(bounds, ray), opened(rowBounds, lp.times(ray)));
    }

    private static double[][] opened(double[][] bounds, double[] direction) {
        for (int k = 0; k < direction.length; k++) {
            if (direction[k] < 0) {
                bounds[0][k] = NEGATIVE_INFINITY;
            } else if (direction[k] > 0) {
                bounds[1][k] = POSITIVE_INFINITY;
            }
        }
        return bounds;
    }

    private double[][] boundsTightAt(double[] value, double[] multiplier) {
        double[][] bounds = new double[2][value.length];
        for (int k = 0; k < value.length; k++) {
            bounds[0][k] = value[k] - (multiplier[k] > 0 ? 0 : room());
            bounds[1][k] = value[k] + (multiplier[k] < 0 ? 0 : room());
        }
        return bounds;
    }

    private double room() {
        return switch (random.nextInt(5)) {
            case 0 -> 0;
            case 1, 2 -> 1 + random.nextInt(9);
            default -> POSITIVE_INFINITY;
        };
    }

    private Model model(double[] cost, double[][] bounds, double[][] rowBounds) {
        int[] start = new int[rows + 1];
        int[] index = new int[rows * columns];
        double[] value = new double[rows * columns];
        for (int i = 0; i < rows; i++) {
            start[i + 1] = start[i] + columns;
            for (int j = 0; j < columns; j++) {
                index[start[i] + j] = j;
                value[start[i] + j] = a[i][j];
            }
        }
        return Model.builder("random", Matrix.ofRows(columns, start, index, value))
                .costs(cost)
                .variableBounds(bounds[0], bounds[1])
                .constraintBounds(rowBounds[0], rowBounds[1])
                .build();
    }

    /** Quarters keep every sum exact, so the known answer is exactly right. */
    private double nonzero() {
        return (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(20)) / 4.0;
    }

    private double[] point() {
        return random.ints(columns, -3, 8).asDoubleStream().toArray();
    }

    private double[] sparseVector(int length) {
        double[] vector = new double[length];
        for (int k = 0; k < length; k++) {
            vector[k] = random.nextBoolean() ? nonzero() : 0;
        }
        return vector;
    }

    private double[] times(double[] x) {
        double[] product = new double[rows];
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                product[i] += a[i][j] * x[j];
            }
        }
        return product;
    }

    private double[] transposeTimes(double[] y) {
        double[] product = new double[columns];
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                product[j] += a[i][j] * y[i];
            }
        }
        return product;
    }
}
