package dev.naiten.internal.simplex;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.Claim;
import dev.naiten.internal.core.Iteration;
import dev.naiten.internal.core.Judge;
import java.util.function.Consumer;

/** The pivoting methods' line to the outside: it counts pivots, reports progress, and submits claims unscaled. */
final class Supervisor {
    private static final int LEAST_PIVOTS_BETWEEN_REPORTS = 100;

    /** A report visits every variable, so a larger LP gets fewer. */
    private static final int VARIABLES_PER_PIVOT = 50;

    private final Tableau t;
    private final Budget budget;
    private final Judge judge;
    private final Consumer<Iteration> listener;
    private final int pivotsBetweenReports;
    private int pivots;

    Supervisor(Tableau tableau, Budget budget, Judge judge, Consumer<Iteration> listener) {
        this.t = tableau;
        this.budget = budget;
        this.judge = judge;
        this.listener = listener;
        pivotsBetweenReports = Math.max(LEAST_PIVOTS_BETWEEN_REPORTS, t.lp.variables / VARIABLES_PER_PIVOT);
    }

    void beginPivot() {
        budget.beginIteration();
    }

    /** In a phase one the values or the reduced costs are those of another problem, so no objective is reported. */
    void endPivot(boolean phaseOne, double step) {
        if (pivots++ % pivotsBetweenReports == 0) {
            double objective = phaseOne ? Double.NaN : objective();
            listener.accept(new Iteration(
                    objective, objective, t.worstPrimalInfeasibility(), t.worstDualInfeasibility(), Double.NaN, step));
        }
    }

    private double objective() {
        double sum = 0;
        for (int j = 0; j < t.lp.structurals; j++) {
            sum += t.lp.cost[j] * t.x[j];
        }
        return sum * t.lp.costUnit + t.lp.constant;
    }

    boolean acceptsOptimum(double[] y) {
        return judge.accepts(new Claim.Optimum(t.lp.unscaledValues(t.x), t.lp.unscaledDuals(y, 1)));
    }

    boolean acceptsFarkasRay(double[] y, double sign) {
        return judge.accepts(new Claim.FarkasRay(t.lp.unscaledDuals(y, sign)));
    }

    boolean acceptsPrimalRay(double[] direction) {
        return judge.accepts(new Claim.PrimalRay(t.lp.unscaledValues(direction)));
    }
}
