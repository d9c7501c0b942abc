package dev.naiten.internal.cuda;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.SparseMatrix;
import dev.naiten.internal.cuda.KernelModule.Kernel;
import dev.naiten.internal.newton.Kernels;
import dev.naiten.internal.newton.SystemPlan;
import java.util.List;
import jcuda.jcusparse.cusparseHandle;

/**
 * The kernels on a GPU. Every matrix goes there once, at the start; after that only vectors cross the bus. Any method
 * may throw {@link CudaFailure}, after which only {@link #close} is of use.
 */
public final class CudaKernels implements Kernels<DeviceVector> {
    private final Session session;
    private final Budget budget;
    private final Blas blas;
    private final Kernel weigh;
    private final SparseProduct timesA;
    private final SparseProduct timesTranspose;
    private final DeviceAssembly assembly;
    private final OrderedFactor factor;

    private CudaKernels(Session session, SparseMatrix a, SystemPlan plan, Budget budget) {
        CusolverFactor.requireRoom(session, plan.elimination.entries);
        this.session = session;
        this.budget = budget;
        this.blas = new Blas(session);
        var module = new KernelModule(session);
        this.weigh = module.kernel("weigh");

        budget.check();
        SparseMatrix rows = a.transpose();
        DeviceMatrix whole = DeviceMatrix.transposeOf(session, rows);
        cusparseHandle handle = SparseProduct.newHandle(session);
        this.timesA = new SparseProduct(session, handle, whole);
        this.timesTranspose = new SparseProduct(session, handle, DeviceMatrix.transposeOf(session, a));

        boolean allSparse = plan.denseColumns.length == 0;
        SparseMatrix sparseRows = allSparse ? rows : sparseRows(a, plan);
        DeviceMatrix sparse = allSparse ? whole : DeviceMatrix.transposeOf(session, sparseRows);
        var layout = new AssemblyLayout(sparseRows, plan.graph, plan.elimination);
        this.assembly = new DeviceAssembly(session, module, sparse, layout);

        budget.check();
        this.factor = new OrderedFactor(session, module, blas, assembly.matrix, plan.elimination);
    }

    /** Sets up a plan that is not bordered. If that fails or is cancelled, nothing is left on the GPU. */
    public static CudaKernels open(Gpu gpu, SparseMatrix a, SystemPlan plan, Budget budget) {
        if (plan.bordered) {
            throw new IllegalArgumentException("a bordered plan has negative pivots, which cuSOLVER does not allow");
        }
        var session = new Session(gpu);
        try {
            return session.call(() -> new CudaKernels(session, a, plan, budget));
        } catch (RuntimeException | Error e) {
            Session.cleanUpAfter(e, session::close);
            throw e;
        }
    }

    /** Returns the rows of A, as columns, without the entries of the dense columns. The others keep their numbers. */
    private static SparseMatrix sparseRows(SparseMatrix a, SystemPlan plan) {
        int[] kept = plan.sparseColumns(a.columns);
        SparseMatrix rows = a.select(kept).transpose();
        for (int p = 0; p < rows.entries(); p++) {
            rows.index[p] = kept[rows.index[p]];
        }
        return new SparseMatrix(a.columns, rows.start, rows.index, rows.value);
    }

    @Override
    public DeviceVector allocate(int length) {
        return session.call(() -> new DeviceVector(session, length));
    }

    @Override
    public void upload(double[] from, DeviceVector to) {
        session.run(() -> to.values.upload(from));
    }

    @Override
    public void download(DeviceVector from, double[] to) {
        session.run(() -> from.values.download(to));
    }

    @Override
    public void copy(DeviceVector from, DeviceVector to) {
        session.run(() -> from.values.copyTo(to.values));
    }

    @Override
    public void scale(double alpha, DeviceVector x) {
        // cuBLAS does not promise that zero times NaN is zero.
        session.run(alpha == 0 ? x.values::clear : () -> blas.scale(alpha, x));
    }

    @Override
    public void axpy(double alpha, DeviceVector x, DeviceVector y) {
        session.run(() -> blas.axpy(alpha, x, y));
    }

    @Override
    public double dot(DeviceVector x, DeviceVector y) {
        return session.call(() -> blas.dot(x, y));
    }

    @Override
    public void multiply(double alpha, DeviceVector x, DeviceVector y) {
        session.run(() -> timesA.add(alpha, x, y));
    }

    @Override
    public void multiplyTransposed(DeviceVector theta, DeviceVector y, DeviceVector x) {
        session.run(() -> {
            x.values.clear();
            timesTranspose.add(1, y, x);
            weigh.launch(x.length, theta.values, x.values);
        });
    }

    @Override
    public void assemble(DeviceVector theta, double relativeShift, DeviceVector shift) {
        session.finish(() -> assembly.fill(theta, relativeShift, shift));
    }

    @Override
    public boolean factor() {
        // The factorisation is one call that nothing can interrupt, so this is the last chance to stop.
        budget.check();
        return session.call(factor::factor);
    }

    @Override
    public void solve(List<DeviceVector> vectors) {
        session.finish(() -> vectors.forEach(factor::solve));
    }

    @Override
    public void close() {
        session.close();
    }
}
