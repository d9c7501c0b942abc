package dev.naiten.internal.device;

import dev.naiten.internal.core.SolveFailure;
import dev.naiten.internal.newton.SystemPlan;
import java.io.File;

/**
 * When the device {@code auto} tries a GPU. Deciding loads no library.
 *
 * @param leastFlops the smallest factorisation that repays a GPU; infinite on a machine without one
 */
record GpuPolicy(double leastFlops) {
    static final String VARIABLE = "NAITEN_GPU_FLOPS";

    /** An estimate: a factorisation this large takes a CPU about as long as CUDA takes to start. */
    private static final double DEFAULT_LEAST_FLOPS = 1e11;

    /** How much more work the GPU may be given because it cannot border the dense columns. */
    private static final double MOST_EXTRA_WORK = 2;

    static GpuPolicy ofThisMachine() {
        // The second file is the GPU of WSL 2.
        return of(System.getenv(VARIABLE), new File("/dev/nvidiactl").exists() || new File("/dev/dxg").exists());
    }

    /** Whoever sets a threshold expects a GPU, so it is then looked for even without a device file. */
    static GpuPolicy of(String setting, boolean deviceFileExists) {
        if (setting == null || setting.isEmpty()) {
            return new GpuPolicy(deviceFileExists ? DEFAULT_LEAST_FLOPS : Double.POSITIVE_INFINITY);
        }
        String complaint = VARIABLE + " must be a number of flops, such as 1e10, but is '" + setting + "'";
        try {
            double flops = Double.parseDouble(setting);
            if (!(flops >= 0)) {
                throw new SolveFailure(complaint);
            }
            return new GpuPolicy(flops);
        } catch (NumberFormatException e) {
            throw new SolveFailure(complaint, e);
        }
    }

    boolean isLargeEnough(SystemPlan onCpu) {
        return onCpu.elimination.flops >= leastFlops;
    }

    static boolean isCompetitive(SystemPlan onGpu, SystemPlan onCpu) {
        return onGpu.iterationCost() <= MOST_EXTRA_WORK * onCpu.iterationCost();
    }
}
