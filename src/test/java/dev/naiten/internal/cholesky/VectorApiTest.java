package dev.naiten.internal.cholesky;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.Workers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts JVMs the ways that users do, and factors a matrix on the best kernel that each has. */
class VectorApiTest {
    private static final String WITH_MODULE = "--add-modules=jdk.incubator.vector";
    private static final String WITH_EXPORT = "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED";

    @BeforeAll
    static void needsAMachineWithVectors() {
        assumeTrue(VectorApi.isUsable() || VectorApi.advice().isPresent());
    }

    @Test
    void withoutTheModuleItRunsOnPlainJavaAndSaysHowToGetIt() throws Exception {
        assertThat(probe()).startsWith("right, 1 lanes").contains("--add-modules jdk.incubator.vector");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4})
    void theLauncherLoadsTheModuleSilentlyAndNarrowerVectorsWork(int lanes) throws Exception {
        assumeTrue(VectorApi.lanes() >= lanes);
        assertThat(probe(WITH_EXPORT, "-XX:MaxVectorSize=" + lanes * Double.BYTES))
                .isEqualTo("right, " + lanes + " lanes, no advice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-XX:-UseFMA", "-XX:TieredStopAtLevel=1"})
    void vectorsAreLeftAloneWhereTheyWouldBeEmulated(String flag) throws Exception {
        assertThat(probe(WITH_MODULE, flag)).endsWith("right, 1 lanes, no advice");
    }

    private static String probe(String... flags) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(flags));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Probe.class.getName()));
        var builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.strip();
    }

    static final class Probe {
        private Probe() {}

        public static void main(String[] arguments) {
            var matrix = new TestMatrix(9, 400, 50, 24);
            var pivots = new Pivots(matrix.pattern, matrix.negative, new PivotRepair(0, 0));
            var kernels = new KernelChoice(VectorApi.bestKernel(), VectorApi.bestKernel());
            var cholesky = new SupernodalCholesky(
                    matrix.pattern,
                    matrix.elimination,
                    pivots,
                    Optional.of(kernels),
                    new Workers(1),
                    Budget.unlimited());
            boolean right = cholesky.factor(matrix.values) && matrix.solveError(cholesky, 1) < 1e-12;
            System.out.println((right ? "right, " : "wrong, ") + VectorApi.lanes() + " lanes, "
                    + VectorApi.advice().orElse("no advice"));
        }
    }
}
