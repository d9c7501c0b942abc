package dev.naiten.internal.cuda;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Loads NVIDIA's libraries one by one, so that a missing one can be named. JCuda then binds to what is already loaded,
 * even if it came from a folder that the system's loader does not search.
 */
final class SharedLibraries {
    static final String CUSOLVER = "libcusolver.so.11";

    private static final String DRIVER = "libcuda.so.1";
    private static final String CUDA_13_MARK = "libnvrtc.so.13";
    private static final List<String> USUAL_TOOLKITS = List.of("/usr/local/cuda-12", "/usr/local/cuda");
    private static final String DRIVER_REMEDY = "Install driver 525 or later; give a container --gpus all.";
    private static final String TOOLKIT_REMEDY =
            "Install the CUDA 12 toolkit and set CUDA_HOME to it, or add its lib64 to LD_LIBRARY_PATH.";

    /** JNA unloads a library that nothing refers to. */
    private static final Map<String, NativeLibrary> LOADED = new ConcurrentHashMap<>();

    private SharedLibraries() {}

    static List<Requirement> load() {
        try {
            Class.forName(Native.class.getName());
        } catch (ClassNotFoundException | LinkageError e) {
            return List.of(new Requirement(
                    "JNA's native library", firstLine(e), "Set -Djna.tmpdir to a folder that allows executables."));
        }
        Requirement driver = require("NVIDIA driver", DRIVER, () -> DRIVER_REMEDY);
        // CUDA 13's cuSPARSE has the same file name as CUDA 12's. Going first lets cuSOLVER bring its own.
        loads(CUSOLVER);
        return List.of(
                driver,
                require("NVRTC", "libnvrtc.so.12", SharedLibraries::toolkitRemedy),
                require("cuBLAS", "libcublas.so.12", SharedLibraries::toolkitRemedy),
                require("cuSPARSE", "libcusparse.so.12", SharedLibraries::toolkitRemedy),
                require("cuSOLVER", CUSOLVER, SharedLibraries::toolkitRemedy));
    }

    /** Returns a library that {@link #load} has found. */
    static NativeLibrary get(String file) {
        return LOADED.get(file);
    }

    private static String toolkitRemedy() {
        return loads(CUDA_13_MARK)
                ? "CUDA 13 is installed, but JCuda needs CUDA 12, which can stand beside it. " + TOOLKIT_REMEDY
                : TOOLKIT_REMEDY;
    }

    private static boolean loads(String file) {
        return locations(file).stream()
                .anyMatch(location -> whyNotLoaded(file, location).isEmpty());
    }

    private static Requirement require(String name, String file, Supplier<String> remedy) {
        String trouble = file + " was not found";
        for (String location : locations(file)) {
            Optional<String> cause = whyNotLoaded(file, location);
            if (cause.isEmpty()) {
                return Requirement.met(name, location);
            }
            if (!cause.get().startsWith(file + ": cannot open")) {
                trouble = location + " does not load (" + cause.get() + ")";
            }
        }
        return new Requirement(name, trouble, remedy.get());
    }

    /** Returns the bare name, for the system's loader, and then the copies in toolkits. */
    private static List<String> locations(String file) {
        var toolkits = new ArrayList<>(USUAL_TOOLKITS);
        Optional.ofNullable(System.getenv("CUDA_HOME")).ifPresent(home -> toolkits.add(0, home));
        var locations = new ArrayList<>(List.of(file));
        for (String toolkit : toolkits) {
            File copy = new File(toolkit, "lib64/" + file);
            if (copy.exists()) {
                locations.add(copy.getAbsolutePath());
            }
        }
        return locations;
    }

    private static Optional<String> whyNotLoaded(String file, String location) {
        try {
            LOADED.put(file, NativeLibrary.getInstance(location));
            return Optional.empty();
        } catch (UnsatisfiedLinkError e) {
            // JNA lists its attempts as suppressed errors; the first holds the loader's own words.
            return Optional.of(firstLine(e.getSuppressed().length > 0 ? e.getSuppressed()[0] : e));
        }
    }

    static String firstLine(Throwable error) {
        return String.valueOf(error.getMessage()).lines().findFirst().orElse(error.toString());
    }
}
