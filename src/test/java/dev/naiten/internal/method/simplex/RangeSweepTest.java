package dev.naiten.internal.method.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.naiten.internal.core.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RangeSweepTest {
    private static final int NODES = 400;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void sweepsAgreeWithFollowingEachChangeAlone(int seed) {
        var random = new Random(seed);
        SparseMatrix edges = edges(random);
        var limits = new AllowableRange[NODES];
        Arrays.setAll(
                limits,
                r -> r % 3 == 0
                        ? new AllowableRange(1 + random.nextDouble(), 1 + random.nextDouble())
                        : AllowableRange.UNLIMITED);
        var sweep = new RangeSweep(edges, limits);

        // A later sweep reuses the arrays of an earlier one.
        for (int round = 0; round < 3; round++) {
            int[] sources = random.ints(0, NODES).distinct().limit(100).toArray();
            AllowableRange[] ranges = sweep.ranges(sources);
            for (int n = 0; n < sources.length; n++) {
                AllowableRange alone = follow(sources[n], edges, limits);
                assertThat(ranges[n].down()).isCloseTo(alone.down(), withinPercentage(1e-9));
                assertThat(ranges[n].up()).isCloseTo(alone.up(), withinPercentage(1e-9));
            }
        }
    }

    /** One node in twenty feeds half of the later ones, and the others feed about two. */
    private static SparseMatrix edges(Random random) {
        int[] start = new int[NODES + 1];
        var targets = new ArrayList<Integer>();
        for (int r = 0; r < NODES; r++) {
            double density = r % 20 == 0 ? 0.5 : 2.0 / (NODES - r);
            IntStream.range(r + 1, NODES)
                    .filter(to -> random.nextDouble() < density)
                    .forEach(targets::add);
            start[r + 1] = targets.size();
        }
        return new SparseMatrix(
                NODES,
                start,
                targets.stream().mapToInt(to -> to).toArray(),
                random.doubles(targets.size(), -1, 1).toArray());
    }

    private static AllowableRange follow(int source, SparseMatrix edges, AllowableRange[] limits) {
        double[] rate = new double[NODES];
        rate[source] = 1;
        AllowableRange range = AllowableRange.UNLIMITED;
        for (int r = source; r < NODES; r++) {
            if (rate[r] != 0) {
                range = range.and(limits[r].per(rate[r]));
                edges.addColumn(r, rate[r], rate);
            }
        }
        return range;
    }
}
