package dev.naiten.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.naiten.Solution;
import dev.naiten.Solver;
import dev.naiten.Status;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A mistake is refused at the call, by name, and leaves the builder as it was. */
class MistakesTest {
    private final ModelBuilder lp = Model.builder("plan");
    private final Variable flour = lp.variable("flour").cost(1);
    private final Variable sugar = lp.variable("sugar").cost(2);
    private final Constraint oven = lp.constraint("oven").add(flour).atLeast(1);

    @ParameterizedTest
    @ValueSource(doubles = {NaN, POSITIVE_INFINITY, NEGATIVE_INFINITY})
    void aNumberThatIsNotFinite(double bad) {
        refuses(() -> flour.cost(bad), "cost of variable 'flour'");
        refuses(() -> lp.costs(5, bad), "cost of variable 'sugar'");
        refuses(() -> oven.add(bad, sugar), "variable 'sugar' in constraint 'oven'");
        refuses(() -> oven.add(bad, sugar.plus(1)), "constraint 'oven'");
        refuses(() -> lp.constant(bad), "constant");
        refuses(() -> flour.plus(bad, sugar), "variable 'sugar'");
        refuses(() -> flour.plus(bad), "constant");
        refuses(() -> flour.equalTo(bad), "bound of variable 'flour'");
        refuses(() -> oven.equalTo(bad), "bound of constraint 'oven'");
        refuses(() -> lp.variableBounds(new double[] {1, bad}, new double[] {2, bad}), "variable 'sugar'");
    }

    @Test
    void aProductThatOverflows() {
        refuses(() -> oven.add(flour.plus(1e200, sugar.times(1e200))), "variable 'sugar' in constraint 'oven'");
        refuses(() -> lp.maximize(flour.plus(1e200).times(1e200)), "constant in the objective");
    }

    @Test
    void aBadIndexCountOrName() {
        refuses(() -> lp.variableAt(2), "no variable 2");
        refuses(() -> lp.constraintAt(-1), "no constraint -1");
        refuses(() -> lp.costs(1), "1 costs were given for 2 variables");
        refuses(() -> Expression.dot(new double[1], flour, sugar), "1 weights were given for 2 parts");
        refuses(() -> lp.variableNamed("salt"), "no variable named 'salt'");
        refuses(() -> lp.variable("sugar"), "already a variable named 'sugar'");
        refuses(() -> lp.constraint(""), "empty");
    }

    @Test
    void anotherModelsVariableEvenAtTheSamePlaceAndName() {
        Variable stranger = Model.builder("plan").variable("flour");
        Solution solution = Solver.create().solve(lp.build());
        String cause = "variable 'flour' belongs to another model";

        refuses(() -> oven.add(stranger), cause);
        refuses(() -> oven.add(sugar.plus(stranger)), cause);
        refuses(() -> lp.maximize(sugar.plus(stranger)), cause);
        refuses(() -> Piecewise.abs(lp, "gap", stranger), cause);
        refuses(() -> Piecewise.max(lp, "most", List.of(sugar, stranger)), cause);
        refuses(() -> solution.value(stranger), cause);
    }

    @Test
    void aVariableOfASiblingModel() {
        Model parent = lp.build();
        Variable salt = parent.toBuilder().variable("salt");
        lp.variable("salt");

        refuses(() -> oven.add(salt), "'salt' belongs to another model");
        refuses(() -> parent.indexOf(salt), "'salt' belongs to another model");
    }

    @Test
    void aFunctionThatIsNotConvexOrWhoseNameIsTaken() {
        lp.variable("gap_2");
        double[] xs = {0, 1, 2};

        refuses(() -> Piecewise.convex(lp, "f", flour, xs, new double[] {0, 3, 5}), "'f' is not convex: at 1.0");
        refuses(() -> Piecewise.convex(lp, "f", flour, new double[] {0, 1, 1}, xs), "ascending");
        refuses(() -> Piecewise.convex(lp, "f", flour, xs, new double[] {0, NaN, 5}), "finite");
        refuses(() -> Piecewise.convex(lp, "f", flour, xs, new double[2]), "3 xs and 2 ys");
        refuses(() -> Piecewise.min(lp, "f", List.of()), "at least one");
        refuses(() -> Piecewise.abs(lp, "gap", flour), "'gap_2'");
        refuses(() -> Piecewise.abs(lp, "oven", flour), "'oven'");
    }

    @Test
    void crossedBoundsAreNoMistakeButAnInfeasibleModel() {
        sugar.between(3, 2);

        Solution solution = Solver.create().solve(lp.build());

        assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(solution.message()).contains("column 'sugar'");
    }

    private void refuses(ThrowingCallable call, String cause) {
        Model before = lp.build();
        assertThatThrownBy(call)
                .isInstanceOfAny(IllegalArgumentException.class, IndexOutOfBoundsException.class)
                .hasMessageContaining(cause);
        assertThat(lp.build()).isEqualTo(before);
    }
}
