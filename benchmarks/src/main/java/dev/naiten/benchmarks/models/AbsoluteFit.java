package dev.naiten.benchmarks.models;

import dev.naiten.model.Constraint;
import dev.naiten.model.ModelBuilder;
import dev.naiten.model.Variable;
import java.util.Random;

/** A linear regression that minimises the sum of absolute errors. Its coefficients are free and dense columns. */
final class AbsoluteFit {
    private static final int FEATURES = 10;
    private static final double OUTLIER_CHANCE = 0.05;
    private static final double OUTLIER_SCALE = 50;

    private AbsoluteFit() {}

    static void fill(ModelBuilder lp, int observations, Random random) {
        var coefficients = new Variable[FEATURES];
        double[] truth = new double[FEATURES];
        for (int f = 0; f < FEATURES; f++) {
            coefficients[f] = lp.variable("beta" + f).free();
            truth[f] = random.nextGaussian();
        }
        for (int i = 0; i < observations; i++) {
            Constraint row = lp.constraint("observation" + i);
            double response = random.nextGaussian() * (random.nextDouble() < OUTLIER_CHANCE ? OUTLIER_SCALE : 1);
            for (int f = 0; f < FEATURES; f++) {
                double feature = random.nextGaussian();
                row.add(feature, coefficients[f]);
                response += feature * truth[f];
            }
            row.add(lp.variable("under" + i).cost(1))
                    .add(-1, lp.variable("over" + i).cost(1))
                    .equalTo(response);
        }
    }
}
