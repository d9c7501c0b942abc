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
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts JVMs the ways that users do, and factors a matrix that is large enough for the dense kernels. */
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
            var matrix = new TestMatrix(9, 700, 130, 24);
            var cholesky = new SupernodalCholesky(
                    matrix.pattern,
                    matrix.elimination,
                    matrix.negative,
                    new PivotRepair(0, 0),
                    new Workers(1),
                    Budget.unlimited());
            boolean right = matrix.elimination.flops >= SupernodalCholesky.DENSE_FLOPS
                    && cholesky.factor(matrix.values)
                    && matrix.solveError(cholesky, 1) < 1e-12;
            System.out.println((right ? "right, " : "wrong, ") + VectorApi.lanes() + " lanes, "
                    + VectorApi.advice().orElse("no advice"));
        }
    }
}
