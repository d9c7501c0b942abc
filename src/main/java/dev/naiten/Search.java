package dev.naiten;

import dev.naiten.internal.core.Lp;

/** A way to look for a verdict. */
@FunctionalInterface
interface Search {
    /** Works on {@code lp}, the referee's model as a minimisation, until the referee accepts a claim or hope ends. */
    void run(Lp lp, Referee referee, Resources resources);
}
