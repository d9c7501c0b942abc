package dev.naiten.internal.newton;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.SparseMatrix;
import dev.naiten.internal.core.Stopwatch;
import dev.naiten.internal.core.Stopwatch.Stage;
import dev.naiten.internal.core.T;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The Newton system as the normal equations {@code A Theta A' y = b - A x0}, on any {@link Kernels}.
 *
 * <p>The factor is of a slightly shifted matrix, so that dependent rows do no harm. Conjugate gradients on the true
 * matrix, with that factor as the preconditioner, remove the shift and the rounding where the residual asks for it.
 */
public final class NormalEquations<V> implements NewtonSystem {
    private static final double LEAST_SHIFT = T.get("shift", 1e-15);
    private static final double MOST_SHIFT = 1e-3;
    private static final double SHIFT_GROWTH = 30;

    /** A row that rests on dense columns alone needs this share of their weight to have a pivot of its own. */
    private static final double DENSE_SHIFT = T.get("dshift", 1e-12);

    /** Keeps the pivot of an empty row positive. */
    private static final double TINY_SHIFT = 1e-100;

    private static final int MOST_REFINEMENTS = (int) T.get("refine", 12);
    private static final int MOST_FRUITLESS_REFINEMENTS = (int) T.get("fruitless", 3);

    /** A factor whose first solves beat their tolerance by this much is not checked again. */
    private static final double TRUSTED_MARGIN = T.get("trust", 1e-2);

    private static final double UNITS_PER_COLUMN = 10;

    private final Kernels<V> kernels;
    private final SparseMatrix a;
    private final SystemPlan plan;
    private final Budget budget;
    private final Stopwatch stopwatch;
    private final LowRankUpdate<V> lowRank;

    private final V theta;
    private final V shift;
    private final double[] shiftOnHost;
    private final List<V> xs = new ArrayList<>();
    private final List<V> ys = new ArrayList<>();
    private final List<V> bs = new ArrayList<>();
    private final V xStep;
    private final V yStep;
    private final V preconditioned;
    private final V xTrial;
    private final V yTrial;

    private double relativeShift = LEAST_SHIFT;
    private boolean trusted;

    /** Takes over the kernels, and closes them with itself. */
    public NormalEquations(Kernels<V> kernels, SparseMatrix a, SystemPlan plan, Budget budget, Stopwatch stopwatch) {
        this.kernels = kernels;
        this.a = a;
        this.plan = plan;
        this.budget = budget;
        this.stopwatch = stopwatch;
        int[] lowRankColumns = plan.lowRankColumns();
        this.lowRank = lowRankColumns.length == 0 ? null : new LowRankUpdate<>(kernels, a, lowRankColumns, budget);
        this.theta = kernels.allocate(a.columns);
        this.shift = kernels.allocate(a.rows);
        this.shiftOnHost = new double[a.rows];
        this.xStep = kernels.allocate(a.columns);
        this.yStep = kernels.allocate(a.rows);
        this.preconditioned = kernels.allocate(a.rows);
        this.xTrial = kernels.allocate(a.columns);
        this.yTrial = kernels.allocate(a.rows);
    }

    @Override
    public boolean factor(double[] weights) {
        Stage caller = stopwatch.enter(Stage.TRANSFER);
        kernels.upload(weights, theta);
        trusted = false;
        // The shift that failed last time would probably fail again, but the need for it may also have passed.
        relativeShift = Math.max(LEAST_SHIFT, relativeShift / Math.sqrt(SHIFT_GROWTH));
        boolean factored = tryFactor(weights);
        while (!factored && relativeShift < MOST_SHIFT) {
            budget.check();
            relativeShift *= SHIFT_GROWTH;
            factored = tryFactor(weights);
        }
        if (factored && lowRank != null) {
            lowRank.factor(weights);
        }
        stopwatch.enter(caller);
        return factored;
    }

    private boolean tryFactor(double[] weights) {
        stopwatch.enter(Stage.ASSEMBLE);
        Arrays.fill(shiftOnHost, TINY_SHIFT);
        double share = Math.max(DENSE_SHIFT, relativeShift);
        for (int j : plan.denseColumns) {
            for (int p = a.start[j]; p < a.start[j + 1]; p++) {
                shiftOnHost[a.index[p]] += share * weights[j] * a.value[p] * a.value[p];
            }
        }
        kernels.upload(shiftOnHost, shift);
        kernels.assemble(theta, relativeShift, shift);
        stopwatch.enter(Stage.FACTOR);
        return kernels.factor();
    }

    @Override
    public void solve(List<Projection> projections, double tolerance) {
        Stage caller = stopwatch.enter(Stage.TRANSFER);
        int count = projections.size();
        while (xs.size() < count) {
            xs.add(kernels.allocate(a.columns));
            ys.add(kernels.allocate(a.rows));
            bs.add(kernels.allocate(a.rows));
        }
        for (int k = 0; k < count; k++) {
            kernels.upload(projections.get(k).x, xs.get(k));
            kernels.upload(projections.get(k).y, bs.get(k));
        }
        stopwatch.enter(Stage.SOLVE);
        solveOnDevice(count, tolerance);
        stopwatch.enter(Stage.TRANSFER);
        for (int k = 0; k < count; k++) {
            kernels.download(xs.get(k), projections.get(k).x);
            kernels.download(ys.get(k), projections.get(k).y);
        }
        stopwatch.enter(caller);
    }

    private void solveOnDevice(int count, double tolerance) {
        budget.check();
        for (int k = 0; k < count; k++) {
            kernels.copy(bs.get(k), ys.get(k));
            kernels.multiply(-1, xs.get(k), ys.get(k));
        }
        precondition(ys.subList(0, count));
        double worst = 0;
        for (int k = 0; k < count; k++) {
            kernels.multiplyTransposed(theta, ys.get(k), xStep);
            kernels.axpy(1, xStep, xs.get(k));
            if (!trusted) {
                V residual = bs.get(k);
                kernels.multiply(-1, xs.get(k), residual);
                double error = norm(residual);
                worst = Math.max(worst, error);
                if (error > tolerance) {
                    refine(xs.get(k), ys.get(k), residual, error, tolerance);
                }
            }
        }
        trusted = worst <= TRUSTED_MARGIN * tolerance;
    }

    /**
     * Preconditioned conjugate gradients, keeping the iterate of least residual. Updating x by its own small steps,
     * instead of forming it from y, keeps the rounding of the large entries of Theta out of {@code Ax}.
     */
    private void refine(V x, V y, V residual, double error, double tolerance) {
        kernels.copy(x, xTrial);
        kernels.copy(y, yTrial);
        double least = error;
        double previousRho = 0;
        for (int round = 0, fruitless = 0; round < MOST_REFINEMENTS && least > tolerance; round++) {
            budget.check();
            T.refinements++;
            kernels.copy(residual, preconditioned);
            precondition(List.of(preconditioned));
            double rho = kernels.dot(residual, preconditioned);
            if (round == 0) {
                kernels.copy(preconditioned, yStep);
            } else {
                kernels.scale(rho / previousRho, yStep);
                kernels.axpy(1, preconditioned, yStep);
            }
            previousRho = rho;
            kernels.multiplyTransposed(theta, yStep, xStep);
            V image = preconditioned;
            kernels.scale(0, image);
            kernels.multiply(1, xStep, image);
            double alpha = rho / kernels.dot(yStep, image);
            if (!(alpha > 0 && alpha < Double.POSITIVE_INFINITY)) {
                return;
            }
            kernels.axpy(alpha, xStep, xTrial);
            kernels.axpy(alpha, yStep, yTrial);
            kernels.axpy(-alpha, image, residual);
            double now = norm(residual);
            fruitless = now < least / 2 ? 0 : fruitless + 1;
            if (now < least) {
                least = now;
                kernels.copy(xTrial, x);
                kernels.copy(yTrial, y);
            }
            if (fruitless == MOST_FRUITLESS_REFINEMENTS) {
                break;
            }
        }
        T.lastError = Math.max(T.lastError, least / tolerance);
    }

    private void precondition(List<V> vectors) {
        kernels.solve(vectors);
        if (lowRank != null) {
            for (V vector : vectors) {
                lowRank.correct(vector);
            }
        }
    }

    private double norm(V v) {
        return Math.sqrt(kernels.dot(v, v));
    }

    @Override
    public double solvesPerFactor() {
        return plan.factorCost() / (plan.solveCost() + 2.0 * a.entries() + UNITS_PER_COLUMN * a.columns + 1);
    }

    @Override
    public void close() {
        kernels.close();
    }
}
