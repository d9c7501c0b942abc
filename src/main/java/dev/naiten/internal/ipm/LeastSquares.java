package dev.naiten.internal.ipm;

import dev.naiten.internal.newton.NewtonSystem;
import dev.naiten.internal.newton.Projection;
import java.util.Arrays;
import java.util.List;

/** The shortest x with {@code Ax = b} and the shortest z with {@code A'y + z = c}, from one factorisation. */
final class LeastSquares {
    private static final double ACCURACY = 1e-10;
    private static final double OVERSHOOT = 1.5;
    private static final double LEAST_SHIFT = 1;
    private static final double SPREAD = 3;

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
        System.arraycopy(x, 0, point.primal, 0, x.length);
        System.arraycopy(z, 0, point.dual, 0, z.length);
        System.arraycopy(y, 0, point.y, 0, y.length);
        for (int j = 0; j < lp.u.length; j++) {
            point.primal[x.length + j] = lp.u[j] - x[j];
            point.dual[j] = Math.max(z[j], 0);
            point.dual[x.length + j] = Math.max(-z[j], 0);
        }
        shiftInside(point.primal, point.dual, point.pairs - 1);
        centre(point.primal, point.dual, Math.min(SPREAD, 1 / Math.sqrt(gamma)));
        point.measure();
    }

    /** Shifts each side past zero, and then by half its mean as weighted by the other side. */
    private void shiftInside(double[] primal, double[] dual, int length) {
        double primalShift = OVERSHOOT * mostNegative(primal, length);
        double dualShift = OVERSHOOT * mostNegative(dual, length);
        double products = 0;
        double primalSum = 0;
        double dualSum = 0;
        for (int k = 0; k < x.length; k++) {
            products += (primal[k] + primalShift) * (dual[k] + dualShift);
            primalSum += primal[k] + primalShift;
            dualSum += dual[k] + dualShift;
        }
        if (products > 0) {
            primalShift += products / dualSum / 2;
            dualShift += products / primalSum / 2;
        }
        for (int k = 0; k < length; k++) {
            primal[k] += Math.max(primalShift, LEAST_SHIFT);
            dual[k] += Math.max(dualShift, LEAST_SHIFT);
        }
    }

    /** Moves the duals until the products are within a factor of their mean, which far upper bounds take no part in. */
    private void centre(double[] primal, double[] dual, double spread) {
        double mu = x.length == 0 ? 1 : Vectors.dot(primal, dual, x.length) / x.length;
        for (int k = 0; k < dual.length - 1; k++) {
            dual[k] = Math.max(mu / spread, Math.min(mu * spread, primal[k] * dual[k])) / primal[k];
        }
        dual[dual.length - 1] = mu;
    }

    private static double mostNegative(double[] values, int length) {
        double worst = 0;
        for (int k = 0; k < length; k++) {
            worst = Math.max(worst, -values[k]);
        }
        return worst;
    }
}
