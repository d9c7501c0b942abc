package dev.naiten.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A scratch folder with a model of each verdict. */
abstract class WithModels {
    /** Its optimum is 36 at (2, 6), with the duals (0, 3/2, 1). */
    static final String WORKSHOP = """
            Maximize
             profit: 3 chairs + 5 tables
            Subject To
             wood: chairs <= 4
             paint: 2 tables <= 12
             hours: 3 chairs + 2 tables <= 18
            End
            """;

    static final String INFEASIBLE =
            "Minimize\n x\nSubject To\n much: x + y >= 3\n spare: x - y <= 9\n little: x + y <= 1\nEnd\n";
    static final String UNBOUNDED = "Maximize\n x + y\nSubject To\n gap: x - y <= 1\nEnd\n";

    @TempDir
    Path folder;

    Path workshop;
    Path infeasible;
    Path unbounded;

    @BeforeEach
    void writeModels() throws IOException {
        workshop = write("workshop.lp", WORKSHOP);
        infeasible = write("infeasible.lp", INFEASIBLE);
        unbounded = write("unbounded.lp", UNBOUNDED);
    }

    Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Writes a dense model of 8 rows and 12 columns, which presolve cannot settle. */
    Path random(String name, long seed) throws IOException {
        var random = new Random(seed);
        var text = new StringBuilder("Maximize\n" + sum(random) + "\nSubject To\n");
        for (int row = 0; row < 8; row++) {
            text.append(sum(random)).append(" <= 1000\n");
        }
        return write(name, text + "End\n");
    }

    private static String sum(Random random) {
        return IntStream.range(0, 12)
                .mapToObj(j -> random.nextInt(1, 100) + " x" + j)
                .collect(Collectors.joining(" + "));
    }
}
