package dev.naiten.internal.cholesky;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.Workers;
import dev.naiten.internal.ordering.Elimination;
import java.util.Optional;

/**
 * A left-looking supernodal {@code L D L'} of a positive definite or quasi-definite matrix, with unit {@code L} and
 * the signs of {@code D} known beforehand. Its results have the same bits on any number of threads.
 */
public final class SupernodalCholesky implements Cholesky {
    /** Below this, waking another thread costs more than it saves. */
    private static final double PARALLEL_FLOPS = 4e6;

    private final Pivots pivots;
    private final SparseColumns sparseColumns;
    private final Pipeline pipeline;
    private final PanelFactor[] panelFactors;
    private final PanelSolve panelSolve;

    /**
     * Analyses the pattern and allocates the factor.
     *
     * @param negative marks, in elimination order, the pivots that are expected to be negative
     * @throws dev.naiten.internal.core.SolveFailure if the factor is too large for the heap or for 32-bit indices
     */
    public SupernodalCholesky(
            LowerPattern pattern,
            Elimination elimination,
            boolean[] negative,
            PivotRepair repair,
            Workers workers,
            Budget budget) {
        Kernel kernel = elimination.flops >= Long.getLong("VF", 100000000) ? VectorApi.bestKernel() : new PlainKernel();
        Workers team = elimination.flops >= PARALLEL_FLOPS ? workers : new Workers(1);
        var structure = new Structure(pattern, new Partition(elimination), budget);
        pivots = new Pivots(pattern, negative, repair);
        sparseColumns = new SparseColumns(pattern, structure, pivots, team, budget);
        double[][] panels = new double[structure.nodes - structure.sparse][];
        for (int node = structure.sparse; node < structure.nodes; node++) {
            panels[node - structure.sparse] =
                    new double[(structure.height(node) + Product.TILE_ROWS) * structure.width[node] + kernel.lanes()];
        }
        pipeline = new Pipeline(structure, team);
        panelFactors = new PanelFactor[team.count()];
        for (int w = 0; w < panelFactors.length; w++) {
            panelFactors[w] =
                    new PanelFactor(pattern, structure, pivots, sparseColumns, panels, pipeline, kernel, budget);
        }
        panelSolve = new PanelSolve(structure, panels, pipeline);
    }

    @Override
    public boolean factor(double[] values) {
        pivots.reset();
        sparseColumns.factor(values);
        pipeline.upward((node, worker) -> panelFactors[worker].factor(node, values));
        return !pivots.failed();
    }

    @Override
    public void solve(double[][] vectors, int count) {
        for (int v = 0; v < count; v++) {
            sparseColumns.forward(vectors[v]);
        }
        panelSolve.forward(vectors, count);
        for (int v = 0; v < count; v++) {
            pivots.divide(vectors[v]);
        }
        panelSolve.backward(vectors, count);
        for (int v = 0; v < count; v++) {
            sparseColumns.backward(vectors[v]);
        }
    }

    /** Returns the number of pivots that the last factorisation replaced. */
    public int repairedPivots() {
        return pivots.repaired();
    }

    /** Says how to get the faster kernels, if they are missing and this factor is large enough to want them. */
    public Optional<String> advice() {
        return Optional.empty();
    }
}
