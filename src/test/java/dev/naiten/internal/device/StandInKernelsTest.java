package dev.naiten.internal.device;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.SparseMatrix;
import dev.naiten.internal.cuda.CudaKernels;
import dev.naiten.internal.cuda.DeviceVector;
import dev.naiten.internal.cuda.Installation;
import dev.naiten.internal.cuda.OnStandIns;
import dev.naiten.internal.cuda.StandIns;
import dev.naiten.internal.newton.Kernels;
import dev.naiten.internal.newton.SystemPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(OnStandIns.class)
class StandInKernelsTest extends KernelsContract<DeviceVector> {
    private static final int WAYS_TO_REPORT_A_PIVOT = 3;

    @Override
    Kernels<DeviceVector> open(SparseMatrix a, SystemPlan plan) {
        return CudaKernels.open(Installation.gpu(0), a, plan, Budget.unlimited());
    }

    @Test
    void anIndefiniteMatrixIsRefusedHoweverCusolverReportsIt() {
        for (int way = 0; way < WAYS_TO_REPORT_A_PIVOT; way++) {
            StandIns.set("bad_pivot", way);
            assertRefusesAnIndefiniteMatrixAndRecovers();
        }
    }
}
