package dev.naiten.internal.cuda;

/**
 * A sparse Cholesky factorisation of one matrix on the GPU, in the order given. NVIDIA has deprecated the library
 * behind {@link CusolverFactor}; its successor would need to do only this much.
 */
interface DeviceFactor {
    /** Factors the matrix's present values. Returns false if it noticed a bad pivot; one that it missed leaves NaN. */
    boolean factor();

    /** Solves for {@code x}, which is not {@code b}. */
    void solve(DeviceVector b, DeviceVector x);
}
