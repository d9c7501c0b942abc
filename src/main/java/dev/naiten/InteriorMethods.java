package dev.naiten;

import dev.naiten.internal.core.SolveFailure;
import dev.naiten.internal.ipm.InteriorMethod;
import dev.naiten.internal.ipm.LongStep;
import dev.naiten.internal.ipm.PathFollowing;

/** Makes the interior method that the options describe. */
final class InteriorMethods {
    private InteriorMethods() {}

    static InteriorMethod of(Options options) {
        if (options.method() != Method.LONG_STEP) {
            throw new SolveFailure("this build has no " + options.method());
        }
        return new PathFollowing(new LongStep(
                options.gamma(),
                options.sigmaMin(),
                options.sigmaMax(),
                options.correctors().orElse(LongStep.AUTOMATIC)));
    }
}
