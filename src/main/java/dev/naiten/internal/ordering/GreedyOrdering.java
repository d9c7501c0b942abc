package dev.naiten.internal.ordering;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.Graph;

/** Eliminates the vertex of least score, again and again. */
final class GreedyOrdering {
    private static final long WORK_BETWEEN_CHECKS = 1 << 18;
    private static final int DENSE_FACTOR = 10;

    private final QuotientGraph quotient;
    private final Score score;
    private final Buckets queue;
    private final int[] order;
    private int ordered;

    private GreedyOrdering(Graph graph, int[] weight, Score score) {
        this.quotient = new QuotientGraph(graph, weight, new int[graph.size]);
        this.score = score;
        this.queue = new Buckets(graph.size, score.largestKey(graph.size));
        this.order = new int[graph.size];
    }

    /** Orders a graph. Dense vertices go last, unexamined: to update them at every step would take quadratic time. */
    static int[] order(Graph graph, Score score, Budget budget) {
        int n = graph.size;
        double denseDegree = DENSE_FACTOR * Math.max(Math.sqrt(n), graph.start[n] / (n + 1.0));
        int[] weight = new int[n];
        for (int v = 0; v < n; v++) {
            weight[v] = graph.degree(v) > denseDegree ? 0 : 1;
        }
        var greedy = new GreedyOrdering(graph, weight, score);
        greedy.run(budget);
        for (int v = 0; v < n; v++) {
            if (graph.degree(v) > denseDegree) {
                greedy.order[greedy.ordered++] = v;
            }
        }
        return greedy.order;
    }

    private void run(Budget budget) {
        for (int v = 0; v < order.length; v++) {
            requeue(v);
        }
        long nextCheck = 0;
        while (!queue.isEmpty()) {
            if (quotient.work() >= nextCheck) {
                budget.check();
                nextCheck = quotient.work() + WORK_BETWEEN_CHECKS;
            }
            eliminate(queue.removeLowest());
        }
    }

    private void eliminate(int pivot) {
        quotient.eliminate(pivot);
        int member = pivot;
        do {
            order[ordered++] = member;
            member = quotient.nextMember(member);
        } while (member != pivot);
        for (int k = 0; k < quotient.changedCount(); k++) {
            requeue(quotient.changed(k));
        }
    }

    private void requeue(int vertex) {
        if (quotient.weight(vertex) == 0) {
            queue.remove(vertex);
        } else {
            queue.put(vertex, score.key(quotient, vertex));
        }
    }
}
