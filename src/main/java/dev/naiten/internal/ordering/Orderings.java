package dev.naiten.internal.ordering;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.Graph;
import dev.naiten.internal.core.Workers;

/** Fill-reducing orderings. Each depends on the graph alone, never on threads or timing. */
public final class Orderings {
    /** Above this mean degree, mean fill takes many small steps through long lists: slow, and no better. */
    private static final int CROWDED_DEGREE = 200;

    private Orderings() {}

    /** Returns the approximate minimum degree ordering. */
    public static Elimination minimumDegree(Graph graph, Budget budget) {
        return greedy(graph, new int[graph.size], Score.DEGREE, budget);
    }

    /**
     * Returns the ordering with the cheapest factor among those worth trying. One greedy ordering comes first. Where
     * its factor is dear enough to repay more effort, the other one and nested dissection follow, side by side.
     */
    public static Elimination best(Graph graph, Workers workers, Budget budget) {
        boolean crowded = graph.start[graph.size] > (long) CROWDED_DEGREE * graph.size;
        int[] oneStage = new int[graph.size];
        Elimination first = greedy(graph, oneStage, crowded ? Score.DEGREE : Score.MEAN_FILL, budget);
        if (!Cost.isWorthDissecting(graph, first)) {
            return first;
        }
        var second = new Elimination[1];
        var dissection = new Dissection(graph, first, workers, budget);
        dissection.run(() -> second[0] = greedy(graph, oneStage, crowded ? Score.MEAN_FILL : Score.DEGREE, budget));
        Elimination best = cheaper(Elimination.of(graph, dissection.order()), second[0]);
        return dissection.isNested()
                ? cheaper(best, multisection(graph, dissection.separatorStages(), workers, budget))
                : best;
    }

    /** Ashcraft and Liu's ordering: all the separators go last, in a greedy order instead of their nested one. */
    private static Elimination multisection(Graph graph, int[] stage, Workers workers, Budget budget) {
        Score[] scores = Score.values();
        var found = new Elimination[scores.length];
        workers.run(scores.length, (index, worker) -> found[index] = greedy(graph, stage, scores[index], budget));
        return cheaper(found[0], found[1]);
    }

    private static Elimination greedy(Graph graph, int[] stage, Score score, Budget budget) {
        return Elimination.of(graph, GreedyOrdering.order(graph, stage, score, budget));
    }

    private static Elimination cheaper(Elimination first, Elimination second) {
        return Cost.of(second) < Cost.of(first) ? second : first;
    }
}
