package dev.naiten.internal.cholesky;

import dev.naiten.internal.core.Budget;
import java.util.Arrays;

/** Computes panels of {@code L}, looking left: assemble, subtract each update, eliminate. Each worker has its own. */
final class PanelFactor {
    /** Products of this many multiply-adds take far longer than reading the clock, and far less than a second. */
    private static final long WORK_PER_BUDGET_CHECK = 1_000_000;

    private final LowerPattern pattern;
    private final Structure structure;
    private final SparseColumns sparseColumns;
    private final double[][] panels;
    private final Pipeline pipeline;
    private final Budget budget;
    private final PanelUpdate update;
    private final PanelElimination elimination;

    /** Where each row of the matrix begins in the panel being computed. */
    private final int[] rowAt;

    private long uncheckedWork;

    PanelFactor(
            LowerPattern pattern,
            Structure structure,
            Pivots pivots,
            SparseColumns sparseColumns,
            double[][] panels,
            Pipeline pipeline,
            Kernel kernel,
            Budget budget) {
        this.pattern = pattern;
        this.structure = structure;
        this.sparseColumns = sparseColumns;
        this.panels = panels;
        this.pipeline = pipeline;
        this.budget = budget;
        int maxWidth = 0;
        int maxHeight = 0;
        for (int node = structure.sparse; node < structure.nodes; node++) {
            maxWidth = Math.max(maxWidth, structure.width[node]);
            maxHeight = Math.max(maxHeight, structure.height(node));
        }
        var product = new Product(kernel, maxWidth);
        update = new PanelUpdate(structure, pivots, product, maxWidth, maxHeight);
        elimination = new PanelElimination(pivots, product, maxWidth);
        rowAt = new int[structure.size];
    }

    void factor(int node, double[] matrix) {
        double[] panel = panels[node - structure.sparse];
        assemble(node, panel, matrix);
        for (int u = structure.updateStart[node]; u < structure.updateStart[node + 1]; u++) {
            int source = structure.source[u];
            if (source < structure.sparse) {
                sparseColumns.subtractFrom(node, u, panel, rowAt);
            } else {
                pipeline.await(source);
                update.subtract(node, u, panels[source - structure.sparse], panel, rowAt);
            }
            spend(source, node);
        }
        elimination.eliminate(panel, structure.first[node], structure.width[node], structure.height(node), matrix);
        spend(node, node);
    }

    private void assemble(int node, double[] panel, double[] matrix) {
        int width = structure.width[node];
        for (int e = structure.rowStart[node], at = 0; e < structure.rowStart[node + 1]; e++, at += width) {
            rowAt[structure.row[e]] = at;
        }
        Arrays.fill(panel, 0);
        for (int j = 0; j < width; j++) {
            int k = structure.first[node] + j;
            for (int e = pattern.start[k]; e < pattern.start[k + 1]; e++) {
                panel[rowAt[pattern.index[e]] + j] = matrix[e];
            }
        }
    }

    private void spend(int source, int target) {
        uncheckedWork += (long) structure.height(source) * structure.width[source] * structure.width[target];
        if (uncheckedWork >= WORK_PER_BUDGET_CHECK) {
            uncheckedWork = 0;
            budget.check();
        }
    }
}
