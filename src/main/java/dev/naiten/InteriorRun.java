package dev.naiten;

import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.SolveFailure;

/** The search by an interior method. */
final class InteriorRun implements Search {
    @Override
    public void run(Lp lp, Referee referee, Resources resources) {
        throw new SolveFailure("this build has no interior method");
    }
}
