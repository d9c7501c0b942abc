package dev.naiten.internal.simplex;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.Lp;
import dev.naiten.model.Basis;

/** How far one cost or one right-hand side may move while a basis stays optimal: a ratio test in each direction. */
public final class Sensitivity {
    /** How far a number may fall and how far it may rise, in the LP's own terms. Neither is negative. */
    public record Room(double down, double up) {}

    /** Smaller entries of the tableau are taken for rounding. */
    private static final double SMALLEST_ENTRY = 1e-11;

    private final Tableau t;
    private final Budget budget;
    private final RatioTest ratioTest;

    public Sensitivity(Lp lp, Basis optimal, Budget budget) {
        this.budget = budget;
        t = new Tableau(new ScaledLp(lp), budget);
        ratioTest = new RatioTest(t, 0);
        Bases.install(optimal, t);
        t.computeValues();
        t.computeReducedCosts();
    }

    /** A nonbasic variable's cost moves only its own reduced cost; a basic one's moves them all, along its row. */
    public Room ofCost(int column) {
        double unit = t.lp.costUnit / t.lp.unit[column];
        if (t.place[column] != Place.BASIC) {
            double down = t.place[column].canRise ? t.d[column] : Double.POSITIVE_INFINITY;
            double up = t.place[column].canFall ? -t.d[column] : Double.POSITIVE_INFINITY;
            return room(down, up, unit);
        }
        budget.check();
        t.loadRow(column);
        return room(dualStep(-1), dualStep(1), unit);
    }

    /** Returns the room of a nonbasic row's activity, before some basic variable reaches a bound. */
    public Room ofActivity(int row) {
        budget.check();
        int logical = t.lp.structurals + row;
        t.loadColumn(logical);
        return room(primalStep(-1), primalStep(1), t.lp.unit[logical]);
    }

    private double dualStep(double direction) {
        ratioTest.alongRow(direction, 0, SMALLEST_ENTRY);
        return ratioTest.step();
    }

    private double primalStep(double direction) {
        ratioTest.alongColumn(direction, SMALLEST_ENTRY);
        return ratioTest.step();
    }

    private static Room room(double down, double up, double unit) {
        return new Room(Math.max(0, down) * unit, Math.max(0, up) * unit);
    }
}
