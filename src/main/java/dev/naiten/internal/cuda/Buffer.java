package dev.naiten.internal.cuda;

import static dev.naiten.internal.cuda.Api.DRIVER;

import jcuda.Pointer;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUresult;
import jcuda.driver.JCudaDriver;

/** Device memory that lives as long as its session. Unlike CUDA's own, it may be empty. */
final class Buffer {
    final CUdeviceptr pointer = new CUdeviceptr();

    private final long bytes;

    /** Allocates without initialising. */
    Buffer(Session session, long bytes) {
        this.bytes = bytes;
        int status = JCudaDriver.cuMemAlloc(pointer, Math.max(bytes, Double.BYTES));
        if (status == CUresult.CUDA_ERROR_OUT_OF_MEMORY) {
            throw new CudaFailure("the GPU is out of memory: cuMemAlloc returned " + DRIVER.nameOf(status) + " for "
                    + Gpu.mebibytes(bytes) + ", with " + Gpu.mebibytes(session.freeBytes()) + " free");
        }
        DRIVER.check("cuMemAlloc", status);
        session.onClose(DRIVER, "cuMemFree", () -> JCudaDriver.cuMemFree(pointer));
    }

    static Buffer zeros(Session session, int doubles) {
        var buffer = new Buffer(session, (long) doubles * Double.BYTES);
        buffer.clear();
        return buffer;
    }

    static Buffer of(Session session, int[] values) {
        var buffer = new Buffer(session, (long) values.length * Integer.BYTES);
        buffer.upload(Pointer.to(values));
        return buffer;
    }

    static Buffer of(Session session, double[] values) {
        var buffer = new Buffer(session, (long) values.length * Double.BYTES);
        buffer.upload(values);
        return buffer;
    }

    long address() {
        return Address.of(pointer);
    }

    void clear() {
        if (bytes > 0) {
            DRIVER.check("cuMemsetD8", JCudaDriver.cuMemsetD8(pointer, (byte) 0, bytes));
        }
    }

    void upload(double[] from) {
        requireRoom((long) from.length * Double.BYTES);
        upload(Pointer.to(from));
    }

    private void upload(Pointer from) {
        if (bytes > 0) {
            DRIVER.check("cuMemcpyHtoD", JCudaDriver.cuMemcpyHtoD(pointer, from, bytes));
        }
    }

    void download(double[] to) {
        requireRoom((long) to.length * Double.BYTES);
        if (bytes > 0) {
            DRIVER.check("cuMemcpyDtoH", JCudaDriver.cuMemcpyDtoH(Pointer.to(to), pointer, bytes));
        }
    }

    void copyTo(Buffer to) {
        requireRoom(to.bytes);
        if (bytes > 0) {
            DRIVER.check("cuMemcpyDtoD", JCudaDriver.cuMemcpyDtoD(to.pointer, pointer, bytes));
        }
    }

    /** JCuda checks no bounds: a short array would mean a corrupt heap. */
    private void requireRoom(long otherBytes) {
        if (otherBytes < bytes) {
            throw new IndexOutOfBoundsException("cannot copy " + bytes + " bytes with room for " + otherBytes);
        }
    }
}
