package dev.naiten.internal.cholesky;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.Workers;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes the factorisation and the solves through all the {@link Bundles}. Small subtrees, the branches, are shared
 * among the threads; the trunk above them is left to one.
 */
final class BundlePasses {
    /** Enough work to repay handing it to another thread, and little enough to stay in cache. */
    private static final int VALUES_PER_RUN = 16_384;

    /** A branch may be this share of the whole, if that is more than a run. */
    private static final double BRANCH_SHARE = 1.0 / 8;

    private static final int NODES_PER_BUDGET_CHECK = 256;

    /** Nodes {@code from} up to {@code to}. */
    private record Run(int from, int to) {}

    private final Structure structure;
    private final Bundles bundles;
    private final Workers workers;
    private final Budget budget;
    private final List<Run> branches = new ArrayList<>();
    private final List<Run> trunk = new ArrayList<>();

    BundlePasses(Structure structure, Bundles bundles, Workers workers, Budget budget) {
        this.structure = structure;
        this.bundles = bundles;
        this.workers = workers;
        this.budget = budget;
        divide(trunkNodes());
    }

    private boolean[] trunkNodes() {
        double largestBranch = Math.max(VALUES_PER_RUN, BRANCH_SHARE * bundles.value.length);
        int[] subtreeValues = new int[structure.bundles];
        boolean[] inTrunk = new boolean[structure.bundles];
        for (int node = 0; node < structure.bundles; node++) {
            subtreeValues[node] += values(node, node + 1);
            inTrunk[node] = subtreeValues[node] > largestBranch;
            if (hasBundleParent(node)) {
                subtreeValues[structure.parent[node]] += subtreeValues[node];
            }
        }
        return inTrunk;
    }

    /** Cuts the nodes into runs, never within a branch. */
    private void divide(boolean[] inTrunk) {
        int from = 0;
        int branchEnd = 0;
        for (int node = 0; node < structure.bundles; node++) {
            if (hasBundleParent(node) && !inTrunk[structure.parent[node]]) {
                branchEnd = Math.max(branchEnd, structure.parent[node]);
            }
            int to = node + 1;
            boolean mustCut = to == structure.bundles || inTrunk[to] != inTrunk[node];
            if (mustCut || (node >= branchEnd && values(from, to) >= VALUES_PER_RUN)) {
                (inTrunk[node] ? trunk : branches).add(new Run(from, to));
                from = to;
            }
        }
    }

    private boolean hasBundleParent(int node) {
        return structure.parent[node] >= 0 && structure.parent[node] < structure.bundles;
    }

    private int values(int from, int to) {
        return bundles.start(to) - bundles.start(from);
    }

    void factor(double[] matrix, Assembly[] assemblies) {
        workers.run(branches.size(), (index, worker) -> factor(branches.get(index), matrix, assemblies[worker]));
        for (Run run : trunk) {
            factor(run, matrix, assemblies[0]);
        }
    }

    private void factor(Run run, double[] matrix, Assembly assembly) {
        bundles.clear(run.from, run.to);
        for (int node = run.from; node < run.to; node++) {
            if (node % NODES_PER_BUDGET_CHECK == 0) {
                budget.check();
            }
            assembly.load(node, matrix, bundles.value, bundles.start(node), Bundles.stride(structure.width[node]));
            for (int u = structure.updateStart[node]; u < structure.updateStart[node + 1]; u++) {
                bundles.subtract(node, u, bundles.value, assembly.rowAt);
            }
            bundles.eliminate(node, matrix);
        }
    }

    /** Comes before the panels' part. It stays on one thread, because every branch adds to its ancestors' unknowns. */
    void forward(double[][] vectors, int count) {
        forward(branches, vectors, count);
        forward(trunk, vectors, count);
    }

    private void forward(List<Run> runs, double[][] vectors, int count) {
        for (Run run : runs) {
            for (int v = 0; v < count; v++) {
                bundles.forward(run.from, run.to, vectors[v]);
            }
        }
    }

    /** Comes after the panels' part. */
    void backward(double[][] vectors, int count) {
        for (int index = trunk.size() - 1; index >= 0; index--) {
            backward(trunk.get(index), vectors, count);
        }
        workers.run(branches.size(), (index, worker) -> backward(branches.get(index), vectors, count));
    }

    private void backward(Run run, double[][] vectors, int count) {
        for (int v = 0; v < count; v++) {
            bundles.backward(run.from, run.to, vectors[v]);
        }
    }
}
