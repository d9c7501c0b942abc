package dev.naiten.internal.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.naiten.Solution;
import dev.naiten.Solver;
import dev.naiten.Status;
import dev.naiten.internal.core.Candidate;
import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.Note;
import dev.naiten.internal.core.SparseMatrix;
import dev.naiten.internal.core.runtime.Budget;
import dev.naiten.internal.core.runtime.Loops;
import dev.naiten.internal.core.runtime.Stopped;
import dev.naiten.io.ModelFiles;
import dev.naiten.model.Model;
import dev.naiten.model.ModelBuilder;
import dev.naiten.model.Variable;
import dev.naiten.testing.RandomLps;
import dev.naiten.testing.SharedData;
import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All the rules together. */
class PresolveTest {
    private static Presolved presolve(Lp lp) {
        return Presolve.run(lp, Budget.unlimited());
    }

    @Property(seed = "1", tries = 400)
    @StatisticsReport(onFailureOnly = true)
    void everyVerdictOnASmallModelIsRestored(@ForAll long seed) {
        Lp lp = SmallLps.draw(new Random(seed));

        Proofs.expectEveryKind(Proofs.assertRestores(lp, presolve(lp)));
    }

    @Property(seed = "6", tries = 400)
    @StatisticsReport(onFailureOnly = true)
    void soIsEveryOneWithAQuadraticObjective(@ForAll long seed) {
        Lp qp = SmallLps.drawQuadratic(new Random(seed));
        Presolved presolved = presolve(qp);

        Candidate restored = Proofs.assertRestores(qp, presolved);

        Proofs.expectEveryKind(restored);
        if (restored instanceof Candidate.Optimum) {
            assertThat(Proofs.objective(qp, restored))
                    .isCloseTo(Proofs.objective(presolved.reduced(), Proofs.solve(presolved.reduced())), within(1e-6));
        }
    }

    @Property(seed = "2")
    void theReducedModelHasTheSameOptimum(@ForAll long seed) {
        RandomLps.Solved planted = RandomLps.optimal(seed, 30, 45);
        Lp lp = Lp.of(planted.model());
        Presolved presolved = presolve(lp);

        Candidate claim = Proofs.solve(presolved.reduced());

        assertThat(planted.model().sense().sign() * Proofs.objective(presolved.reduced(), claim))
                .isCloseTo(planted.objective(), within(1e-6));
        Proofs.assertHolds(lp, presolved.restore(claim));
    }

    @Property(seed = "3", tries = 60)
    void raysOfLargerModelsAreRestored(@ForAll long seed) {
        Lp infeasible = Lp.of(RandomLps.infeasible(seed, 30, 45));
        Lp unbounded = Lp.of(RandomLps.unbounded(seed, 30, 45));

        assertThat(Proofs.assertRestores(infeasible, presolve(infeasible))).isNotInstanceOf(Candidate.Optimum.class);
        assertThat(Proofs.assertRestores(unbounded, presolve(unbounded))).isInstanceOf(Candidate.PrimalRay.class);
    }

    @Property(seed = "4")
    void nothingEmptyFreeOrFixedIsLeft(@ForAll long seed) {
        Lp reduced = presolve(Lp.of(RandomLps.optimal(seed, 30, 45).model())).reduced();

        SparseMatrix rows = reduced.a.transpose();
        for (int i = 0; i < reduced.rows(); i++) {
            assertThat(rows.length(i)).isPositive();
            assertThat(Math.min(-reduced.rowLower[i], reduced.rowUpper[i])).isFinite();
        }
        for (int j = 0; j < reduced.columns(); j++) {
            assertThat(reduced.a.length(j)).isPositive();
            assertThat(reduced.lower[j]).isLessThan(reduced.upper[j]);
        }
    }

