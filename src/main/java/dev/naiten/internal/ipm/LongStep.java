package dev.naiten.internal.ipm;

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

    private static final int SIGMAS = 11;
    private static final int ITERATION_LIMIT = 500;

    /** Correctors centre better than a large sigma does, so sigma stays below this while the step is fair. */
    private static final double BOLD_SIGMA = 0.1;

    private static final double FAIR_STEP = 0.05;

    /** A corrector aims at this multiple of the step, plus this term. */
    private static final double AMBITION_FACTOR = 1.3;

    private static final double AMBITION_TERM = 0.3;

    /** It pulls the products into this range around their mean. */
    private static final double LOWEST_TARGET = 0.4;

    private static final double HIGHEST_TARGET = 4;
    private static final double[] CORRECTOR_WEIGHTS = {0.1, 0.2, 0.4, 0.6, 0.8, 1, 1.25, 1.5, 2};

    private static final double FEWEST_CORRECTORS = 2;
    private static final double MOST_CORRECTORS = 8;

    /** Correctors stop when one multiplies the share of mu removed by less than this, or that share is enough. */
    private static final double WORTHWHILE = 1.005;

    private static final double ENOUGH = 0.98;

    private final double gamma;
    private final int correctors;
    private final double[] sigmas;
    private final double[] boldSigmas;
    private final Neighbourhood neighbourhood;
    private Direction corrector;

    public LongStep(double gamma, double sigmaMin, double sigmaMax, int correctors) {
        this.gamma = gamma;
        this.correctors = correctors;
        this.neighbourhood = new Neighbourhood(gamma);
        this.sigmas = grid(sigmaMin, sigmaMax);
        this.boldSigmas = correctors == 0 ? sigmas : grid(sigmaMin, Math.max(sigmaMin, Math.min(sigmaMax, BOLD_SIGMA)));
    }

    /** Crowds towards the low end, where a small difference in sigma is a large one in the next mu. */
    private static double[] grid(double low, double high) {
        double[] grid = new double[low == high ? 1 : SIGMAS];
        for (int k = 0; k < grid.length; k++) {
            double share = (double) k / (SIGMAS - 1);
            grid[k] = low + (high - low) * share * share;
        }
        return grid;
    }

    @Override
    void start(Embedding point, LeastSquares estimate) {
        estimate.place(point, gamma);
        corrector = new Direction(point);
    }

    @Override
    double step(Embedding point, Directions directions) {
        Direction direction = directions.affine;
        Step step = neighbourhood.best(point, direction, directions.centring, boldSigmas);
        if (step.length() < FAIR_STEP) {
            step = neighbourhood.best(point, direction, directions.centring, sigmas);
        }
        direction.add(step.weight(), directions.centring);
        double alpha = correct(point, directions, direction, step).length();
        point.move(direction, alpha);
        return alpha;
    }

    /** Adds correctors to the direction, and returns the step that it then allows. */
    private Step correct(Embedding point, Directions directions, Direction direction, Step uncorrected) {
        Step step = uncorrected;
        for (int left = allowance(directions); left > 0 && step.length() < 1 && step.gain() < ENOUGH; left--) {
            aimCorrector(point, direction, step.length());
            directions.solve(corrector);
            Step corrected = neighbourhood.best(point, direction, corrector, CORRECTOR_WEIGHTS);
            if (!(corrected.gain() > step.gain())) {
                break;
            }
            direction.add(corrected.weight(), corrector);
            boolean paid = corrected.gain() > WORTHWHILE * step.gain();
            step = corrected;
            if (!paid) {
                break;
            }
        }
        return step;
    }

    private int allowance(Directions directions) {
        return correctors == AUTOMATIC
                ? (int) Math.min(MOST_CORRECTORS, FEWEST_CORRECTORS + Math.sqrt(directions.solvesPerFactor()))
                : correctors;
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
