package examples;

import dev.naiten.Options;
import dev.naiten.Solution;
import dev.naiten.Solver;
import dev.naiten.model.Constraint;
import dev.naiten.model.Model;
import dev.naiten.model.Variable;
import java.util.ArrayList;

/** Supplies three towns from two mills at the least cost. */
public final class Transport {
    private static final String[] MILLS = {"north", "south"};
    private static final String[] TOWNS = {"port", "valley", "summit"};
    private static final double[] SUPPLY = {60, 50};
    private static final double[] DEMAND = {30, 45, 25};
    private static final double[][] COST = {{4, 6, 9}, {7, 5, 6}};

    private Transport() {}

    public static void main(String[] args) {
        var lp = Model.builder("transport");
        for (int j = 0; j < TOWNS.length; j++) {
            lp.constraint(TOWNS[j]).equalTo(DEMAND[j]);
        }
        var routes = new ArrayList<Variable>();
        for (int i = 0; i < MILLS.length; i++) {
            Constraint mill = lp.constraint(MILLS[i]).atMost(SUPPLY[i]);
            for (int j = 0; j < TOWNS.length; j++) {
                Variable route = lp.variable(MILLS[i] + " to " + TOWNS[j]).cost(COST[i][j]);
                mill.add(route);
                lp.constraintNamed(TOWNS[j]).add(route);
                routes.add(route);
            }
        }

        // At a vertex the unused routes are exactly 0.
        Solution best = Solver.create(Options.defaults().withVertex(true)).solve(lp.build());

        System.out.printf("%s at %.0f%n", best.status(), best.objective());
        for (Variable route : routes) {
            if (best.value(route) > 0) {
                System.out.printf("%s: %.0f%n", route, best.value(route));
            }
        }
    }
}
