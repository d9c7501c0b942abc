package dev.naiten.internal.cuda;

import static dev.naiten.internal.cuda.Api.CUSOLVER;
import static dev.naiten.internal.cuda.Api.CUSPARSE;

import jcuda.jcusparse.JCusparse;
import jcuda.jcusparse.cusparseMatDescr;

/** cuSOLVER's factorisation: one analysis, then any number of factors and solves. It repairs no pivot. */
final class CusolverFactor implements DeviceFactor {
    private static final int NO_BAD_PIVOT = -1;

    private final int size;
    private final int entries;
    private final long start;
    private final long index;
    private final long value;
    private final long handle;
    private final long descriptor;
    private final long info;
    private final long workspace;

    /** The matrix is not empty, and holds both triangles, because NVIDIA does not document which one is read. */
    CusolverFactor(Session session, DeviceMatrix matrix) {
        size = matrix.rows();
        entries = matrix.entries();
        start = matrix.start().address();
        index = matrix.index().address();
        value = matrix.value().address();
        handle = newHandle(session);
        descriptor = newDescriptor(session);
        info = newInfo(session);
        workspace = new Buffer(session, analyse()).address();
    }

    /** Fails early, and with figures, for a factor that cannot fit. */
    static void requireRoom(Session session, long factorEntries) {
        if (factorEntries > Integer.MAX_VALUE) {
            throw new CudaFailure("the factor has " + factorEntries + " entries: too many for cuSOLVER's indices");
        }
        long needed = factorEntries * Double.BYTES;
        long free = session.freeBytes();
        if (needed > free) {
            throw new CudaFailure("the GPU is out of memory: the factor alone needs " + Gpu.mebibytes(needed) + ", and "
                    + Gpu.mebibytes(free) + " are free");
        }
    }

    private static long newHandle(Session session) {
        long[] handle = new long[1];
        CUSOLVER.check("cusolverSpCreate", Cusolver.cusolverSpCreate(handle));
        session.onClose(CUSOLVER, "cusolverSpDestroy", () -> Cusolver.cusolverSpDestroy(handle[0]));
        return handle[0];
    }

    /** A new descriptor means a general matrix with indices from zero. */
    private static long newDescriptor(Session session) {
        var descriptor = new cusparseMatDescr();
        CUSPARSE.check("cusparseCreateMatDescr", JCusparse.cusparseCreateMatDescr(descriptor));
        session.onClose(CUSPARSE, "cusparseDestroyMatDescr", () -> JCusparse.cusparseDestroyMatDescr(descriptor));
        return Address.of(descriptor);
    }

    private static long newInfo(Session session) {
        long[] info = new long[1];
        CUSOLVER.check("cusolverSpCreateCsrcholInfo", Cusolver.cusolverSpCreateCsrcholInfo(info));
        session.onClose(CUSOLVER, "cusolverSpDestroyCsrcholInfo", () -> Cusolver.cusolverSpDestroyCsrcholInfo(info[0]));
        return info[0];
    }

    /** Returns the bytes of workspace that factors and solves need. */
    private long analyse() {
        CUSOLVER.check(
                "cusolverSpXcsrcholAnalysis",
                Cusolver.cusolverSpXcsrcholAnalysis(handle, size, entries, descriptor, start, index, info));
        long[] workspaceBytes = new long[1];
        CUSOLVER.check(
                "cusolverSpDcsrcholBufferInfo",
                Cusolver.cusolverSpDcsrcholBufferInfo(
                        handle, size, entries, descriptor, value, start, index, info, new long[1], workspaceBytes));
        return workspaceBytes[0];
    }

    @Override
    public boolean factor() {
        int status = Cusolver.cusolverSpDcsrcholFactor(
                handle, size, entries, descriptor, value, start, index, info, workspace);
        if (!pivotsPassed("cusolverSpDcsrcholFactor", status)) {
            return false;
        }
        // Any tolerance above zero would be absolute, and the diagonal spans many orders of magnitude.
        int[] position = {NO_BAD_PIVOT};
        status = Cusolver.cusolverSpDcsrcholZeroPivot(handle, info, 0, position);
        return pivotsPassed("cusolverSpDcsrcholZeroPivot", status) && position[0] == NO_BAD_PIVOT;
    }

    private static boolean pivotsPassed(String call, int status) {
        if (status == Cusolver.ZERO_PIVOT) {
            return false;
        }
        CUSOLVER.check(call, status);
        return true;
    }

    @Override
    public void solve(DeviceVector b, DeviceVector x) {
        CUSOLVER.check(
                "cusolverSpDcsrcholSolve",
                Cusolver.cusolverSpDcsrcholSolve(
                        handle, size, b.values.address(), x.values.address(), info, workspace));
    }
}
