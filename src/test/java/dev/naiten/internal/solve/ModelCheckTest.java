package dev.naiten.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.naiten.internal.core.Candidate;
import dev.naiten.internal.core.runtime.Stopwatch;
import dev.naiten.internal.verify.Verifier;
import dev.naiten.model.Model;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ModelCheckTest {
    private static final Candidate.Optimum EXACT = at(1);
    private static final Candidate.Optimum WRONG = at(0.5);

    /** Its violation is within the tolerance, but a twentieth of the smallest coefficient. */
    private static final Candidate.Optimum UNCONFIRMED = at(1 - 5e-9);

    private final ModelCheck check = new ModelCheck(new Verifier(model()), 1e-8, new Stopwatch(), Incumbent.NOTHING, 3);

    private static Model model() {
        var lp = Model.builder();
        lp.constraint()
                .add(lp.variable().cost(1))
                .add(1e-7, lp.variable().cost(1))
                .atLeast(1);
        return lp.build();
    }

    private static Candidate.Optimum at(double x) {
        return new Candidate.Optimum(new double[] {x, 0}, new double[] {1});
    }

    private List<Boolean> offer(Candidate... claims) {
        return Stream.of(claims).map(check::accepts).toList();
    }

    @Test
    void pointsThatFailCountTowardsTheStepsAfterAnUnconfirmedOptimum() {
        assertThat(offer(UNCONFIRMED, WRONG, WRONG, WRONG)).containsExactly(false, false, false, true);
        assertThat(check.incumbent().nearestOptimum()).containsSame(UNCONFIRMED);
    }

    @Test
    void aConfirmedOptimumEndsThoseStepsEarly() {
        assertThat(offer(UNCONFIRMED, WRONG, EXACT)).containsExactly(false, false, true);
        assertThat(check.incumbent().nearestOptimum()).containsSame(EXACT);
    }

    @Test
    void nothingIsAcceptedUntilAPointHasPassed() {
        assertThat(offer(WRONG, WRONG, WRONG, WRONG, WRONG)).containsOnly(false);
        assertThat(check.incumbent().proof()).isEqualTo(Incumbent.Proof.NONE);
    }
}
