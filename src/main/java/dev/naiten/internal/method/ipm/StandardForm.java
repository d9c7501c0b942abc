package dev.naiten.internal.method.ipm;

import dev.naiten.internal.core.Candidate;
import dev.naiten.internal.core.GeometricScaling;
import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.SparseMatrix;
import dev.naiten.internal.core.Vectors;
import dev.naiten.internal.core.runtime.Loops;
import dev.naiten.internal.linalg.kkt.KktMatrix;
import java.util.Arrays;
import java.util.Optional;

/**
 * An {@link Lp} as the methods see it: minimise {@code c'x + x'Qx/2} subject to {@code Ax = b}, with {@code x >= l} on
 * the first {@code l.length} columns and {@code x <= u} on the first {@code u.length}. The other columns are free. It is
 * scaled so that A, b and c are all of order 1.
 *
 * <p>Each inequality gains a slack. A variable is measured from its bound nearest zero, which makes its l zero. But one
 * whose bounds are both far from zero, on either side, is measured from zero: a bound like -1e12 would fill b, and cost
 * the solution its digits.
 */
public final class StandardForm {
    public final SparseMatrix a;
    public final double[] b;
    public final double[] c;
    public final double[] l;
    public final double[] u;

    /** The diagonal of Q, or no entries if the objective is linear. */
    public final double[] qDiagonal;

    /** The rest of Q, in both triangles. */
    public final Optional<SparseMatrix> qOffDiagonal;

    private final Lp lp;
    private final Variables variables;
    private final double[] rowScale;

    /** For each column, the variable that it moves. */
    private final int[] source;

    /** A bound beyond this, in scaled units, is no origin. */
    private final double large;

    private final double primalUnit;
    private final double dualUnit;
    private final double constant;

    public static StandardForm of(Lp lp) {
        return of(lp, Loops.SERIAL);
    }

    static StandardForm of(Lp lp, Loops loops) {
        return new StandardForm(lp, false, loops);
    }

    /** Returns the textbook's form, in which every l is zero and a free variable is the difference of two columns. */
    public static StandardForm nonnegative(Lp lp, Loops loops) {
        return new StandardForm(lp, true, loops);
    }

    private StandardForm(Lp lp, boolean nonnegative, Loops loops) {
        this.lp = lp;
        this.variables = new Variables(lp, scalingOf(lp, loops));
        this.rowScale = variables.scaling().row;
        this.large = nonnegative ? Double.POSITIVE_INFINITY : IpmParameters.LARGE_BOUND * variables.scale(loops);
        double[] origin = new double[variables.count()];
        loops.setAll(origin, this::origin);
        Variables.Kinds kinds = variables.kinds(loops);
        int bounded = kinds.bounded();
        this.source = new int[bounded + (nonnegative ? 2 : 1) * kinds.free()];
        this.l = new double[nonnegative ? source.length : bounded];
        this.u = new double[kinds.boxed()];
        assignColumns(bounded, nonnegative);
        loops.run(bounded, this::scaleBounds);
        this.a = scaledMatrix(loops);
        this.b = scaledRightHandSide(origin);
        double[] gradient = lp.q.map(q -> q.times(origin)).orElseGet(() -> new double[lp.columns()]);
        this.constant = lp.constant + Vectors.dot(lp.cost, origin) + Vectors.dot(gradient, origin) / 2;
        Vectors.axpy(1, lp.cost, gradient);
        this.c = new double[source.length];
        loops.setAll(c, k -> source[k] < gradient.length ? gradient[source[k]] * stride(k) : 0);
        this.qDiagonal = lp.q.map(this::scaledDiagonal).orElse(new double[0]);
        this.primalUnit = unitOf(rootMeanSquare(Vectors.largest(b) > 0 ? b : upTo(large, u)));
        this.dualUnit = unitOf(Math.max(rootMeanSquare(c), primalUnit * medianOfPositive(qDiagonal)));
        Vectors.scale(1 / primalUnit, b);
        Vectors.scale(1 / primalUnit, l);
        Vectors.scale(1 / primalUnit, u);
        Vectors.scale(1 / dualUnit, c);
        Vectors.scale(primalUnit / dualUnit, qDiagonal);
        this.qOffDiagonal = lp.q.map(this::scaledOffDiagonal).filter(q -> q.entries() > 0);
    }

    /** A column whose entries are tiny may still weigh in through Q, and then it must not be scaled up. */
    private static GeometricScaling scalingOf(Lp lp, Loops loops) {
        var scaling = new GeometricScaling(lp.a, loops);
        double[] scale = scaling.column;
        lp.q.ifPresent(q -> {
            double[] curvature = new double[scale.length];
            Arrays.setAll(curvature, j -> diagonal(q, j) * scale[j] * scale[j]);
            double limit = IpmParameters.LARGEST_CURVATURE * medianOfPositive(curvature);
            for (int j = 0; j < scale.length; j++) {
                scale[j] *= curvature[j] > limit ? GeometricScaling.powerOfTwoNear(Math.sqrt(limit / curvature[j])) : 1;
            }
        });
        return scaling;
    }

