package dev.naiten;

import dev.naiten.internal.core.SolveFailure;
import dev.naiten.model.Basis;

/** The searches that pivot. */
final class SimplexRun {
    private SimplexRun() {}

    /** Returns the simplex method of the options, from a basis of its own choosing. */
    static Search cold() {
        return missing();
    }

    /** Returns the simplex method from an earlier basis. */
    static Search from(Basis start) {
        return missing();
    }

    /** Returns the search that moves the referee's accepted optimum to a vertex. */
    static Search crossover() {
        return missing();
    }

    private static Search missing() {
        return (lp, referee, resources) -> {
            throw new SolveFailure("this build has no simplex method");
        };
    }
}
