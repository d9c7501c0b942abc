package dev.naiten.internal.ipm;

import dev.naiten.internal.core.T;
import dev.naiten.internal.newton.NewtonSystem;
import dev.naiten.internal.newton.Projection;
import java.util.Arrays;
import java.util.List;

/** The shortest x with {@code Ax = b} and the shortest z with {@code A'y + z = c}, from one factorisation. */
final class LeastSquares {
    private static final double ACCURACY = 1e-10;

    private final StandardForm lp;
    private final NewtonSystem system;
    private final double[] x;
    private final double[] y;
    private final double[] z;

    private LeastSquares(StandardForm lp, NewtonSystem system) {
        this.lp = lp;
        this.system = system;
        this.x = new double[lp.a.columns];
        this.y = new double[lp.a.rows];
        this.z = lp.c.clone();
    }

    /** If the factorisation fails, the estimates are x = 0 and y = 0. */
    static LeastSquares of(StandardForm lp, NewtonSystem system) {
        var estimate = new LeastSquares(lp, system);
        double[] ones = new double[lp.a.columns];
        Arrays.fill(ones, 1);
        if (system.factor(ones)) {
            var primal = new Projection(estimate.x, lp.b.clone());
            system.solve(List.of(primal, new Projection(estimate.z, estimate.y)), estimate.tolerance());
            Vectors.scale(-1, estimate.y);
        }
        return estimate;
    }

    private double tolerance() {
        return ACCURACY * (1 + Vectors.norm(lp.b));
    }

    /**
     * Returns multipliers that may prove {@code Ax = b} to have no solution of any sign, or null if it has one. Newton's
     * method would never find them, since it assumes that there is one.
     */
    double[] contradiction() {
        double[] residual = lp.b.clone();
        Vectors.axpy(-1, lp.a.times(x), residual);
        if (!(Vectors.norm(residual) > tolerance())) {
            return null;
        }
        // The part of the residual that A' sends to zero.
        var projection = new Projection(lp.a.transposeTimes(residual), new double[lp.a.rows]);
        system.solve(List.of(projection), 0);
        Vectors.axpy(1, projection.y, residual);
        return residual;
    }

    /** Puts the point at the estimates, shifted until every product is at least {@code gamma} times their mean. */
    void place(Embedding point, double gamma) {
        int columns = point.columns;
        int pairs = point.pairs - 1;
        double[] primal = point.primal;
        double[] dual = point.dual;
        System.arraycopy(x, 0, primal, 0, columns);
        System.arraycopy(z, 0, dual, 0, columns);
        System.arraycopy(y, 0, point.y, 0, y.length);
        for (int j = 0; j < lp.u.length; j++) {
            primal[columns + j] = lp.u[j] - x[j];
            dual[j] = Math.max(z[j], 0);
            dual[columns + j] = Math.max(-z[j], 0);
        }
        double primalShift = T.get("ps", 1.5) * mostNegative(primal, pairs);
        double dualShift = T.get("ds", 1.5) * mostNegative(dual, pairs);
        double floor = T.get("floor", 1);
        double products = 0;
        double primalSum = 0;
        double dualSum = 0;
        for (int k = 0; k < columns; k++) {
            products += (primal[k] + primalShift) * (dual[k] + dualShift);
            primalSum += primal[k] + primalShift;
            dualSum += dual[k] + dualShift;
        }
        primalShift = Math.max(floor, primalShift + (products > 0 ? products / dualSum / 2 : 0)) * T.get("pm", 1);
        dualShift = Math.max(floor, dualShift + (products > 0 ? products / primalSum / 2 : 0)) * T.get("dm", 1);
        for (int k = 0; k < pairs; k++) {
            primal[k] += primalShift;
            dual[k] += dualShift;
        }
        double mu = columns == 0 ? 1 : Vectors.dot(primal, dual, columns) / columns;
        double spread = Math.min(T.get("spread", 10), 1 / Math.sqrt(gamma));
        for (int k = 0; k < pairs; k++) {
            dual[k] = Math.max(mu / spread, Math.min(mu * spread, primal[k] * dual[k])) / primal[k];
        }
        dual[pairs] = mu;
        point.measure();
    }

    private static double mostNegative(double[] values, int length) {
        double worst = 0;
        for (int k = 0; k < length; k++) {
            worst = Math.max(worst, -values[k]);
        }
        return worst;
    }
}