    private static double diagonal(SparseMatrix q, int j) {
        int p = j < q.columns ? Arrays.binarySearch(q.index, q.start[j], q.start[j + 1], j) : -1;
        return p < 0 ? 0 : q.value[p];
    }

    private void assignColumns(int bounded, boolean splitFree) {
        for (int v = 0, boxed = 0, other = u.length, free = bounded; v < variables.count(); v++) {
            if (variables.isFree(v)) {
                source[free++] = v;
                if (splitFree) {
                    source[free++] = v;
                }
            } else if (!variables.isFixed(v)) {
                source[variables.isBoxed(v) ? boxed++ : other++] = v;
            }
        }
    }

    private void scaleBounds(int from, int to) {
        for (int k = from; k < to; k++) {
            int v = source[k];
            double stride = stride(k);
            boolean upwards = stride > 0;
            l[k] = ((upwards ? variables.lower(v) : variables.upper(v)) - origin(v)) / stride + 0.0;
            if (k < u.length) {
                u[k] = ((upwards ? variables.upper(v) : variables.lower(v)) - origin(v)) / stride;
            }
        }
    }

    /** Returns the value of a variable when every column is zero. */
    private double origin(int variable) {
        return variables.origin(variable, large);
    }

    /** Returns how far one unit of a column moves its variable, before {@link #primalUnit}. */
    private double stride(int column) {
        double unit = variables.unit(source[column]);
        return raises(column) ? unit : -unit;
    }

    /** The rows read {@code (the LP's row) - slack = 0}. */
    private SparseMatrix scaledMatrix(Loops loops) {
        int[] start = new int[source.length + 1];
        for (int k = 0; k < source.length; k++) {
            start[k + 1] = start[k] + (source[k] < lp.columns() ? lp.a.length(source[k]) : 1);
        }
        int[] index = new int[start[source.length]];
        double[] value = new double[index.length];
        loops.run(source.length, (from, to) -> {
            for (int k = from; k < to; k++) {
                int v = source[k];
                double stride = stride(k);
                if (v < lp.columns()) {
                    for (int p = lp.a.start[v], q = start[k]; q < start[k + 1]; p++, q++) {
                        index[q] = lp.a.index[p];
                        value[q] = lp.a.value[p] * stride * rowScale[index[q]];
                    }
                } else {
                    index[start[k]] = v - lp.columns();
                    value[start[k]] = -Math.signum(stride);
                }
            }
        });
        return new SparseMatrix(lp.rows(), start, index, value).sorted();
    }

    private double[] scaledRightHandSide(double[] origin) {
        double[] sides = lp.a.times(origin);
        for (int i = 0; i < sides.length; i++) {
            sides[i] = (origin[lp.columns() + i] - sides[i]) * rowScale[i];
        }
        return sides;
    }

    private double[] scaledDiagonal(SparseMatrix q) {
        double[] diagonal = new double[source.length];
        for (int k = 0; k < source.length; k++) {
            diagonal[k] = diagonal(q, source[k]) * stride(k) * stride(k);
        }
        return diagonal;
    }

    private SparseMatrix scaledOffDiagonal(SparseMatrix q) {
        int[] columnOf = new int[variables.count()];
        Arrays.fill(columnOf, -1);
        for (int k = 0; k < source.length; k++) {
            columnOf[source[k]] = k;
        }
        var scaled = new SparseMatrix(
                source.length, new int[source.length + 1], new int[q.entries()], new double[q.entries()]);
        for (int k = 0, count = 0; k < source.length; k++) {
            int v = source[k];
            for (int p = v < q.columns ? q.start[v] : 0, end = v < q.columns ? q.start[v + 1] : 0; p < end; p++) {
                int other = columnOf[q.index[p]];
                if (other >= 0 && other != k) {
                    scaled.index[count] = other;
                    scaled.value[count++] = q.value[p] * (stride(k) * stride(other)) * (primalUnit / dualUnit);
                }
            }
            scaled.start[k + 1] = count;
        }
        return scaled.transpose();
    }

    private static double[] upTo(double limit, double[] bounds) {
        return Arrays.stream(bounds).map(bound -> bound > limit ? 0 : bound).toArray();
    }

    private static double rootMeanSquare(double[] vector) {
        return Vectors.norm(vector) / Math.sqrt(Math.max(1, vector.length));
    }

