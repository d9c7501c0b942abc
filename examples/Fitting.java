package examples;

import dev.naiten.Solution;
import dev.naiten.Solver;
import dev.naiten.model.Expression;
import dev.naiten.model.Model;
import dev.naiten.model.Piecewise;
import dev.naiten.model.Variable;
import java.util.ArrayList;

/** Fits a line to readings with one outlier. The L1 fit ignores it; the minimax fit meets it half way. */
public final class Fitting {
    private static final double[] READINGS = {1, 3, 5, 15, 9, 11, 13};

    private Fitting() {}

    public static void main(String[] args) {
        var lp = Model.builder("fit");
        Variable intercept = lp.variable("intercept").free();
        Variable slope = lp.variable("slope").free();
        var errors = new ArrayList<Expression>();
        for (int t = 0; t < READINGS.length; t++) {
            errors.add(Piecewise.abs(lp, "error " + t, intercept.plus(t, slope).minus(READINGS[t])));
        }

        Model total = lp.minimize(Expression.sum(errors)).build();
        Model worst = lp.minimize(Piecewise.max(lp, "worst", errors)).build();

        print("L1", Solver.create().solve(total));
        print("minimax", Solver.create().solve(worst));
    }

    private static void print(String norm, Solution fit) {
        System.out.printf(
                "%s: %.2f + %.2f t, error %.2f%n", norm, fit.value("intercept"), fit.value("slope"), fit.objective());
    }
}
