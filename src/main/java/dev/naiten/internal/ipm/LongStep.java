package dev.naiten.internal.ipm;

import dev.naiten.internal.core.T;
import dev.naiten.internal.ipm.Neighbourhood.Step;

/**
 * Long-step path following: the longest step that stays in the wide {@link Neighbourhood}.
 *
 * <p>It is free of Mehrotra's heuristics. The direction is linear in the centring weight sigma, so sigma is found by
 * search; then Gondzio's centrality correctors lengthen the step for as long as they pay.
 */
public final class LongStep extends StepRule {
    /** Asks for as many correctors as the cost of the factor justifies. */
    public static final int AUTOMATIC = -1;

    private final int SIGMAS = (int) T.get("sigmas", 11);
    private static final int ITERATION_LIMIT = 500;

    private final double AMBITION_FACTOR = T.get("af", 1.1);
    private final double AMBITION_TERM = T.get("at", 0.25);
    private final double LOWEST_TARGET = T.get("lo", 0.3);
    private final double HIGHEST_TARGET = T.get("hi", 3.3);
    private static final double[] CORRECTOR_WEIGHTS = {0.2, 0.4, 0.6, 0.8, 1, 1.25, 1.5, 2};
    private final double WORTHWHILE = T.get("worth", 1.01);

    private final double gamma;
    private final double[] sigmas;
    private final int correctors;
    private final Neighbourhood neighbourhood;
    private Direction corrector;

    public LongStep(double gamma, double sigmaMin, double sigmaMax, int correctors) {
        this.gamma = gamma;
        this.correctors = correctors;
        this.neighbourhood = new Neighbourhood(gamma);
        this.sigmas = new double[sigmaMin == sigmaMax ? 1 : SIGMAS];
        for (int k = 0; k < sigmas.length; k++) {
            double share = (double) k / (SIGMAS - 1);
            sigmas[k] = sigmaMin + (sigmaMax - sigmaMin) * share * share * share;
        }
    }

    @Override
    void start(Embedding point, LeastSquares estimate) {
        estimate.place(point, gamma);
        corrector = new Direction(point);
    }

    @Override
    double step(Embedding point, Directions directions) {
        Direction direction = directions.affine;
        Step step = neighbourhood.best(point, direction, directions.centring, sigmas);
        if (step.weight() > T.get("cap", 1) && step.length() > T.get("fair", 0.1)) {
            step = neighbourhood.best(point, direction, directions.centring, new double[] {T.get("cap", 1)});
        }
        direction.add(step.weight(), directions.centring);
        for (int left = allowance(directions); left > 0 && step.gain() < T.get("enough", 0.99); left--) {
            aimCorrector(point, direction, step.length());
            directions.solve(corrector);
            Step corrected = neighbourhood.best(point, direction, corrector, CORRECTOR_WEIGHTS);
            if (!(corrected.gain() > step.gain())) {
                break;
            }
            direction.add(corrected.weight(), corrector);
            boolean worthwhile =
                    (1 - corrected.gain()) * WORTHWHILE < 1 - step.gain() || corrected.gain() > 1.1 * step.gain();
            step = corrected;
            if (!worthwhile) {
                break;
            }
        }
        point.move(direction, step.length());
        return step.length();
    }

    private int allowance(Directions directions) {
        return correctors == AUTOMATIC ? (int) T.get("corr", directions.solvesPerFactor() > 5 ? 4 : 3) : correctors;
    }

    /** Asks for the change that would bring the products, after a longer step, into a box around their mean. */
    private void aimCorrector(Embedding point, Direction direction, double alpha) {
        double trial = Math.min(1, AMBITION_FACTOR * alpha + AMBITION_TERM);
        double mu = point.mu * (1 - trial * direction.eta);
        double lowest = LOWEST_TARGET * mu;
        double highest = HIGHEST_TARGET * mu;
        double[] product = point.product;
        double[] rate = corrector.dual;
        for (int k = 0; k < rate.length; k++) {
            double reached = product[k] * (1 + trial * direction.primal[k]) * (1 + trial * direction.dual[k]);
            double change = Math.max(-highest, Math.min(highest, Math.max(lowest, reached)) - reached);
            rate[k] = change / product[k];
        }
        corrector.eta = -Vectors.dot(rate, product) / (point.pairs * point.mu);
    }

    @Override
    int iterationLimit(Embedding point, double tolerance) {
        return ITERATION_LIMIT;
    }
}
