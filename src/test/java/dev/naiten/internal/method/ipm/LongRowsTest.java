package dev.naiten.internal.method.ipm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.Vectors;
import dev.naiten.model.Constraint;
import dev.naiten.model.Model;
import dev.naiten.model.Variable;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class LongRowsTest {
    /** Each term is also in a short row, which keeps its column from being scaled up again. */
    @Property(seed = "1", tries = 20)
    void aPointOfOnesLeavesALongRowASmallResidual(
            @ForAll long seed, @ForAll @IntRange(min = 200, max = 3000) int terms) {
        var random = new Random(seed);
        var lp = Model.builder("budget");
        Constraint budget = lp.constraint().atMost(1e6);
        for (int k = 0; k < terms; k++) {
            Variable supply = lp.variable().cost(1);
            budget.add(20 + random.nextInt(20), supply);
            lp.constraint().add(supply).atLeast(1);
        }

        StandardForm form = StandardForm.of(Lp.of(lp.build()));

        double[] activities = form.a.times(Vectors.filled(form.a.columns, 1));
        assertThat(activities[0]).isBetween(IpmParameters.LARGEST_ROW_SUM / 3, 3 * IpmParameters.LARGEST_ROW_SUM);
    }
}
