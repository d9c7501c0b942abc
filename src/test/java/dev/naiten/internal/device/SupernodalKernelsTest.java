package dev.naiten.internal.device;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.SparseMatrix;
import dev.naiten.internal.core.Workers;
import dev.naiten.internal.cpu.CpuKernels;
import dev.naiten.internal.newton.Kernels;
import dev.naiten.internal.newton.SystemPlan;
import org.junit.jupiter.api.AutoClose;

class SupernodalKernelsTest extends KernelsContract<double[]> {
    @AutoClose
    private final Workers workers = new Workers(2);

    @Override
    Kernels<double[]> open(SparseMatrix a, SystemPlan plan) {
        return CpuKernels.supernodal(a, plan, workers, Budget.unlimited(), advice -> {});
    }
}
