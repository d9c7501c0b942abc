package dev.naiten.internal.method.ipm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.Vectors;
import dev.naiten.model.Model;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PlacementTest {
    @Property(seed = "1", tries = 10)
    void theSlackOfALongRowStartsAtTheSizeOfItsSum(@ForAll @IntRange(min = 500, max = 3000) int terms) {
        var model = Model.builder("budget");
        var budget = model.constraint("budget").atMost(0);
        for (int j = 0; j < terms; j++) {
            var supply = model.variable().cost(1);
            budget.add(j % 2 == 0 ? 1 : -1, supply);
            model.constraint().add(supply).atLeast(1);
        }
        var lp = StandardForm.of(Lp.of(model.build()));

        Point point = Placement.near(new LeastSquares(lp, Problems.iterate(lp).system()), lp, 1e-3);

        // The slacks follow the columns, in the order of their rows.
        assertThat(point.primal[terms] / point.primal[terms + 1]).isBetween(terms / 20.0, terms / 10.0 + 1);
    }

    @Test
    void everyDualStartsAtTheSizeOfARarePenalty() {
        var model = Model.builder("shortage");
        var demand = model.constraint("demand").add(model.variable("unmet").cost(1e5));
        for (int j = 0; j < 2000; j++) {
            demand.add(model.variable("supply" + j).cost(1 + j % 7));
        }
        demand.atLeast(100);
        var lp = StandardForm.of(Lp.of(model.build()));
        var estimate = new LeastSquares(lp, Problems.iterate(lp).system());

        Point point = Placement.near(estimate, lp, 1e-3);

        double least = Arrays.stream(point.dual, 0, lp.l.length).min().orElseThrow();
        assertThat(least).isGreaterThanOrEqualTo(Vectors.largest(estimate.z));
    }
}
