package dev.naiten;

import dev.naiten.internal.core.Lp;

/** A way to look for a verdict. */
@FunctionalInterface
interface Search {
    /** Works on {@code lp}, the referee's model as a minimisation, until the referee accepts a claim or hope ends. */
    void run(Lp lp, Referee referee, Resources resources);

    /** Returns a search that tries another if this one ends without a verdict, and tells the user in a note. */
    default Search orElse(Search other, String note) {
        return (lp, referee, resources) -> {
            run(lp, referee, resources);
            if (referee.accepted() == null) {
                resources.note(note);
                other.run(lp, referee, resources);
            }
        };
    }
}
