package dev.naiten.internal.cuda;

import static dev.naiten.internal.cuda.Api.DRIVER;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import jcuda.driver.CUcontext;
import jcuda.driver.JCudaDriver;

/**
 * One system's use of a GPU. It owns every handle and buffer from the moment each is made, so closing it frees them
 * all, however far the set-up came. Sessions share only the context; one thread at a time may use each.
 */
final class Session implements AutoCloseable {
    private final Gpu gpu;
    private final Deque<Runnable> releases = new ArrayDeque<>();
    private boolean closed;

    Session(Gpu gpu) {
        this.gpu = gpu;
    }

    Gpu gpu() {
        return gpu;
    }

    /** Does some work with our context current, and then gives the thread back the context that it had. */
    <T> T call(Supplier<T> work) {
        if (closed) {
            throw new IllegalStateException("the GPU session is closed");
        }
        return Api.guarded(() -> inContext(work));
    }

    private <T> T inContext(Supplier<T> work) {
        DRIVER.check("cuCtxPushCurrent", JCudaDriver.cuCtxPushCurrent(gpu.context()));
        T result;
        try {
            result = work.get();
        } catch (RuntimeException | Error e) {
            cleanUpAfter(e, Session::popContext);
            throw e;
        }
        popContext();
        return result;
    }

    void run(Runnable work) {
        call(() -> {
            work.run();
            return null;
        });
    }

    /** Like {@link #run}, but waits for the GPU, so that its time and its faults fall to the phase that caused them. */
    void finish(Runnable work) {
        run(() -> {
            work.run();
            DRIVER.check("cuCtxSynchronize", JCudaDriver.cuCtxSynchronize());
        });
    }

    /** Takes over something just made, which this call will free. */
    void onClose(Api api, String call, IntSupplier release) {
        releases.push(() -> api.check(call, release.getAsInt()));
    }

    long freeBytes() {
        long[] free = new long[1];
        DRIVER.check("cuMemGetInfo", JCudaDriver.cuMemGetInfo(free, new long[1]));
        return free[0];
    }

    /** Frees everything, newest first. One release that fails does not stop the others. */
    @Override
    public void close() {
        try {
            if (!releases.isEmpty()) {
                run(this::releaseAll);
            }
        } finally {
            releases.clear();
            closed = true;
        }
    }

    private void releaseAll() {
        try {
            while (!releases.isEmpty()) {
                releases.pop().run();
            }
        } catch (RuntimeException first) {
            while (!releases.isEmpty()) {
                cleanUpAfter(first, releases.pop());
            }
            throw first;
        }
    }

    private static void popContext() {
        DRIVER.check("cuCtxPopCurrent", JCudaDriver.cuCtxPopCurrent(new CUcontext()));
    }

    /** A GPU that has faulted fails every later call too, which must not hide the first cause. */
    static void cleanUpAfter(Throwable cause, Runnable cleanUp) {
        try {
            cleanUp.run();
        } catch (RuntimeException e) {
            cause.addSuppressed(e);
        }
    }
}
