package dev.naiten.internal.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.naiten.internal.core.SolveFailure;
import dev.naiten.internal.core.SparseMatrix;
import dev.naiten.internal.newton.Planner.DenseColumns;
import dev.naiten.internal.newton.SystemPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GpuPolicyTest {
    private final SystemPlan small = Matrices.plan(Matrices.random(1, 30, 60, (i, j) -> 0.2), DenseColumns.BORDER);

    @Test
    void withoutADeviceFileNoFactorIsLargeEnough() {
        assertThat(GpuPolicy.of(null, false).leastFlops()).isInfinite();
        assertThat(GpuPolicy.of("", false).leastFlops()).isInfinite();
    }

    @Test
    void withAGpuASmallFactorStaysOnTheCpu() {
        assertThat(GpuPolicy.of(null, true).leastFlops()).isFinite();
        assertThat(GpuPolicy.of(null, true).isLargeEnough(small)).isFalse();
    }

    @Test
    void theUserMaySetTheThreshold() {
        double flops = small.elimination.flops;
        assertThat(GpuPolicy.of(Double.toString(flops), false).isLargeEnough(small))
                .isTrue();
        assertThat(GpuPolicy.of(Double.toString(flops + 1), true).isLargeEnough(small))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"many", "-1", "NaN"})
    void aBadThresholdIsNamed(String setting) {
        assertThatThrownBy(() -> GpuPolicy.of(setting, true))
                .isInstanceOf(SolveFailure.class)
                .hasMessageContainingAll("NAITEN_GPU_FLOPS", setting);
    }

    @Test
    void aGpuThatWouldMultiplyOutWhatTheCpuBordersIsPassedOver() {
        SparseMatrix a = Matrices.withDenseColumns();
        SystemPlan bordered = Matrices.plan(a, DenseColumns.BORDER);

        assertThat(GpuPolicy.isCompetitive(Matrices.plan(a, DenseColumns.LOW_RANK), bordered))
                .isTrue();
        assertThat(GpuPolicy.isCompetitive(Matrices.plan(a, DenseColumns.MULTIPLY_OUT), bordered))
                .isFalse();
    }
}
