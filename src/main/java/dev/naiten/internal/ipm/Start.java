package dev.naiten.internal.ipm;

import dev.naiten.internal.core.Lp;

/** A caller's point of an {@link Lp}, with every value that is not fixed strictly inside its bounds. */
public final class Start {
    /** The least mu at the start, as a share of the mean distance from a bound. */
    private static final double LEAST_MU = 1e-3;

    private final double[] values;
    private final double[] duals;

    /** The duals have the signs of a minimisation. */
    public Start(double[] values, double[] duals) {
        this.values = values.clone();
        this.duals = duals.clone();
    }

    /** Returns {@code (x, w)}, all positive, with {@code x + w = u}. {@code Ax = b} need not hold. */
    double[] primal(StandardForm lp) {
        return lp.interior(values);
    }

    double[] y(StandardForm lp) {
        return lp.scaledDuals(duals);
    }

    /** Puts the point here. Its reduced costs make all products equal, so it is on the embedding's central path. */
    void place(Embedding point) {
        StandardForm lp = point.lp;
        double[] primal = primal(lp);
        System.arraycopy(primal, 0, point.primal, 0, primal.length);
        System.arraycopy(y(lp), 0, point.y, 0, point.y.length);
        double products = 0;
        for (int j = 0; j < point.columns; j++) {
            double z = lp.c[j] - lp.a.dot(j, point.y);
            double distance = z < 0 && j < lp.u.length ? primal[point.columns + j] : primal[j];
            products += distance * Math.max(Math.abs(z), LEAST_MU);
        }
        double mu = point.columns == 0 ? 1 : products / point.columns;
        for (int k = 0; k < point.pairs; k++) {
            point.dual[k] = mu / point.primal[k];
        }
        point.measure();
    }
}
