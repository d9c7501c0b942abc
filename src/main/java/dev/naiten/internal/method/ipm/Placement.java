package dev.naiten.internal.method.ipm;

import static dev.naiten.internal.method.ipm.IpmParameters.CLEARANCE;
import static dev.naiten.internal.method.ipm.IpmParameters.LEAST_REDUCED_COST;
import static dev.naiten.internal.method.ipm.IpmParameters.SPREAD;

import dev.naiten.internal.core.SparseMatrix;
import dev.naiten.internal.core.Vectors;
import java.util.Arrays;

/** Where path following begins. */
final class Placement {
    private Placement() {}

    /** Returns the estimates, moved until every product is at least {@code gamma} times their mean. */
    static Point near(LeastSquares estimate, StandardForm lp, double gamma) {
        var point = new Point(lp, estimate.x.clone(), estimate.y);
        double primalClearance = clearance(estimate.x);
        // A few large costs can spread to many of the optimum's duals, and duals grow only by short steps.
        double dualClearance = Math.max(clearance(estimate.z), Vectors.largest(estimate.z));
        double[] reachInRow = reachOfSlacks(lp.a);
        double products = 0;
        int count = 0;
        for (int j = 0; j < lp.l.length; j++) {
            double x = estimate.x[j];
            double z = estimate.z[j];
            boolean idle = lp.l[j] < 0;
            double reach = j >= lp.u.length && lp.a.length(j) == 1 ? reachInRow[lp.a.index[lp.a.start[j]]] : 1;
            double primalRoom = primalClearance * reach;
            double dualRoom = dualClearance / reach;
            point.primal[j] = idle ? Math.max(x - lp.l[j], primalRoom) : Math.abs(x) + primalRoom;
            point.x[j] = idle && point.primal[j] > primalRoom ? x : lp.l[j] + point.primal[j];
            point.dual[j] = (j < lp.u.length ? Math.max(z, 0) : Math.abs(z)) + dualRoom;
            if (j < lp.u.length) {
                point.primal[lp.a.columns + j] = Math.abs(lp.u[j] - x) + primalRoom;
                point.dual[lp.a.columns + j] = Math.max(-z, 0) + dualRoom;
            }
            products += idle ? 0 : point.primal[j] * point.dual[j];
            count += idle ? 0 : 1;
        }
        // Upper bounds and idle lower ones may be of any size, so they take no part in the mean.
        double mu = count == 0 ? primalClearance * dualClearance : products / count;
        double spread = Math.min(SPREAD, 1 / Math.sqrt(gamma));
        point.centre(mu / spread, mu * spread);
        return point;
    }

    /**
     * Returns, for each row, how many clearances its singleton columns get. Together they balance all its other terms,
     * and from the size of one they would block the steps while they grew.
     */
    private static double[] reachOfSlacks(SparseMatrix a) {
        double[] reach = new double[a.rows];
        int[] slacks = new int[a.rows];
        for (int j = 0; j < a.columns; j++) {
            if (a.length(j) == 1) {
                slacks[a.index[a.start[j]]]++;
                continue;
            }
            for (int p = a.start[j]; p < a.start[j + 1]; p++) {
                reach[a.index[p]] += Math.abs(a.value[p]) / IpmParameters.ROW_SUM_PER_CLEARANCE;
            }
        }
        Arrays.setAll(reach, i -> Math.max(1, reach[i] / Math.max(1, slacks[i])));
        return reach;
    }

    /** Goes by the estimate's typical size, or by that of the data. */
    private static double clearance(double[] estimate) {
        return CLEARANCE * Math.max(1, Vectors.norm(estimate) / Math.sqrt(estimate.length + 1.0));
    }

    /** Returns the caller's point. Its reduced costs make all products equal, so it is on the embedding's central path. */
    static Point at(Start start, StandardForm lp) {
        var point = new Point(lp, start.x(lp), start.y(lp));
        double[] z = lp.reducedCosts(point.x, point.y);
        double products = 0;
        for (int j = 0; j < lp.l.length; j++) {
            point.primal[j] = point.x[j] - lp.l[j];
            double distance = point.primal[j];
            if (j < lp.u.length) {
                point.primal[z.length + j] = lp.u[j] - point.x[j];
                distance = z[j] < 0 ? point.primal[z.length + j] : distance;
            }
            products += distance * Math.max(Math.abs(z[j]), LEAST_REDUCED_COST);
        }
        double mu = lp.l.length == 0 ? 1 : products / lp.l.length;
        point.centre(mu, mu);
        return point;
    }
}