    private static double medianOfPositive(double[] sizes) {
        double[] positive =
                Arrays.stream(sizes).filter(size -> size > 0).sorted().toArray();
        return positive.length == 0 ? 0 : positive[positive.length / 2];
    }

    private static double unitOf(double size) {
        return size > 0 && Double.isFinite(size) ? GeometricScaling.powerOfTwoNear(size) : 1;
    }

    /** Returns how many bounds there are, each of which has a complementary pair. */
    public int pairs() {
        return l.length + u.length;
    }

    public KktMatrix matrix() {
        return new KktMatrix(a, qOffDiagonal);
    }

    public boolean isQuadratic() {
        return qDiagonal.length > 0;
    }

    boolean hasNoCosts() {
        return !isQuadratic() && Vectors.largest(c) == 0;
    }

    double[] timesQ(double[] x) {
        double[] product = qOffDiagonal.map(q -> q.times(x)).orElseGet(() -> new double[a.columns]);
        for (int j = 0; j < qDiagonal.length; j++) {
            product[j] += qDiagonal[j] * x[j];
        }
        return product;
    }

    /** Returns {@code c + Qx - A'y}. */
    double[] reducedCosts(double[] x, double[] y) {
        double[] z = timesQ(x);
        for (int j = 0; j < z.length; j++) {
            z[j] += c[j] - a.dot(j, y);
        }
        return z;
    }

    /** Returns the number of the LP's variables, slacks included. */
    int variables() {
        return variables.count();
    }

    int variableOf(int column) {
        return source[column];
    }

    /** Tells whether a column measures its variable upwards. The second half of a split variable does not. */
    boolean raises(int column) {
        return variables.lowerIsNearer(source[column]) && (column == 0 || source[column - 1] != source[column]);
    }

    /** Returns x at the LP's values. Each half of a split variable gets the whole value. */
    double[] scaledValues(double[] values) {
        double[] activities = lp.a.times(values);
        double[] x = new double[a.columns];
        for (int k = 0; k < x.length; k++) {
            int v = source[k];
            double value = v < values.length ? values[v] : activities[v - values.length];
            x[k] = (value - origin(v)) / stride(k) / primalUnit;
        }
        return x;
    }

    /** Returns x strictly inside its bounds, at the LP's values. A slack that they would not leave so is moved. */
    double[] interior(double[] values) {
        double[] x = scaledValues(values);
        for (int k = 0; k < l.length; k++) {
            double upper = k < u.length ? u[k] : Double.POSITIVE_INFINITY;
            if (variables.isFree(source[k])) {
                x[k] = Math.max(x[k], 0) + 1;
            } else if (!(x[k] > l[k] && x[k] < upper)) {
                x[k] = l[k] < 0 ? 0 : Math.min(1, upper / 2);
            }
        }
        return x;
    }

    /** Returns this form's y for the LP's row duals. */
    double[] scaledDuals(double[] duals) {
        double[] y = new double[a.rows];
        for (int i = 0; i < y.length; i++) {
            y[i] = duals[i] / (dualUnit * rowScale[i]);
        }
        return y;
    }

    /** Returns the LP's objective where this form's is {@code value}. */
    public double objective(double value) {
        return constant + primalUnit * dualUnit * value;
    }

    /** Returns the difference of two of this form's objectives, relative as the check would have it. */
    public double relativeGap(double primal, double dual) {
        return primalUnit * dualUnit * Math.abs(primal - dual) / (1 + Math.abs(objective(primal)));
    }

    /** Claims that x and y are optimal. The arrays may be longer than needed. */
    public Candidate optimum(double[] x, double[] y) {
        double[] values = displacement(x, primalUnit);
        for (int j = 0; j < values.length; j++) {
            values[j] += origin(j);
        }
        return new Candidate.Optimum(values, multipliers(y, dualUnit));
    }

    public Candidate farkasRay(double[] y) {
        return new Candidate.FarkasRay(multipliers(y, 1));
    }

    public Candidate primalRay(double[] x) {
        double[] unboxed = Arrays.copyOf(x, a.columns);
        Arrays.fill(unboxed, 0, u.length, 0);
        return new Candidate.PrimalRay(displacement(unboxed, 1));
    }

    private double[] displacement(double[] x, double factor) {
        double[] values = new double[lp.columns()];
        for (int k = 0; k < source.length; k++) {
            if (source[k] < values.length) {
                values[source[k]] += stride(k) * x[k];
            }
        }
        Vectors.scale(factor, values);
        return values;
    }

    private double[] multipliers(double[] y, double factor) {
        double[] duals = new double[a.rows];
        for (int i = 0; i < duals.length; i++) {
            duals[i] = factor * rowScale[i] * y[i];
        }
        return duals;
    }
}
