package examples;

import dev.naiten.Solution;
import dev.naiten.Solver;
import dev.naiten.model.Expression;
import dev.naiten.model.Model;
import dev.naiten.model.Piecewise;
import dev.naiten.model.Variable;
import java.util.ArrayList;

/** Shares out a budget so that the district with the smallest part of its homes connected does as well as it can. */
public final class FairAllocation {
    private static final String[] DISTRICTS = {"centre", "harbour", "hills"};
    private static final double[] CONNECTED = {0.9, 0.5, 0.2};
    private static final double[] COST_OF_ALL_HOMES = {100, 200, 400};
    private static final double BUDGET = 300;

    private FairAllocation() {}

    public static void main(String[] args) {
        var lp = Model.builder("fair");
        var grants = new ArrayList<Variable>();
        var shares = new ArrayList<Expression>();
        for (int d = 0; d < DISTRICTS.length; d++) {
            grants.add(lp.variable(DISTRICTS[d]));
            shares.add(grants.get(d).times(1 / COST_OF_ALL_HOMES[d]).plus(CONNECTED[d]));
        }
        lp.constraint("budget").add(Expression.sum(grants)).atMost(BUDGET);
        lp.maximize(Piecewise.min(lp, "least share", shares));

        Solution best = Solver.create().solve(lp.build());

        System.out.printf("%s: every district reaches %.0f%%%n", best.status(), 100 * best.objective());
        grants.forEach(grant -> System.out.printf("%s: %.0f%n", grant, best.value(grant)));
    }
}
