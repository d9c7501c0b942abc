package dev.naiten.internal.method.ipm;

/** The tuned constants of path following. Sizes are in the units of the {@link StandardForm}. */
final class IpmParameters {
    // The standard form.

    /** A bound this many times as large as the values that the model forces is taken to be idle. */
    static final double LARGE_BOUND = 10;

    /** No column is scaled up until its entry of Q's diagonal exceeds the median one by more than this. */
    static final double LARGEST_CURVATURE = 100;

    // The start.

    /** The distance from the boundary, in typical entries. A start that is too near takes short steps for long. */
    static final double CLEARANCE = 3;

    /** A row's slack gets that distance once for every so much in the sum of the row's entries. */
    static final double ROW_SUM_PER_CLEARANCE = 10;

    /** Products this near their mean are central enough, and keep more of an estimate than equal ones would. */
    static final double SPREAD = 3;

    /** The least reduced cost that counts towards mu at a caller's point. */
    static final double LEAST_REDUCED_COST = 1e-3;

    /** A warm start's mu, over the mean error of a pair. With less, the first steps are short. */
    static final double WARM_ROOM = 5;

    /** Even an unchanged LP gets this fraction of a cold start's mu, so that the first weights are not extreme. */
    static final double LEAST_WARM_MU = 1e-7;

    // The long step.

    /** The weights that a corrector is tried with, all in one pass. */
    static final double[] CORRECTOR_WEIGHTS = {0.5, 0.75, 1, 1.4, 2, 2.8, 4};

    /** A corrector aims at the step {@code min(1, factor alpha + increase)}. */
    static final double TRIAL_FACTOR = 1.3;

    static final double TRIAL_INCREASE = 0.5;

    /** It moves the products into this range of multiples of mu. */
    static final double LEAST_PRODUCT = 1;

    static final double MOST_PRODUCT = 4;

    /** The correctors of an iteration: the fewest, plus the root of the solves that a factorisation costs. */
    static final double FEWEST_CORRECTORS = 4;

    static final double MOST_CORRECTORS = 16;

    /** A step that lowers mu by this fraction needs no further corrector. */
    static final double ENOUGH_GAIN = 0.95;

    /** One that lowers it by less than this is tried with larger sigmas, up to the bold one. */
    static final double POOR_GAIN = 0.1;

    static final double BOLD_SIGMA = 0.03;

    /** A step shorter than this is tried with every sigma. */
    static final double BLOCKED_STEP = 0.005;

    /** A step alpha gives up this fraction of {@code (1 - alpha)^2}, so that the pair that blocked it can move again. */
    static final double RETREAT = 0.1;

    /** When a whole step would change tau by less than this fraction, tau is held for some steps, which saves a solve. */
    static final double STEADY_TAU = 0.1;

    static final int STEPS_WITH_TAU_HELD = 3;

    // The Newton system.

    /** The first {@link Regularisation#relative}, if the tolerance allows it. */
    static final double RHO = 1e-9;

    /** The first delta, over the ratio of a typical value to a typical column's terms. */
    static final double DELTA = 1e-10;

    static final double LARGEST_DELTA = 1e-4;

    /** Either is too strong when its residual is this many times what mu predicts. */
    static final double LAG = 2;

    /** It is then divided by this. */
    static final double WEAKENING = 100;

    /** Meanwhile, if it is rho, sigma is at least this. */
    static final double HELD_SIGMA = 0.3;

    /** Rho is raised again if a solve leaves this many times the primal residual. */
    static final double WORST_SOLVE = 10;

    /** A residual that begins below this may grow to it. */
    static final double LEAST_FIRST_RESIDUAL = 1e-2;

    /** {@link Regularisation#typicalValue} over the root mean square of x. */
    static final double TYPICAL_VALUE = 0.1;

    /** {@link Regularisation#freeProduct} over mu. */
    static final double FREE_PRODUCT = 0.01;

    /** The fraction of the primal residual that a solve may leave. */
    static final double SOLVE_FRACTION = 0.1;

    // The end.

    /** The check's measures differ from the method's, so it is asked from this many tolerances on. */
    static final double EARLY = 10;

    /** The long step gives up after so many iterations in which the check's error has not halved. */
    static final double PATIENCE = 8;

    /** Until mu has fallen to this fraction of its start, objectives that pull apart are no sign of a ray. */
    static final double RAY_MU = 1e-2;

    /** Below this fraction of its start, mu says nothing any more. */
    static final double EXHAUSTED_MU = 1e-40;

    /** A step this short changes the point by less than the tolerance, so the next would be the same. */
    static final double NO_STEP = 1e-9;

    private IpmParameters() {}
}
