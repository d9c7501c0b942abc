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
    private static final int MOST_LONG_STEPS = 3_000;
    private static final int MOST_SHORT_STEPS = 100_000;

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

    /** Gives an iteration limit to the methods that have no bound to follow, unless the user has set one. */
    static Options withOwnLimit(Options options) {
        boolean bounded = options.method() == Method.LONG_STEP || options.method() == Method.SHORT_STEP;
        if (bounded || options.iterationLimit().isPresent()) {
            return options;
        }
        return options.withIterationLimit(
                options.stepLength() == StepLength.SHORT ? MOST_SHORT_STEPS : MOST_LONG_STEPS);
    }

    private static StepSize stepSize(Options options) {
        boolean isShort = options.stepLength() == StepLength.SHORT;
        return new StepSize(
                isShort, options.stepFraction().orElse(isShort ? StepSize.SHORT_FRACTION : StepSize.LONG_FRACTION));
    }
}
