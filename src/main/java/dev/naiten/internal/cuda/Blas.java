package dev.naiten.internal.cuda;

import static dev.naiten.internal.cuda.Api.CUBLAS;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import jcuda.Pointer;
import jcuda.jcublas.JCublas2;
import jcuda.jcublas.cublasHandle;

/** Vector arithmetic, by cuBLAS. Scalars are on the host, which is its default. */
final class Blas {
    private final cublasHandle handle = new cublasHandle();

    /** Outside the heap, so that the garbage collector is not held up while a dot product waits for the GPU. */
    private final ByteBuffer result = ByteBuffer.allocateDirect(Double.BYTES).order(ByteOrder.nativeOrder());

    Blas(Session session) {
        CUBLAS.check("cublasCreate", JCublas2.cublasCreate(handle));
        session.onClose(CUBLAS, "cublasDestroy", () -> JCublas2.cublasDestroy(handle));
    }

    void scale(double alpha, DeviceVector x) {
        CUBLAS.check("cublasDscal", JCublas2.cublasDscal(handle, x.length, scalar(alpha), x.values.pointer, 1));
    }

    void axpy(double alpha, DeviceVector x, DeviceVector y) {
        CUBLAS.check(
                "cublasDaxpy",
                JCublas2.cublasDaxpy(handle, x.length, scalar(alpha), x.values.pointer, 1, y.values.pointer, 1));
    }

    double dot(DeviceVector x, DeviceVector y) {
        if (x.length == 0) {
            return 0;
        }
        CUBLAS.check(
                "cublasDdot",
                JCublas2.cublasDdot(handle, x.length, x.values.pointer, 1, y.values.pointer, 1, Pointer.to(result)));
        return result.getDouble(0);
    }

    private static Pointer scalar(double value) {
        return Pointer.to(new double[] {value});
    }
}
