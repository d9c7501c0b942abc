package dev.naiten.benchmarks.models;

import dev.naiten.model.Constraint;
import dev.naiten.model.ModelBuilder;
import dev.naiten.model.Variable;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Depots on a square map, each with a shop that may be supplied from the depots nearby. */
final class Transport {
    private static final int REACH = 2;
    private static final double ROUTE_CHANCE = 0.4;
    private static final double MOST_SPARE_STOCK = 0.2;

    private Transport() {}

    static void fill(ModelBuilder lp, int rows, Random random) {
        int places = Math.max(1, rows / 2);
        int side = (int) Math.ceil(Math.sqrt(places));
        var depots = new Constraint[places];
        Arrays.setAll(depots, d -> lp.constraint("stock" + d));
        double[] stock = new double[places];
        for (int s = 0; s < places; s++) {
            double demand = 10 + random.nextInt(90);
            Constraint shop = lp.constraint("demand" + s).equalTo(demand);
            int[] suppliers = suppliers(s, side, places, random);
            for (int d : suppliers) {
                double distance = Math.abs(d % side - s % side) + Math.abs(d / side - s / side);
                Variable route = lp.variable("ship" + d + "_" + s).cost(1 + distance + random.nextDouble());
                shop.add(route);
                depots[d].add(route);
            }
            // Stock goes where some route could use it, so all demand can be met, though seldom by the cheapest route.
            stock[suppliers[random.nextInt(suppliers.length)]] += demand * (1 + MOST_SPARE_STOCK * random.nextDouble());
        }
        for (int d = 0; d < places; d++) {
            depots[d].atMost(1 + Math.ceil(stock[d]));
        }
    }

    private static int[] suppliers(int shop, int side, int places, Random random) {
        IntStream.Builder chosen = IntStream.builder();
        for (int y = Math.max(0, shop / side - REACH); y <= shop / side + REACH; y++) {
            for (int x = Math.max(0, shop % side - REACH); x <= Math.min(side - 1, shop % side + REACH); x++) {
                int depot = y * side + x;
                if (depot == shop || (depot < places && random.nextDouble() < ROUTE_CHANCE)) {
                    chosen.add(depot);
                }
            }
        }
        return chosen.build().toArray();
    }
}
