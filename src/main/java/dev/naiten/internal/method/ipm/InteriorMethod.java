package dev.naiten.internal.method.ipm;

import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.runtime.Loops;

/** An algorithm that moves through the interior of a {@link StandardForm}. */
public interface InteriorMethod {
    /** Returns the form of an LP that this method works on. */
    default StandardForm formOf(Lp lp, Loops loops) {
        return StandardForm.of(lp, loops);
    }

    /** Iterates until the check accepts a claim, or there is no more hope that it will. */
    RunOutcome solve(StandardForm lp, Environment environment);
}
