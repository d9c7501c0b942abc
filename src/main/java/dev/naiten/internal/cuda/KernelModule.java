package dev.naiten.internal.cuda;

import static dev.naiten.internal.cuda.Api.DRIVER;

import jcuda.Pointer;
import jcuda.driver.CUfunction;
import jcuda.driver.CUmodule;
import jcuda.driver.JCudaDriver;

/** The kernels of {@code native/kernels}, loaded on the GPU. */
final class KernelModule {
    private static final int THREADS_PER_BLOCK = 256;

    private final CUmodule module = new CUmodule();

    KernelModule(Session session) {
        byte[] cubin = KernelCompiler.cubin(session.gpu().architecture());
        DRIVER.check("cuModuleLoadData", JCudaDriver.cuModuleLoadData(module, cubin));
        session.onClose(DRIVER, "cuModuleUnload", () -> JCudaDriver.cuModuleUnload(module));
    }

    Kernel kernel(String name) {
        var function = new CUfunction();
        DRIVER.check("cuModuleGetFunction for " + name, JCudaDriver.cuModuleGetFunction(function, module, name));
        return new Kernel("cuLaunchKernel for " + name, function);
    }

    /** A kernel whose first parameter is its number of threads. */
    record Kernel(String call, CUfunction function) {
        /** Queues the kernel. Each further argument is a {@link Buffer} or a {@code Double}. */
        void launch(int threads, Object... arguments) {
            if (threads == 0) {
                return;
            }
            Pointer[] parameters = new Pointer[1 + arguments.length];
            parameters[0] = Pointer.to(new int[] {threads});
            for (int k = 0; k < arguments.length; k++) {
                parameters[1 + k] = arguments[k] instanceof Buffer buffer
                        ? Pointer.to(buffer.pointer)
                        : Pointer.to(new double[] {(Double) arguments[k]});
            }
            int blocks = (threads - 1) / THREADS_PER_BLOCK + 1;
            int status = JCudaDriver.cuLaunchKernel(
                    function, blocks, 1, 1, THREADS_PER_BLOCK, 1, 1, 0, null, Pointer.to(parameters), null);
            DRIVER.check(call, status);
        }
    }
}
