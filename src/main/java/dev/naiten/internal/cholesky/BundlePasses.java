package dev.naiten.internal.cholesky;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.Workers;
import java.util.Arrays;

/** Takes the factorisation and the solves through all the {@link Bundles}. */
final class BundlePasses {
    /** Enough work to repay handing it to another thread, and little enough to stay in cache. */
    private static final int VALUES_PER_RUN = 16_384;

    private static final int NODES_PER_BUDGET_CHECK = 1024;

    private final Structure structure;
    private final Bundles bundles;
    private final Workers workers;
    private final Budget budget;

    /** Bounds of runs of whole subtrees, which do not depend on each other. */
    private final int[] runStart;

    BundlePasses(Structure structure, Bundles bundles, Workers workers, Budget budget) {
        this.structure = structure;
        this.bundles = bundles;
        this.workers = workers;
        this.budget = budget;
        runStart = independentRuns();
    }

    private int[] independentRuns() {
        int[] bounds = new int[bundles.value.length / VALUES_PER_RUN + 2];
        int runs = 0;
        int furthestParent = 0;
        for (int node = 1; node < structure.bundles; node++) {
            if (structure.parent[node - 1] < structure.bundles) {
                furthestParent = Math.max(furthestParent, structure.parent[node - 1]);
            }
            if (furthestParent < node && bundles.start(node) - bundles.start(bounds[runs]) >= VALUES_PER_RUN) {
                bounds[++runs] = node;
            }
        }
        bounds[++runs] = structure.bundles;
        return Arrays.copyOf(bounds, runs + 1);
    }

    void factor(double[] matrix, Assembly[] assemblies) {
        workers.run(runStart.length - 1, (run, worker) -> {
            bundles.clear(runStart[run], runStart[run + 1]);
            for (int node = runStart[run]; node < runStart[run + 1]; node++) {
                if (node % NODES_PER_BUDGET_CHECK == 0) {
                    budget.check();
                }
                factor(node, matrix, assemblies[worker]);
            }
        });
    }

    private void factor(int node, double[] matrix, Assembly assembly) {
        assembly.load(node, matrix, bundles.value, bundles.start(node), Bundles.stride(structure.width[node]));
        for (int u = structure.updateStart[node]; u < structure.updateStart[node + 1]; u++) {
            bundles.subtract(node, u, bundles.value, assembly.rowAt);
        }
        bundles.eliminate(node, matrix);
    }

    /** Comes before the panels' part. It stays on one thread, because every run adds to the panels' unknowns. */
    void forward(double[][] vectors, int count) {
        for (int run = 0; run < runStart.length - 1; run++) {
            for (int v = 0; v < count; v++) {
                bundles.forward(runStart[run], runStart[run + 1], vectors[v]);
            }
        }
    }

    /** Comes after the panels' part. */
    void backward(double[][] vectors, int count) {
        workers.run(runStart.length - 1, (run, worker) -> {
            for (int v = 0; v < count; v++) {
                bundles.backward(runStart[run], runStart[run + 1], vectors[v]);
            }
        });
    }
}
