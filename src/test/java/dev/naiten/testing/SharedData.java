package dev.naiten.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The public model sets, which lie beside the checkout and are not part of it. */
public final class SharedData {
    private SharedData() {}

    /** Returns a file or folder such as {@code netlib/afiro.mps.gz}, or skips the test if it is absent. */
    public static Path path(String relative) {
        Path path = Path.of("..", "shared", "data").resolve(relative);
        assumeTrue(Files.exists(path), () -> "the public model data is not installed at " + path);
        return path;
    }
}
