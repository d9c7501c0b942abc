package dev.naiten.benchmarks.models;

import dev.naiten.model.Constraint;
import dev.naiten.model.ModelBuilder;
import dev.naiten.model.Variable;
import java.util.Arrays;
import java.util.Random;

/** Commodities that share the roads of a square grid. Each road has one capacity for both of its directions. */
final class MulticommodityFlow {
    private static final int COMMODITIES = 6;
    private static final int ROADS_PER_TOWN = 2;
    private static final int LARGEST_PLANNED_FLOW = 10;
    private static final double PLANNED_CHANCE = 0.3;

    private final ModelBuilder lp;
    private final Random random;
    private final int side;
    private final Constraint[][] balance;
    private final double[][] netOutflow;

    MulticommodityFlow(ModelBuilder lp, int rows, Random random) {
        this.lp = lp;
        this.random = random;
        side = Math.max(2, (int) Math.round(Math.sqrt((double) rows / (COMMODITIES + ROADS_PER_TOWN))));
        balance = new Constraint[COMMODITIES][side * side];
        netOutflow = new double[COMMODITIES][side * side];
    }

    /** Supplies and capacities are those of a random planned flow, which is therefore feasible. */
    void fill() {
        for (int k = 0; k < COMMODITIES; k++) {
            String prefix = "balance" + k + "_";
            Arrays.setAll(balance[k], town -> lp.constraint(prefix + town));
        }
        for (int town = 0; town < side * side; town++) {
            if (town % side > 0) {
                addRoad(town - 1, town);
            }
            if (town >= side) {
                addRoad(town - side, town);
            }
        }
        for (int k = 0; k < COMMODITIES; k++) {
            for (int town = 0; town < side * side; town++) {
                balance[k][town].equalTo(netOutflow[k][town]);
            }
        }
    }

    private void addRoad(int a, int b) {
        Constraint capacity = lp.constraint("road" + a + "_" + b);
        double planned = 0;
        for (int k = 0; k < COMMODITIES; k++) {
            planned += addArc(k, a, b, capacity) + addArc(k, b, a, capacity);
        }
        capacity.atMost(planned + 1);
    }

    /** Returns the flow planned on the arc. */
    private double addArc(int commodity, int from, int to, Constraint capacity) {
        Variable flow = lp.variable("flow" + commodity + "_" + from + "_" + to).cost(1 + 9 * random.nextDouble());
        capacity.add(flow);
        balance[commodity][from].add(flow);
        balance[commodity][to].add(-1, flow);
        double planned = random.nextDouble() < PLANNED_CHANCE ? 1 + random.nextInt(LARGEST_PLANNED_FLOW) : 0;
        netOutflow[commodity][from] += planned;
        netOutflow[commodity][to] -= planned;
        return planned;
    }
}