    @Property(seed = "5", tries = 20)
    void restoringTwiceGivesTheSameAndChangesNoInput(@ForAll long seed) {
        Lp lp = Lp.of(RandomLps.optimal(seed, 30, 45).model());
        Model before = Proofs.model(lp);
        Presolved presolved = presolve(lp);
        Candidate claim = Proofs.solve(presolved.reduced());

        assertThat(presolved.restore(claim)).usingRecursiveComparison().isEqualTo(presolved.restore(claim));
        assertThat(Proofs.model(lp)).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1, 1e9})
    void aRowThatIsJustOutOfReachIsInfeasibleInAnyUnits(double unit) {
        Lp lp = sumOfThreeTenthsAtLeast(unit, 0.6 + 1e-8);

        assertThat(presolve(lp).finding()).containsInstanceOf(Candidate.FarkasRay.class);
        Proofs.assertRestores(lp, presolve(lp));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1, 1e9})
    void aRowThatOnlyRoundingPutsOutOfReachIsFeasibleInAnyUnits(double unit) {
        Lp lp = sumOfThreeTenthsAtLeast(unit, 0.6 + 4 * Math.ulp(0.6));

        assertThat(Proofs.assertRestores(lp, presolve(lp))).isInstanceOf(Candidate.Optimum.class);
    }

    private static Lp sumOfThreeTenthsAtLeast(double unit, double side) {
        var model = Model.builder("tenths");
        var row = model.constraint("sum").atLeast(unit * side);
        for (int k = 1; k <= 3; k++) {
            row.add(unit, model.variable("x" + k).cost(1).between(0, k / 10.0));
        }
        return Lp.of(model.build());
    }

    @Test
    void aHugeBoundThatIsTightenedLeavesNoErrorBehind() {
        var activities = new Activities(1);
        activities.add(0, 1, 0, 0.1);
        activities.add(0, 1, 0, 1e18);

        activities.remove(0, 1, 0, 1e18);

        assertThat(activities.greatest(0)).isEqualTo(0.1);
    }

    @Test
    void aSlackWithAHugeBoundLeavesTheOtherSideExact() {
        var model = Model.builder("big M");
        Variable slack = model.variable("slack").between(0, 1e15);
        model.constraint("row").add(slack).add(model.variable("x")).equalTo(0.25);
        var lp = new WorkingLp(Lp.of(model.build()), Budget.unlimited(), Loops.SERIAL);

        SlackColumn.apply(lp, slack.index());

        assertThat(new Presolved(lp).reduced().rowUpper).containsExactly(0.25);
    }

    @Test
    void aPenaltyOnASlackIsNotSpreadOverItsRow() {
        var model = Model.builder("penalty");
        Variable shortage = model.variable("shortage").cost(1e7);
        model.constraint("demand").add(shortage).add(model.variable("x")).equalTo(600);
        var lp = new WorkingLp(Lp.of(model.build()), Budget.unlimited(), Loops.SERIAL);

        assertThat(SlackColumn.apply(lp, shortage.index())).isFalse();
    }

    @Test
    void aPenaltyStaysOnItsSlackIfTheOtherTermsAreLargeThoughTheSideIsZero() {
        assertThat(removesPenalisedSlackBeside(10)).isTrue();
        assertThat(removesPenalisedSlackBeside(1e4)).isFalse();
    }

    private static boolean removesPenalisedSlackBeside(double flowLimit) {
        var model = Model.builder("penalty");
        Variable spill = model.variable("spill").cost(1e3);
        model.constraint("balance")
                .add(spill)
                .add(-1, model.variable("flow").atMost(flowLimit))
                .equalTo(0);
        return SlackColumn.apply(new WorkingLp(Lp.of(model.build()), Budget.unlimited(), Loops.SERIAL), spill.index());
    }

    @Test
    void aChainOfEquationsThatSplitsADenseColumnIsNotJoinedUp() {
        var model = Model.builder("split");
        Variable previous = model.variable("copy0");
        for (int k = 1; k < 30; k++) {
            Variable copy = model.variable("copy" + k).cost(1).atMost(10);
            Variable other = model.variable("other" + k).cost(2).atMost(10);
            model.constraint("link" + k).add(copy).add(-1, previous).equalTo(0);
            for (int r = 1; r <= 5; r++) {
                model.constraint("use" + k + "_" + r)
                        .add(r, copy)
                        .add(6 - r, other)
                        .atLeast(r * (6 - r));
            }
            previous = copy;
        }

        Lp reduced = presolve(Lp.of(model.build())).reduced();

        assertThat(IntStream.range(0, reduced.columns())
                        .map(reduced.a::length)
                        .max()
                        .orElseThrow())
                .isBetween(20, 40);
    }

    /** Each row tightens the bound of one dense column a little more, which would take quadratic time. */
    @Test
    void aModelThatExhaustsTheEffortIsLeftPartlyReducedAndStillRight() {
        ModelBuilder model = Model.builder("staircase");
        Variable height = model.variable("height").cost(1);
        for (int step = 1; step <= 2000; step++) {
            model.constraint("step" + step).add(1, height).atLeast(step);
        }
        Lp lp = Lp.of(model.build());

        Presolved presolved = presolve(lp);

        assertThat(presolved.reduced().rows()).isPositive();
        Proofs.assertRestores(lp, presolved);
    }

    @Test
    void theTimeLimitStopsPresolve() {
        Lp lp = Lp.of(RandomLps.optimal(1, 30, 45).model());

        assertThatThrownBy(() -> Presolve.run(lp, new Budget(0, 1))).isInstanceOf(Stopped.class);
    }

    /** The counts are those that HiGHS's presolve leaves. */
    @ParameterizedTest
    @CsvSource({"netlib/agg2, 280", "netlib/ganges, 471", "kennington/cre-a, 2577", "kennington/pds-06, 2067"})
    void publicModelsShrinkAboutAsFarAsInHighs(String name, int rows) throws IOException {
        Model model = ModelFiles.read(SharedData.path(name + ".mps.gz"));

        Solution solution = Solver.create().solve(model);

        assertThat(presolve(Lp.of(model)).reduced().rows()).isLessThan(rows + rows / 10);
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.notes()).noneMatch(Note.RESTARTED_WITHOUT_PRESOLVE::matches);
    }
}
