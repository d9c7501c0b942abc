package dev.naiten.internal.newton;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.Graph;
import dev.naiten.internal.core.SparseMatrix;
import dev.naiten.internal.core.Workers;
import dev.naiten.internal.ordering.Elimination;
import dev.naiten.internal.ordering.Orderings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Chooses, by symbolic cost, which columns to keep out of the normal matrix: none, the few that are dense, or all but
 * the short ones, which is in effect the augmented system. A choice is analysed only if a bound says that it may win.
 */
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
    private static final int LONGEST_SHORT = 10;
    private static final int MOST_LOW_RANK = 200;

    /** Setting columns apart costs accuracy, so it has to save this factor. */
    private static final double HANDICAP = 1.5;

    /** An augmented system also needs refinement at most iterations. */
    private static final double AUGMENTED_HANDICAP = 3;

    /** Iterations this cheap, for each entry of A, could not repay the analysis of an augmented system. */
    private static final double CHEAP_PER_ENTRY = 50;

    /** About a second for each iteration. */
    private static final double AFFORDABLE = 1e9;

    /** Multiplies out the columns up to length {@code longest}; no such plan costs below {@code leastCost}. */
    private record Choice(int longest, double handicap, double leastCost) {
        double bound() {
            return handicap * leastCost;
        }
    }

    private final SparseMatrix a;
    private final boolean bordered;
    private final Workers workers;
    private final Budget budget;

    /** How many columns have each length, up to the greatest. */
    private final int[] withLength;

    private Planner(SparseMatrix a, boolean bordered, Workers workers, Budget budget) {
        this.a = a;
        this.bordered = bordered;
        this.workers = workers;
        this.budget = budget;
        int longest = 0;
        for (int j = 0; j < a.columns; j++) {
            longest = Math.max(longest, a.length(j));
        }
        this.withLength = new int[longest + 1];
        for (int j = 0; j < a.columns; j++) {
            withLength[a.length(j)]++;
        }
    }

    /** The rows in each column of {@code a} are ascending. */
    public static SystemPlan plan(SparseMatrix a, DenseColumns treatment, Workers workers, Budget budget) {
        var planner = new Planner(a, treatment == DenseColumns.BORDER, workers, budget);
        return planner.cheapest(planner.choices(treatment));
    }

    /** Tells whether the normal matrix of all columns is affordable, as far as its longest columns show. */
    public static boolean canMultiplyOut(SparseMatrix a) {
        var planner = new Planner(a, false, new Workers(1), Budget.unlimited());
        return planner.leastCost(planner.withLength.length - 1) < AFFORDABLE;
    }

    private List<Choice> choices(DenseColumns treatment) {
        int all = withLength.length - 1;
        var choices = new ArrayList<Choice>(List.of(new Choice(all, 1, leastCost(all))));
        if (treatment == DenseColumns.MULTIPLY_OUT) {
            return choices;
        }
        int sparse = longestSparse(bordered ? a.columns : MOST_LOW_RANK);
        if (leastCost(all) > HANDICAP * (leastCost(sparse) + Costs.products(a))) {
            choices.add(0, new Choice(sparse, HANDICAP, leastCost(sparse)));
        }
        if (bordered && all > LONGEST_SHORT) {
            var augmented = new Choice(LONGEST_SHORT, AUGMENTED_HANDICAP, CHEAP_PER_ENTRY * a.entries());
            choices.add(augmented.bound() < choices.get(0).bound() ? 0 : choices.size(), augmented);
        }
        return choices;
    }

    /** The first choice gets the best ordering. Its rivals have to beat it with a quick one before they get theirs. */
    private SystemPlan cheapest(List<Choice> choices) {
        SystemPlan best = null;
        double toBeat = Double.POSITIVE_INFINITY;
        for (Choice choice : choices) {
            if (choice.bound() >= toBeat) {
                continue;
            }
            int[] dense = columnsLongerThan(choice.longest);
            Graph graph = graphWithout(dense);
            if (best == null
                    || score(choice, plan(choice, dense, graph, Orderings.minimumDegree(graph, budget))) < toBeat) {
                best = plan(choice, dense, graph, Orderings.best(graph, workers, budget));
                toBeat = score(choice, best);
            }
        }
        return best;
    }

    private SystemPlan plan(Choice choice, int[] dense, Graph graph, Elimination elimination) {
        return new SystemPlan(dense, bordered && dense.length > 0, graph, elimination, assemblyFlops(choice.longest));
    }

    private static double score(Choice choice, SystemPlan plan) {
        return choice.handicap * plan.iterationCost();
    }

    /** Returns the length above which columns are far longer than the mean, and no more than {@code most} in number. */
    private int longestSparse(int most) {
        double floor = Math.max(SHORTEST_DENSE, DENSE_OVER_MEAN * a.entries() / Math.max(1, a.columns));
        int length = withLength.length - 1;
        for (int count = 0; length > floor && count + withLength[length] <= most; length--) {
            count += withLength[length];
        }
        return length;
    }

    private int[] columnsLongerThan(int length) {
        int[] columns = new int[a.columns];
        int count = 0;
        for (int j = 0; j < a.columns; j++) {
            if (a.length(j) > length) {
                columns[count++] = j;
            }
        }
        return Arrays.copyOf(columns, count);
    }

    private Graph graphWithout(int[] dense) {
        SparseMatrix sparse = dense.length == 0 ? a : a.select(SystemPlan.complement(dense, a.columns));
        return NormalGraph.of(sparse, a.select(bordered ? dense : new int[0]), budget);
    }

    /** A bound that needs no analysis: the longest column that is multiplied out makes a full block of the factor. */
    private double leastCost(int longest) {
        int present = longest;
        while (present > 0 && withLength[present] == 0) {
            present--;
        }
        return assemblyFlops(longest) + Costs.fullBlockIteration(present);
    }

    private double assemblyFlops(int longest) {
        double flops = 0;
        for (int length = 1; length <= longest; length++) {
            flops += 0.5 * length * (length + 1) * withLength[length];
        }
        return flops;
    }
}
