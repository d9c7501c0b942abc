package dev.naiten.internal.cuda;

import dev.naiten.internal.cuda.KernelModule.Kernel;
import dev.naiten.internal.ordering.Elimination;
import java.util.Arrays;

/** The factor of a matrix that is stored in elimination order, for vectors that are not. */
final class OrderedFactor {
    private final int size;
    private final Blas blas;
    private final Kernel gather;
    private final Buffer order;
    private final Buffer position;
    private final DeviceVector ones;
    private final DeviceVector b;
    private final DeviceVector x;

    /** Absent for a matrix without rows, which the libraries refuse. */
    private final DeviceFactor factor;

    OrderedFactor(Session session, KernelModule module, Blas blas, DeviceMatrix matrix, Elimination elimination) {
        this.size = matrix.rows();
        this.blas = blas;
        this.gather = module.kernel("gather");
        this.order = Buffer.of(session, elimination.order);
        this.position = Buffer.of(session, elimination.position);
        this.ones = new DeviceVector(session, size);
        this.b = new DeviceVector(session, size);
        this.x = new DeviceVector(session, size);
        this.factor = size == 0 ? null : new CusolverFactor(session, matrix);
        double[] onHost = new double[size];
        Arrays.fill(onHost, 1);
        ones.values.upload(onHost);
    }

    boolean factor() {
        return factor == null || (factor.factor() && isFinite());
    }

    /** The factor cannot be read, but a NaN or a zero pivot anywhere in it shows in a solve. */
    private boolean isFinite() {
        factor.solve(ones, x);
        return Double.isFinite(blas.dot(ones, x));
    }

    void solve(DeviceVector vector) {
        if (factor != null) {
            gather.launch(size, order, vector.values, b.values);
            factor.solve(b, x);
            gather.launch(size, position, x.values, vector.values);
        }
    }
}
