package dev.naiten.internal.cuda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.naiten.internal.core.SparseMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The other tests prove something only if the stand-ins object where hardware would. */
@ExtendWith(OnStandIns.class)
class StandInStrictnessTest {
    @Test
    void freshMemoryHoldsNaNAndCountsAsALeakUntilFreed() {
        double[] values = new double[2];
        try (var session = new Session(Installation.gpu(0))) {
            session.run(() -> new Buffer(session, 2 * Double.BYTES).download(values));
            assertThat(StandIns.get("live")).isEqualTo(1);
        }
        assertThat(values[0]).isNaN();
    }

    @Test
    void aThreadWithoutAContextIsRefused() {
        try (var session = new Session(Installation.gpu(0))) {
            assertMisuse(() -> Buffer.zeros(session, 1), "CUDA_ERROR_INVALID_CONTEXT");
        }
    }

    @Test
    void aKernelThatOverrunsItsArrayIsRefused() {
        try (var session = new Session(Installation.gpu(0))) {
            session.run(() -> {
                var weigh = new KernelModule(session).kernel("weigh");
                assertMisuse(() -> weigh.launch(4, Buffer.zeros(session, 4), Buffer.zeros(session, 3)), "weigh");
            });
        }
    }

    @Test
    void memoryOfAnotherGpuIsRefused() {
        try (var first = new Session(Installation.gpu(0));
                var second = new Session(Installation.gpu(1))) {
            Buffer buffer = first.call(() -> Buffer.zeros(first, 1));
            assertMisuse(() -> second.run(buffer::clear), "cuMemsetD8");
        }
    }

    @Test
    void unsortedIndicesOneTriangleAndASolveBeforeTheFactorAreRefused() {
        try (var session = new Session(Installation.gpu(0))) {
            session.run(() -> {
                assertMisuse(() -> factorOf(session, new int[] {0, 2, 4}, 1, 0, 0, 1), "Analysis");
                assertMisuse(() -> factorOf(session, new int[] {0, 2, 3}, 0, 1, 1), "Analysis");
                DeviceFactor unfactored = factorOf(session, new int[] {0, 2, 4}, 0, 1, 0, 1);
                assertMisuse(
                        () -> unfactored.solve(new DeviceVector(session, 2), new DeviceVector(session, 2)), "Solve");
            });
        }
    }

    private static DeviceFactor factorOf(Session session, int[] start, int... index) {
        var matrix = new SparseMatrix(2, start, index, new double[index.length]);
        return new CusolverFactor(session, DeviceMatrix.transposeOf(session, matrix));
    }

    private static void assertMisuse(Runnable misuse, String named) {
        long before = StandIns.get("misuses");
        assertThatThrownBy(misuse::run).isInstanceOf(CudaFailure.class).hasMessageContaining(named);
        assertThat(StandIns.get("misuses")).isEqualTo(before + 1);
        StandIns.set("misuses", before);
    }
}
