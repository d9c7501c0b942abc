package dev.naiten.internal.presolve;

import static dev.naiten.internal.presolve.LinkedMatrix.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.runtime.Budget;
import dev.naiten.internal.core.runtime.Loops;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.StatisticsReport;

/** One rule at a time: an optimum, a Farkas ray and a primal ray of what it leaves must each be restored. */
@PropertyDefaults(tries = 120, shrinking = ShrinkingMode.OFF)
@StatisticsReport(onFailureOnly = true)
class EachRuleTest {
    private static final int MOST_DRAWS = 10_000;

    @Property(seed = "1")
    void redundantRows(@ForAll long seed) {
        checkOnRows(seed, RedundantRow::apply);
    }

    @Property(seed = "2")
    void forcingAndEmptyRows(@ForAll long seed) {
        checkOnRows(seed, ForcingRow::apply);
    }

    @Property(seed = "3")
    void singletonRows(@ForAll long seed) {
        checkOnRows(seed, (lp, row) -> {
            if (lp.rows.length(row) == 1 && hasRoom(lp, row)) {
                SingletonRow.remove(lp, row);
            }
        });
    }

    @Property(seed = "4")
    void doubletonEquations(@ForAll long seed) {
        checkOnRows(seed, (lp, row) -> {
            if (lp.rows.length(row) == 2 && lp.isEquation(row) && hasRoom(lp, row)) {
                DoubletonEquation.apply(lp, row);
            }
        });
    }

    @Property(seed = "5")
    void dominatedRows(@ForAll long seed) {
        check(seed, DominatedRow::removeAll);
    }

    @Property(seed = "6")
    void duplicateRows(@ForAll long seed) {
        check(seed, DuplicateRow::mergeAll);
    }

    @Property(seed = "7")
    void networkEquations(@ForAll long seed) {
        check(seed, NetworkEquation::removeAll);
    }

    @Property(seed = "8")
    void fixedColumns(@ForAll long seed) {
        checkOnColumns(seed, (lp, column) -> {
            if (lp.lower[column] == lp.upper[column]) {
                FixedColumn.fix(lp, column, lp.lower[column]);
            }
        });
    }

    @Property(seed = "9")
    void emptyColumns(@ForAll long seed) {
        checkOnColumns(seed, (lp, column) -> {
            if (lp.columns.first(column) == NONE) {
                EmptyColumn.remove(lp, column);
            }
        });
    }

    @Property(seed = "10", tries = 300)
    void dominatedColumns(@ForAll long seed) {
        check(seed, lp -> {
            var duals = new DualBounds(lp);
            for (int j = 0; j < lp.columns.count(); j++) {
                if (lp.columns.length(j) == 1) {
                    duals.learnFrom(j);
                }
            }
            for (int j = 0; j < lp.columns.count(); j++) {
                DominatedColumn.apply(lp, duals, j, direction(j));
            }
        });
    }

    @Property(seed = "11")
    void forcingColumns(@ForAll long seed) {
        checkOnColumns(seed, (lp, column) -> {
            if (lp.cost[column] == 0) {
                ForcingColumn.apply(lp, column, direction(column));
            }
        });
    }

    @Property(seed = "12")
    void bindingRows(@ForAll long seed) {
        checkOnColumns(seed, (lp, column) -> BindingRow.apply(lp, column, direction(column)));
    }

    @Property(seed = "13")
    void slackColumns(@ForAll long seed) {
        checkOnColumns(seed, (lp, column) -> {
            if (lp.columns.length(column) == 1) {
                SlackColumn.apply(lp, column);
            }
        });
    }

    @Property(seed = "14")
    void impliedFreeColumnSingletons(@ForAll long seed) {
        checkOnColumns(seed, (lp, column) -> {
            if (lp.columns.length(column) == 1) {
                Aggregation.apply(lp, column);
            }
        });
    }

    @Property(seed = "15")
    void aggregation(@ForAll long seed) {
        checkOnColumns(seed, Aggregation::apply);
    }

    @Property(seed = "16")
    void duplicateColumns(@ForAll long seed) {
        check(seed, DuplicateColumn::mergeAll);
    }

    @Property(seed = "17")
    void impliedBounds(@ForAll long seed) {
        checkOnColumns(seed, ImpliedBound::unbox);
    }

    private static int direction(int column) {
        return column % 2 == 0 ? 1 : -1;
    }

    /** Presolve leaves any other row to {@link ForcingRow}. */
    private static boolean hasRoom(WorkingLp lp, int row) {
        return lp.activities.least(row) < lp.rowUpper[row] && lp.activities.greatest(row) > lp.rowLower[row];
    }

    private static void checkOnRows(long seed, ObjIntConsumer<WorkingLp> rule) {
        check(seed, lp -> applyToEach(lp, lp.rowRemoved, rule));
    }

    private static void checkOnColumns(long seed, ObjIntConsumer<WorkingLp> rule) {
        check(seed, lp -> applyToEach(lp, lp.columnRemoved, rule));
    }

    private static void applyToEach(WorkingLp lp, boolean[] removed, ObjIntConsumer<WorkingLp> rule) {
        for (int k = 0; k < removed.length && lp.certificate().isEmpty(); k++) {
            if (!removed[k]) {
                rule.accept(lp, k);
            }
        }
    }

    /** Draws LPs until the rule changes one. */
    private static void check(long seed, Consumer<WorkingLp> rule) {
        var random = new Random(seed);
        for (int draw = 0; draw < MOST_DRAWS; draw++) {
            Lp original = SmallLps.draw(random);
            var lp = new WorkingLp(original, Budget.unlimited(), Loops.SERIAL);
            lp.postsolve.push(new ReducedCostCheck(original));
            rule.accept(lp);
            var presolved = new Presolved(lp);
            if (presolved.finding().isPresent() || !haveSameBounds(original, presolved.reduced())) {
                Proofs.expectEveryKind(Proofs.assertRestores(original, presolved));
                return;
            }
        }
        throw new AssertionError("the rule never applies");
    }

    /** Undone last, it sees the reduced costs on which the undo of an earlier rule would rely. */
    private record ReducedCostCheck(Lp lp) implements Undo {
        @Override
        public void restore(Duals duals) {
            for (int j = 0; j < lp.columns(); j++) {
                assertThat(duals.z[j]).isCloseTo(duals.cost(lp.cost[j]) - lp.a.dot(j, duals.y), within(1e-9));
            }
        }
    }

    private static boolean haveSameBounds(Lp a, Lp b) {
        return Arrays.deepEquals(
                new double[][] {a.lower, a.upper, a.rowLower, a.rowUpper},
                new double[][] {b.lower, b.upper, b.rowLower, b.rowUpper});
    }
}
