package dev.naiten.internal.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.runtime.Budget;
import dev.naiten.internal.core.runtime.Loops;
import dev.naiten.model.Model;
import dev.naiten.model.Variable;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ParallelLinesTest {
    private static final int ROWS = 2000;
    private static final int PAIRS = 20;

    @Property(seed = "1", tries = 5)
    void theFilterPassesEveryMultipleAndFewOtherRows(@ForAll long seed) {
        var random = new Random(seed);
        var model = Model.builder("rows");
        Variable x = model.variable();
        Variable y = model.variable();
        double[] slopes = random.doubles(ROWS).toArray();
        for (int k = 0; k < PAIRS; k++) {
            slopes[PAIRS + k] = slopes[k];
        }
        for (double slope : slopes) {
            double scale = Math.scalb(random.nextBoolean() ? 1.0 : -1.0, random.nextInt(20));
            model.constraint().add(scale, x).add(scale * slope, y).atMost(1);
        }
        var lp = new WorkingLp(Lp.of(model.build()), Budget.unlimited(), Loops.SERIAL);

        assertThat(new ParallelLines(lp.rows, 2, lp.work, lp.loops).candidates())
                .isSorted()
                .startsWith(IntStream.range(0, 2 * PAIRS).toArray())
                .hasSizeLessThan(ROWS / 5);
    }
}
