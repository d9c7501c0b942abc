package dev.naiten.benchmarks.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.naiten.Solver;
import dev.naiten.Status;
import dev.naiten.model.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FamilyTest {
    @ParameterizedTest
    @EnumSource(Family.class)
    void everySizeHasAnOptimum(Family family) {
        for (int rows : new int[] {1, 7, 50, 400}) {
            assertThat(Solver.create().solve(family.generate(rows, rows)).status())
                    .isEqualTo(Status.OPTIMAL);
        }
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void theSeedAloneDecidesTheModel(Family family) {
        Model first = family.generate(100, 1);
        assertThat(family.generate(100, 1)).isEqualTo(first);
        assertThat(family.generate(100, 1).constraintUpperBounds())
                .isNotEqualTo(family.generate(100, 2).constraintUpperBounds());
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void tenTimesTheRowsGiveTenTimesTheNonzeros(Family family) {
        Model small = family.generate(1_000, 1);
        Model large = family.generate(10_000, 1);
        assertThat(large.constraintCount()).isBetween(9_500, 10_500);
        assertThat((double) large.matrix().nonzeroCount() / small.matrix().nonzeroCount())
                .isBetween(9.0, 12.0);
    }
}
