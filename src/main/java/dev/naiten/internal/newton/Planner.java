package dev.naiten.internal.newton;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.Graph;
import dev.naiten.internal.core.SparseMatrix;
import dev.naiten.internal.core.Workers;
import dev.naiten.internal.ordering.Orderings;
import java.util.Arrays;

/** Chooses, by symbolic cost, which columns to keep out of the normal matrix. */
public final class Planner {
    /** What may be done with dense columns. */
    public enum DenseColumns {
        /** Border the normal matrix with them. It takes a factorisation that allows negative pivots. */
        BORDER,
        /** Leave them to a low-rank update, which any Cholesky factorisation allows. */
        LOW_RANK,
        /** Multiply them out with the rest, which is the most accurate. */
        MULTIPLY_OUT
    }

    private static final int SHORTEST_DENSE = 30;
    private static final double DENSE_OVER_MEAN = 5;
    private static final int MOST_LOW_RANK = 200;

    /** Setting columns apart costs accuracy, so it has to save this factor. */
    private static final double SAVING_NEEDED = 1.5;

    private final SparseMatrix a;
    private final Workers workers;
    private final Budget budget;

    private Planner(SparseMatrix a, Workers workers, Budget budget) {
        this.a = a;
        this.workers = workers;
        this.budget = budget;
    }

    /** The rows in each column of {@code a} are ascending. */
    public static SystemPlan plan(SparseMatrix a, DenseColumns treatment, Workers workers, Budget budget) {
        return new Planner(a, workers, budget).choose(treatment);
    }

    private SystemPlan choose(DenseColumns treatment) {
        int[] none = new int[0];
        int[] dense =
                switch (treatment) {
                    case BORDER -> longColumns(a.columns);
                    case LOW_RANK -> longColumns(MOST_LOW_RANK);
                    case MULTIPLY_OUT -> none;
                };
        if (dense.length == 0) {
            return analyse(none, false);
        }
        SystemPlan apart = analyse(dense, treatment == DenseColumns.BORDER);
        double toBeat = SAVING_NEEDED * apart.iterationCost();
        if (leastPlainCost() > toBeat) {
            return apart;
        }
        SystemPlan plain = analyse(none, false);
        return plain.iterationCost() > toBeat ? apart : plain;
    }

    /** Returns the columns far longer than the mean, or as many of the longest of them as are allowed. */
    private int[] longColumns(int most) {
        int[] withLength = new int[a.rows + 1];
        for (int j = 0; j < a.columns; j++) {
            withLength[a.length(j)]++;
        }
        double floor = Math.max(SHORTEST_DENSE, DENSE_OVER_MEAN * a.entries() / Math.max(1, a.columns));
        int longestSparse = a.rows;
        for (int count = 0; longestSparse > floor && count + withLength[longestSparse] <= most; longestSparse--) {
            count += withLength[longestSparse];
        }
        int[] dense = new int[a.columns];
        int count = 0;
        for (int j = 0; j < a.columns; j++) {
            if (a.length(j) > longestSparse) {
                dense[count++] = j;
            }
        }
        return Arrays.copyOf(dense, count);
    }

    /** A bound that needs no analysis: the longest column alone makes a full block of the factor. */
    private double leastPlainCost() {
        double longest = 0;
        for (int j = 0; j < a.columns; j++) {
            longest = Math.max(longest, a.length(j));
        }
        return assemblyFlops(a) + Costs.fullBlockIteration(longest);
    }

    private SystemPlan analyse(int[] dense, boolean bordered) {
        SparseMatrix sparse = dense.length == 0 ? a : a.select(SystemPlan.complement(dense, a.columns));
        Graph graph = NormalGraph.of(sparse, a.select(bordered ? dense : new int[0]), budget);
        return new SystemPlan(dense, bordered, graph, Orderings.best(graph, workers, budget), assemblyFlops(sparse));
    }

    private static double assemblyFlops(SparseMatrix a) {
        double flops = 0;
        for (int j = 0; j < a.columns; j++) {
            flops += 0.5 * a.length(j) * (a.length(j) + 1);
        }
        return flops;
    }
}
