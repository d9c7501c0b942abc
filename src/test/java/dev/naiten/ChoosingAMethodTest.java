package dev.naiten;

import static dev.naiten.FirstOrderTest.assertOptimal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.naiten.internal.core.Note;
import dev.naiten.model.Model;
import dev.naiten.testing.Jvm;
import dev.naiten.testing.RandomLps;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

class ChoosingAMethodTest {
    private static final Options LONG_STEP =
            Options.defaults().withPresolve(false).withThreads(1);
    private static final Options AUTO = LONG_STEP.withMethod(Method.AUTO);
    private static final RandomLps.Solved EASY = Tangles.of(1200, 0);
    private static final RandomLps.Solved HARD = Tangles.of(1200, 3000);

    @Test
    void aCheapFactorGoesStraightToTheLongStep() {
        Model model = RandomLps.optimal(1, 30, 50).model();

        Solution chosen = Solver.create(AUTO).solve(model);
        Solution asked = Solver.create(LONG_STEP).solve(model);

        assertThat(chosen.method()).contains(Method.LONG_STEP);
        assertThat(chosen.iterations()).isEqualTo(asked.iterations());
        assertThat(chosen.values()).isEqualTo(asked.values());
        assertThat(chosen.notes()).isEqualTo(asked.notes());
    }

    @Test
    void pdhgAnswersWhereItConvergesAndTheFactorIsDear() {
        Solution solution = Solver.create(AUTO).solve(EASY.model());

        assertOptimal(solution, EASY.objective(), 1e-7);
        assertThat(solution.method()).contains(Method.PDHG);
        assertThat(solution.factorization()).isEmpty();
    }

    @Test
    void theTrialBeginsAtAWarmStart() {
        Solution cold = Solver.create(AUTO).solve(EASY.model());

        Solution warm = Solver.create(AUTO).solve(EASY.model(), cold);

        assertThat(warm.method()).contains(Method.PDHG);
        assertThat(warm.iterations()).isLessThan(cold.iterations());
    }

    @Test
    void aTrialThatFailsLeavesTheLongStepItsOwnLimit() {
        Solution solution = Solver.create(AUTO).solve(Tangles.of(2000, 3000).model());

        assertOptimal(solution, 5000, 1e-7);
        assertThat(solution.method()).contains(Method.LONG_STEP);
        assertThat(solution.notes()).anyMatch(Note.PDHG_GIVEN_UP::matches);
        assertThat(solution.iterations()).isGreaterThan(500);
    }

    @Test
    void aLongTrialPausesForTheThoroughOrderingAndThenGoesOn() {
        var reports = new ArrayList<Progress>();
        var stepsAtOrdering = new AtomicInteger(-1);
        Logger logger = Logger.getLogger("dev.naiten.test.trial");
        logger.setLevel(Level.FINE);
        logger.setFilter(line -> {
            if (line.getMessage().startsWith("factor:")) {
                stepsAtOrdering.set(reports.get(reports.size() - 1).iteration());
            }
            return false;
        });

        Solution solution = Solver.create(AUTO)
                .withLogger(System.getLogger(logger.getName()))
                .withListener(reports::add)
                .stoppingWhen(progress -> progress.iteration() > 2300)
                .solve(Tangles.of(8000, 3000).model());

        assertThat(stepsAtOrdering.get()).isBetween(2000, 2200);
        assertThat(reports)
                .as("a fresh start would repeat the first reports")
                .extracting(Progress::primalObjective)
                .containsOnlyOnce(reports.get(0).primalObjective());
        assertThat(solution.status()).isEqualTo(Status.CANCELLED);
        assertThat(solution.method()).contains(Method.PDHG);
        assertThat(solution.notes()).noneMatch(Note.PDHG_GIVEN_UP::matches);
    }

    @Test
    void aTrialLeavesHalfOfTheUsersLimit() {
        Solution solution = Solver.create(AUTO.withIterationLimit(250)).solve(HARD.model());

        assertOptimal(solution, HARD.objective(), 1e-7);
        assertThat(solution.iterations()).isBetween(120, 250);
    }

    @Test
    void aStopDuringTheTrialEndsTheSolve() {
        Solution solution = Solver.create(AUTO).stoppingWhen(progress -> true).solve(HARD.model());

        assertThat(solution.status()).isEqualTo(Status.CANCELLED);
        assertThat(solution.method()).contains(Method.PDHG);
    }

    @Test
    void pdhgWorksAloneWhenTheFactorDoesNotFit() throws Exception {
        String output = Jvm.current()
                .run(List.of("-Xmx40m"), Jvm.CLASS_PATH, InASmallHeap.class.getName())
                .successfulOutput();

        assertThat(output.lines())
                .satisfiesExactly(
                        refusal -> assertThat(refusal).contains("ERROR", "--method pdhg", "--method auto"),
                        answer -> assertThat(answer).contains("OPTIMAL PDHG", "has no room", "did the work alone"),
                        afterTrial -> assertThat(afterTrial).contains("given up", "did the work alone"));
    }

    static final class InASmallHeap {
        private InASmallHeap() {}

        public static void main(String[] arguments) {
            Model model = Tangles.of(8000, 0).model();
            Solution refused = Solver.create(LONG_STEP).solve(model);
            System.out.println(refused.status() + " " + refused.message());
            // A partition rules out the trial, which would win before the factor is refused.
            Solution solved = Solver.create(AUTO.withPartition(true)).solve(model);
            System.out.println(solved.status() + " " + solved.method().orElseThrow() + " " + solved.notes());
            System.out.println(Solver.create(AUTO.withIterationLimit(300))
                    .solve(Tangles.of(8000, 1000).model())
                    .notes());
        }
    }
}
