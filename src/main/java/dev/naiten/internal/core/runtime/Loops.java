package dev.naiten.internal.core.runtime;

import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;

/** Divides loops over long vectors. The pieces depend on the length alone, so threads cannot change a sum's bits. */
public final class Loops {
    /** Some microseconds of work, which is what it takes to repay a hand-over to another thread. */
    public static final int PIECE = 8192;

    public static final Loops SERIAL = new Loops(new Workers(1));

    /** The work on the entries {@code from} up to {@code to}. */
    @FunctionalInterface
    public interface Body {
        void run(int from, int to);
    }

    /** Likewise, with its part of a sum. */
    @FunctionalInterface
    public interface Term {
        double over(int from, int to);
    }

    /** Likewise, with several results, which begin as zeros. */
    @FunctionalInterface
    public interface Part {
        void fill(int from, int to, double[] results);
    }

    private final Workers workers;

    public Loops(Workers workers) {
        this.workers = workers;
    }

    public static int pieces(int length) {
        return Math.max(1, length / PIECE);
    }

    public void run(int length, Body body) {
        int pieces = pieces(length);
        if (pieces == 1) {
            body.run(0, length);
        } else {
            workers.spread(pieces, (k, worker) -> body.run(k * PIECE, k == pieces - 1 ? length : (k + 1) * PIECE));
        }
    }

    public double sum(int length, Term term) {
        if (pieces(length) == 1) {
            return term.over(0, length);
        }
        double[] parts = new double[pieces(length)];
        run(length, (from, to) -> parts[from / PIECE] = term.over(from, to));
        double sum = 0;
        for (double part : parts) {
            sum += part;
        }
        return sum;
    }

    /** Returns several sums or extremes at once, by merging the results of the pieces in their order. */
    public double[] fold(int length, int width, DoubleBinaryOperator merge, Part part) {
        double[][] parts = new double[pieces(length)][width];
        run(length, (from, to) -> part.fill(from, to, parts[from / PIECE]));
        for (int piece = 1; piece < parts.length; piece++) {
            for (int k = 0; k < width; k++) {
                parts[0][k] = merge.applyAsDouble(parts[0][k], parts[piece][k]);
            }
        }
        return parts[0];
    }

    /** Returns the product of the first {@code length} entries. */
    public double dot(double[] x, double[] y, int length) {
        return sum(length, (from, to) -> dot(x, y, from, to));
    }

    public double norm(double[] x, int length) {
        return Math.sqrt(dot(x, x, length));
    }

    /** Returns the product of some entries. Four sums hide the latency of addition. */
    public static double dot(double[] x, double[] y, int from, int to) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int k = from;
        for (; k < to - 3; k += 4) {
            first += x[k] * y[k];
            second += x[k + 1] * y[k + 1];
            third += x[k + 2] * y[k + 2];
            fourth += x[k + 3] * y[k + 3];
        }
        for (; k < to; k++) {
            first += x[k] * y[k];
        }
        return (first + second) + (third + fourth);
    }

    /** {@code y += alpha x}, over the length of {@code x}. */
    public void axpy(double alpha, double[] x, double[] y) {
        run(x.length, (from, to) -> axpy(alpha, x, y, from, to));
    }

    public static void axpy(double alpha, double[] x, double[] y, int from, int to) {
        for (int k = from; k < to; k++) {
            y[k] += alpha * x[k];
        }
    }

    public void setAll(double[] vector, IntToDoubleFunction entry) {
        run(vector.length, (from, to) -> {
            for (int k = from; k < to; k++) {
                vector[k] = entry.applyAsDouble(k);
            }
        });
    }

    /** Copies the first {@code length} entries. */
    public void copy(double[] source, double[] target, int length) {
        run(length, (from, to) -> System.arraycopy(source, from, target, from, to - from));
    }
}
