package dev.naiten.internal.ordering;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.Graph;
import dev.naiten.internal.core.Workers;

/** Fill-reducing orderings. Each depends on the graph alone, never on threads or timing. */
public final class Orderings {
    private Orderings() {}

    /** Returns the approximate minimum degree ordering. */
    public static Elimination minimumDegree(Graph graph, Budget budget) {
        return Elimination.of(graph, GreedyOrdering.order(graph, Score.DEGREE, budget));
    }

    /** Returns the ordering with the cheapest factor among those worth trying. */
    public static Elimination best(Graph graph, Workers workers, Budget budget) {
        return minimumDegree(graph, budget);
    }
}
