package dev.naiten.internal.cholesky;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.Workers;
import java.util.Arrays;

/** The short columns of {@code L}, stored without padding and factored one at a time, looking left. */
final class SparseColumns {
    /** Enough work to repay handing it to another thread. */
    private static final int ENTRIES_PER_TASK = 8192;

    private static final int COLUMNS_PER_BUDGET_CHECK = 4096;

    private final LowerPattern pattern;
    private final Structure structure;
    private final Pivots pivots;
    private final Workers workers;
    private final Budget budget;
    private final int[] rowStart;
    private final int[] row;
    private final int[] column;
    private final double[] value;

    /** Bounds of runs of whole subtrees, which do not depend on each other. */
    private final int[] taskStart;

    /** A dense column for each worker, all zero between uses. */
    private final double[][] accumulators;

    SparseColumns(LowerPattern pattern, Structure structure, Pivots pivots, Workers workers, Budget budget) {
        this.pattern = pattern;
        this.structure = structure;
        this.pivots = pivots;
        this.workers = workers;
        this.budget = budget;
        rowStart = structure.rowStart;
        row = structure.row;
        column = structure.first;
        value = new double[rowStart[structure.sparse]];
        taskStart = independentRuns();
        accumulators = new double[workers.count()][structure.size];
    }

    private int[] independentRuns() {
        int[] bounds = new int[value.length / ENTRIES_PER_TASK + 2];
        int runs = 0;
        for (int node = 0; node < structure.sparse - 1; node++) {
            boolean endsSubtree = structure.parent[node] < 0 || structure.parent[node] >= structure.sparse;
            if (endsSubtree && rowStart[node + 1] - rowStart[bounds[runs]] >= ENTRIES_PER_TASK) {
                bounds[++runs] = node + 1;
            }
        }
        bounds[++runs] = structure.sparse;
        return Arrays.copyOf(bounds, runs + 1);
    }

    void factor(double[] matrix) {
        workers.run(taskStart.length - 1, (task, worker) -> {
            for (int node = taskStart[task]; node < taskStart[task + 1]; node++) {
                if (node % COLUMNS_PER_BUDGET_CHECK == 0) {
                    budget.check();
                }
                factorColumn(node, matrix, accumulators[worker]);
            }
        });
    }

    private void factorColumn(int node, double[] matrix, double[] sum) {
        int k = column[node];
        double pivot = matrix[pattern.start[k]];
        for (int e = pattern.start[k] + 1; e < pattern.start[k + 1]; e++) {
            sum[pattern.index[e]] = matrix[e];
        }
        for (int u = structure.updateStart[node]; u < structure.updateStart[node + 1]; u++) {
            int source = structure.source[u];
            int from = structure.sourceFrom[u];
            double scaled = value[from] * pivots.value[column[source]];
            pivot -= scaled * value[from];
            for (int e = from + 1; e < rowStart[source + 1]; e++) {
                sum[row[e]] -= scaled * value[e];
            }
        }
        double inverse = pivots.settle(k, pivot, matrix);
        for (int e = rowStart[node]; e < rowStart[node + 1]; e++) {
            value[e] = Pivots.multiplier(sum[row[e]], inverse);
            sum[row[e]] = 0;
        }
    }

    /** Applies an update from a sparse column to a panel, whose row {@code i} begins at {@code rowAt[i]}. */
    void subtractFrom(int target, int update, double[] panel, int[] rowAt) {
        int source = structure.source[update];
        int end = rowStart[source + 1];
        int to = structure.sourceTo(update, target);
        double pivot = pivots.value[column[source]];
        for (int j = structure.sourceFrom[update]; j < to; j++) {
            double scaled = value[j] * pivot;
            int offset = row[j] - column[target];
            for (int e = j; e < end; e++) {
                panel[rowAt[row[e]] + offset] -= scaled * value[e];
            }
        }
    }

    /** Does these columns' part of the solve with {@code L}, which comes before the panels'. */
    void forward(double[] x) {
        for (int node = 0; node < structure.sparse; node++) {
            double solved = x[column[node]];
            for (int e = rowStart[node]; e < rowStart[node + 1]; e++) {
                x[row[e]] -= value[e] * solved;
            }
        }
    }

    /** Does these columns' part of the solve with {@code L'}, which comes after the panels'. */
    void backward(double[] x) {
        for (int node = structure.sparse - 1; node >= 0; node--) {
            double sum = x[column[node]];
            for (int e = rowStart[node]; e < rowStart[node + 1]; e++) {
                sum -= value[e] * x[row[e]];
            }
            x[column[node]] = sum;
        }
    }
}
