package dev.naiten.internal.device;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.SparseMatrix;
import dev.naiten.internal.core.Workers;
import dev.naiten.internal.cpu.CpuKernels;
import dev.naiten.internal.cuda.CudaFailure;
import dev.naiten.internal.cuda.CudaKernels;
import dev.naiten.internal.cuda.Gpu;
import dev.naiten.internal.newton.Kernels;
import dev.naiten.internal.newton.Planner;
import dev.naiten.internal.newton.Planner.DenseColumns;
import dev.naiten.internal.newton.SystemPlan;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Runs every kernel on a GPU and on the CPU, on a well-conditioned matrix with one long row, and compares them. */
public final class SelfTest {
    private static final int ROWS = 300;
    private static final int COLUMNS = 900;
    private static final int ENTRIES_PER_COLUMN = 4;
    private static final long SEED = 1;
    private static final double TOLERANCE = 1e-10;
    private static final double RELATIVE_SHIFT = 1e-3;

    private final Random random = new Random(SEED);
    private final SparseMatrix a = matrix();
    private final double[] theta = random.doubles(COLUMNS, 0.1, 10).toArray();
    private final double[] x = random.doubles(COLUMNS, -1, 1).toArray();
    private final double[] y = random.doubles(ROWS, -1, 1).toArray();
    private final double[] shift = random.doubles(ROWS, 1, 2).toArray();

    private SelfTest() {}

    /** Returns the largest relative difference, or throws a {@link CudaFailure} that names the step that is wrong. */
    public static double run(Gpu gpu) {
        var test = new SelfTest();
        Budget budget = Budget.unlimited();
        try (var workers = new Workers(1)) {
            SystemPlan plan = Planner.plan(test.a, DenseColumns.MULTIPLY_OUT, workers, budget);
            try (var onCpu = CpuKernels.ejml(test.a, plan, workers, budget);
                    var onGpu = CudaKernels.open(gpu, test.a, plan, budget)) {
                return compare(test.results(onCpu), test.results(onGpu));
            }
        }
    }

    /** Each column has one entry in the first row, and one in each of a few bands of the others. */
    private SparseMatrix matrix() {
        int band = (ROWS - 1) / (ENTRIES_PER_COLUMN - 1);
        int[] start = new int[COLUMNS + 1];
        int[] index = new int[COLUMNS * ENTRIES_PER_COLUMN];
        for (int j = 0; j < COLUMNS; j++) {
            start[j + 1] = start[j] + ENTRIES_PER_COLUMN;
            for (int k = 1; k < ENTRIES_PER_COLUMN; k++) {
                index[start[j] + k] = 1 + (k - 1) * band + random.nextInt(band);
            }
        }
        return new SparseMatrix(
                ROWS, start, index, random.doubles(index.length, -1, 1).toArray());
    }

    private <V> Map<String, double[]> results(Kernels<V> kernels) {
        var results = new LinkedHashMap<String, double[]>();
        V weights = upload(kernels, theta);
        V u = upload(kernels, x);
        V v = upload(kernels, y);
        kernels.scale(3, u);
        kernels.axpy(-2, weights, u);
        results.put("vector arithmetic", download(kernels, u, COLUMNS));
        results.put("the dot product", new double[] {kernels.dot(u, weights)});
        kernels.multiply(-1, u, v);
        results.put("the product with A", download(kernels, v, ROWS));
        kernels.multiplyTransposed(weights, v, u);
        results.put("the product with A'", download(kernels, u, COLUMNS));

        // A negative diagonal must be refused, and must leave no trace in the next factor.
        V shifts = upload(kernels, shift);
        kernels.assemble(weights, -2, shifts);
        results.put("the refusal of an indefinite matrix", new double[] {kernels.factor() ? 0 : 1});
        kernels.assemble(weights, RELATIVE_SHIFT, shifts);
        boolean factored = kernels.factor();
        results.put("the factorisation", new double[] {factored ? 1 : 0});
        if (factored) {
            V solution = kernels.allocate(ROWS);
            kernels.copy(v, solution);
            kernels.solve(List.of(solution));
            results.put("the solve with the assembled matrix", download(kernels, solution, ROWS));
        }
        return results;
    }

    private static double compare(Map<String, double[]> onCpu, Map<String, double[]> onGpu) {
        double largest = 0;
        for (Map.Entry<String, double[]> step : onCpu.entrySet()) {
            double difference = relativeDifference(step.getValue(), onGpu.get(step.getKey()));
            if (!(difference <= TOLERANCE)) {
                throw new CudaFailure(step.getKey() + " differs between the GPU and the CPU, by " + (float) difference);
            }
            largest = Math.max(largest, difference);
        }
        return largest;
    }

    private static double relativeDifference(double[] expected, double[] actual) {
        double largest = 0;
        for (int k = 0; k < expected.length; k++) {
            largest = Math.max(largest, Math.abs(actual[k] - expected[k]));
        }
        return largest / Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    }

    private static <V> V upload(Kernels<V> kernels, double[] values) {
        V vector = kernels.allocate(values.length);
        kernels.upload(values, vector);
        return vector;
    }

    private static <V> double[] download(Kernels<V> kernels, V vector, int length) {
        double[] values = new double[length];
        kernels.download(vector, values);
        return values;
    }
}
