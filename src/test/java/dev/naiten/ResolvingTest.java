package dev.naiten;

import static dev.naiten.Textbook.row;
import static dev.naiten.Vertices.DUAL;
import static dev.naiten.Vertices.PRIMAL;
import static dev.naiten.Vertices.assertOptimalVertex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.naiten.model.Basis;
import dev.naiten.model.BasisStatus;
import dev.naiten.model.Model;
import dev.naiten.model.ModelBuilder;
import dev.naiten.model.Variable;
import dev.naiten.testing.RandomLps;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ResolvingTest {
    private final Model plan = Textbook.production();
    private final Basis basis = DUAL.solve(plan).basis().orElseThrow();
    private final ModelBuilder changed = plan.toBuilder();

    private Solution resolve() {
        return Solver.create().solve(changed.build(), basis);
    }

    @Test
    void anUnchangedModelTakesNoPivot() {
        Solution solution = resolve();
        assertOptimalVertex(solution, 9);
        assertThat(solution.iterations()).isZero();
    }

    @Test
    void aTighterRightHandSideTakesOneDualPivot() {
        changed.constraintNamed("c2").atMost(9);
        Solution solution = resolve();
        assertOptimalVertex(solution, 37 / 5.0);
        assertThat(solution.values()).containsExactly(row(21 / 5.0, 8 / 5.0), within(1e-14));
        assertThat(solution.iterations()).isOne();
    }

    @Test
    void aChangedCostTakesOnePrimalPivot() {
        changed.variableNamed("x1").cost(3);
        Solution solution = resolve();
        assertOptimalVertex(solution, 16);
        assertThat(solution.iterations()).isOne();
    }

    @Test
    void aRowMayBeAdded() {
        changed.constraint("cap").add(changed.variableNamed("x2")).atMost(2.5);
        Solution solution = resolve();
        assertOptimalVertex(solution, 8.5);
        assertThat(solution.iterations()).isOne();
    }

    @Test
    void aColumnMayBeAdded() {
        Variable extra = changed.variable("extra").cost(1);
        changed.constraintNamed("c1").add(extra);
        assertOptimalVertex(resolve(), 10);
    }

    @Test
    void aChangeThatLeavesNoSolutionIsProvedSo() {
        changed.variableNamed("x1").atLeast(7);
        assertThat(resolve().status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void theBasisOfALargerModelIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DUAL.solve(Textbook.kleeMinty(2), basis))
                .withMessageContaining("3 constraints");
    }

    @Property(seed = "63", tries = 100)
    void anyStatusesAtAllAreRepaired(@ForAll long seed) {
        RandomLps.Solved known = RandomLps.optimal(seed, 20, 30);
        var random = new Random(seed);
        var start = new Basis(anyStatuses(random, 30), anyStatuses(random, random.nextInt(21)));
        for (Solver solver : List.of(Solver.create(), PRIMAL, DUAL)) {
            assertOptimalVertex(solver.solve(known.model(), start), known.objective());
        }
    }

    private static List<BasisStatus> anyStatuses(Random random, int count) {
        BasisStatus[] all = BasisStatus.values();
        return random.ints(count, 0, all.length).mapToObj(k -> all[k]).toList();
    }
}
