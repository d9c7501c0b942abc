package dev.naiten.internal.presolve;

/** A column without entries goes to the bound that its cost prefers. If there is none, it is a primal ray. */
final class EmptyColumn {
    private EmptyColumn() {}

    static void remove(WorkingLp lp, int column) {
        double cost = lp.cost[column];
        double preferred = cost == 0 ? 0 : -cost * Double.POSITIVE_INFINITY;
        double value = Rounding.clamp(preferred, lp.lower[column], lp.upper[column]);
        if (Double.isFinite(value)) {
            FixedColumn.fix(lp, column, value);
        } else {
            lp.foundPrimalRay(column, cost > 0 ? -1 : 1);
        }
    }
}
