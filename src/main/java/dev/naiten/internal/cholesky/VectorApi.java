package dev.naiten.internal.cholesky;

import java.util.Optional;

/**
 * Whether this JVM can run the vector kernel. Finding out loads the Vector API, which takes a noticeable time, so it
 * happens on the first call of a method here, and small factors make none.
 */
public final class VectorApi {
    private static final String MODULE = "jdk.incubator.vector";
    private static final String KERNEL_CLASS = "dev.naiten.internal.cholesky.VectorKernel";

    private static final Optional<Module> LOADED = findModule();
    private static final Kernel KERNEL =
            LOADED.isPresent() && HotSpot.compilesVectors() ? loadKernel() : PlainKernel.INSTANCE;

    private VectorApi() {}

    /** Returns whether large factors use the Vector API. */
    public static boolean isUsable() {
        return !(KERNEL instanceof PlainKernel);
    }

    /** Returns the number of doubles that the kernel multiplies at once: 1 in plain Java. */
    public static int lanes() {
        return KERNEL.lanes();
    }

    /** Says how to get the Vector API, if it is missing and would help on this machine. */
    public static Optional<String> advice() {
        return LOADED.isEmpty() && HotSpot.compilesVectors()
                ? Optional.of("Start Java with --add-modules " + MODULE + " to factor large models much faster.")
                : Optional.empty();
    }

    /** Returns the fastest kernel that is available. */
    static Kernel bestKernel() {
        return KERNEL;
    }

    private static Optional<Module> findModule() {
        Optional<Module> module = ModuleLayer.boot().findModule(MODULE);
        return module.isPresent() ? module : loadModule();
    }

    /**
     * Spares the warning and the slow start that come with {@code --add-modules}. It works only where the JVM was told
     * to export {@code jdk.internal.module} to us, as our own launcher does.
     */
    private static Optional<Module> loadModule() {
        try {
            Class<?> modules = Class.forName("jdk.internal.module.Modules");
            return Optional.of(
                    (Module) modules.getMethod("loadModule", String.class).invoke(null, MODULE));
        } catch (ReflectiveOperationException | RuntimeException e) {
            return Optional.empty();
        }
    }

    private static Kernel loadKernel() {
        try {
            Kernel kernel = Class.forName(KERNEL_CLASS)
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance();
            return kernel.lanes() > 1 ? kernel : PlainKernel.INSTANCE;
        } catch (ReflectiveOperationException | LinkageError e) {
            return PlainKernel.INSTANCE;
        }
    }
}
