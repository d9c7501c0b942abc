package dev.naiten;

import dev.naiten.internal.ipm.BigM;
import dev.naiten.internal.ipm.InteriorMethod;
import dev.naiten.internal.ipm.LongStep;
import dev.naiten.internal.ipm.PathFollowing;
import dev.naiten.internal.ipm.PrimalDualAffine;
import dev.naiten.internal.ipm.ShortStep;
import dev.naiten.internal.ipm.StepSize;

/** Makes the interior method that the options describe. */
final class InteriorMethods {
    private static final int LONG_STEP_LIMIT = 500;

    /** For affine scaling and Karmarkar's method, by their {@link StepLength}. */
    private static final int LONG_AFFINE_LIMIT = 3_000;

    private static final int SHORT_AFFINE_LIMIT = 100_000;

    private InteriorMethods() {}

    static InteriorMethod of(Options options) {
        return switch (options.method()) {
            case LONG_STEP ->
                new PathFollowing(new LongStep(
                        options.gamma(),
                        options.sigmaMin(),
                        options.sigmaMax(),
                        options.correctors().orElse(LongStep.AUTOMATIC)));
            case SHORT_STEP -> new PathFollowing(new ShortStep());
            case PRIMAL_DUAL_AFFINE -> new PathFollowing(new PrimalDualAffine(stepSize(options)));
            case PRIMAL_AFFINE -> BigM.primalAffine(stepSize(options));
            case DUAL_AFFINE -> BigM.dualAffine(stepSize(options));
            case KARMARKAR -> BigM.karmarkar(stepSize(options));
            case PRIMAL_SIMPLEX, DUAL_SIMPLEX ->
                throw new IllegalArgumentException(options.method() + " is not interior");
        };
    }

    /** Gives the method its own iteration limit, unless the user has set one. The short step follows its bound. */
    static Options withOwnLimit(Options options) {
        if (options.iterationLimit().isPresent() || options.method() == Method.SHORT_STEP) {
            return options;
        }
        if (options.method() == Method.LONG_STEP) {
            return options.withIterationLimit(LONG_STEP_LIMIT);
        }
        return options.withIterationLimit(
                options.stepLength() == StepLength.SHORT ? SHORT_AFFINE_LIMIT : LONG_AFFINE_LIMIT);
    }

    private static StepSize stepSize(Options options) {
        boolean isShort = options.stepLength() == StepLength.SHORT;
        return new StepSize(
                isShort, options.stepFraction().orElse(isShort ? StepSize.SHORT_FRACTION : StepSize.LONG_FRACTION));
    }
}
