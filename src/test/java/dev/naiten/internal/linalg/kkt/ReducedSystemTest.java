package dev.naiten.internal.linalg.kkt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.naiten.internal.core.SparseMatrix;
import dev.naiten.internal.core.Vectors;
import dev.naiten.internal.core.runtime.Budget;
import dev.naiten.internal.core.runtime.Stopwatch;
import dev.naiten.internal.core.runtime.Workers;
import dev.naiten.internal.device.Matrices;
import dev.naiten.internal.device.cpu.CpuKernels;
import dev.naiten.internal.linalg.plan.PlanCache;
import dev.naiten.internal.linalg.plan.Planner.DenseColumns;
import dev.naiten.internal.linalg.plan.SystemPlan;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ReducedSystemTest {
    private static final int ROWS = 200;

    /** Four full columns and a band, which leaves the last two rows to the full columns alone. */
    private static SparseMatrix withDenseColumns(long seed) {
        return Matrices.random(
                seed, ROWS, 4 + 2 * (ROWS - 3), (i, j) -> j < 4 || (j - 4) / 2 == i || j / 2 - 1 == i ? 1 : 0);
    }

    @Property(seed = "1", tries = 30)
    void bothEquationsHoldHoweverDenseColumnsAreTreated(@ForAll long seed, @ForAll DenseColumns treatment) {
        assertSolves(withDenseColumns(seed), treatment, seed);
    }

    @Property(seed = "2", tries = 30)
    void dependentAndEmptyRowsDoNoHarm(@ForAll long seed) {
        assertSolves(Matrices.random(seed, 40, 30, (i, j) -> i == 7 ? 0 : 0.15), DenseColumns.BORDER, seed);
    }

    @Example
    void denseColumnsDoNotFillTheFactor() {
        SparseMatrix a = withDenseColumns(1);

        assertThat(Matrices.plan(a, DenseColumns.BORDER).elimination.entries).isLessThan(8 * ROWS);
        assertThat(Matrices.plan(a, DenseColumns.LOW_RANK).lowRankColumns()).containsExactly(0, 1, 2, 3);
    }

    @Example
    void aCacheReusesAPlanForTheSamePatternOnly() {
        var cache = new PlanCache(2);
        try (var workers = new Workers(1)) {
            SystemPlan first = cache.plan(withDenseColumns(1), DenseColumns.BORDER, workers, Budget.unlimited());
            SparseMatrix other = Matrices.random(1, ROWS, 50, (i, j) -> 0.01);

            assertThat(cache.plan(other, DenseColumns.BORDER, workers, Budget.unlimited()))
                    .isNotSameAs(first);
            assertThat(cache.plan(withDenseColumns(2), DenseColumns.BORDER, workers, Budget.unlimited()))
                    .isSameAs(first);
        }
    }

    @Example
    void aFullHeapShortensRefinementAndLeavesItsErrorTrue() {
        double allRounds = errorWithRoomFor(Integer.MAX_VALUE);
        double oneRound = errorWithRoomFor(5);

        assertThat(oneRound).isGreaterThan(10 * allRounds);
    }

    /** Solves with a factor of the wrong weights, which takes many rounds, and lets refinement allocate so many vectors. */
    @SuppressWarnings("unchecked")
    private static double errorWithRoomFor(int vectors) {
        SparseMatrix a = Matrices.random(1, 20, 60, (i, j) -> 0.3);
        SystemPlan plan = Matrices.plan(a, DenseColumns.BORDER);
        var real = CpuKernels.supernodal(KktMatrix.of(a), plan, new Workers(1), Budget.unlimited(), advice -> {});
        var room = new AtomicInteger(vectors);
        var kernels = (Kernels<double[]>) Proxy.newProxyInstance(
                Kernels.class.getClassLoader(), new Class<?>[] {Kernels.class}, (self, method, arguments) -> {
                    if (method.getName().equals("allocate") && room.getAndDecrement() <= 0) {
                        throw new OutOfMemoryError();
                    }
                    return method.invoke(real, arguments);
                });
        var random = new Random(1);
        real.assemble(random.doubles(a.columns, 0.5, 2).toArray(), 0, 0);
        real.factor();
        ReducedSolver<double[]> solver = real::solve;
        real.assemble(random.doubles(a.columns, 0.5, 2).toArray(), 0, 0);
        var refinement = new Refinement<>(kernels, solver, a.rows, a.columns);
        double[] side = random.doubles(a.rows).toArray();
        double[] x = new double[a.columns];
        double[] u = new double[a.rows];

        double error = refinement.improve(x, u, side.clone(), Vectors.norm(side), 1e-12);

        assertThat(refinement.residual(x, u, side)).isCloseTo(error, within(1e-12));
        return error;
    }

    private static void assertSolves(SparseMatrix a, DenseColumns treatment, long seed) {
        var random = new Random(seed);
        double delta = 1e-10;
        double[] diagonal = random.doubles(a.columns, -3, 3)
                .map(power -> Math.pow(10, power))
                .toArray();
        double[] f = random.doubles(a.columns).toArray();
        double[] b = a.times(random.doubles(a.columns).toArray());
        var solved = new KktVector<>(f.clone(), b.clone());
        SystemPlan plan = Matrices.plan(a, treatment);

        try (var workers = new Workers(1)) {
            var kernels = CpuKernels.supernodal(KktMatrix.of(a), plan, workers, Budget.unlimited(), advice -> {});
            var system = new ReducedSystem<>(kernels, a, plan, Budget.unlimited(), new Stopwatch());
            assertThat(system.factor(diagonal, delta)).isTrue();
            system.solve(List.of(solved), 1e-10);
        }

        double[] image = a.times(solved.x());
        Vectors.axpy(delta, solved.y(), image);
        assertThat(image).containsExactly(b, within(1e-8));
        for (int j = 0; j < a.columns; j++) {
            assertThat(diagonal[j] * solved.x()[j] + f[j]).isCloseTo(a.dot(j, solved.y()), within(1e-7));
        }
    }
}
