package dev.naiten.internal.device;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.SparseMatrix;
import dev.naiten.internal.core.Workers;
import dev.naiten.internal.cpu.CpuKernels;
import dev.naiten.internal.newton.Kernels;
import dev.naiten.internal.newton.SystemPlan;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class EjmlKernelsTest extends KernelsContract<double[]> {
    @AutoClose
    private final Workers workers = new Workers(1);

    @Override
    Kernels<double[]> open(SparseMatrix a, SystemPlan plan) {
        return CpuKernels.ejml(a, plan, workers, Budget.unlimited());
    }

    @Test
    void anIndefiniteMatrixIsRefused() {
        assertRefusesAnIndefiniteMatrixAndRecovers();
    }
}
