package dev.naiten.io;

import static dev.naiten.model.BasisStatus.BASIC;
import static dev.naiten.model.BasisStatus.LOWER;
import static dev.naiten.model.BasisStatus.UPPER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.naiten.Solver;
import dev.naiten.model.Basis;
import dev.naiten.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Exchanges files with glpsol and clp, where they are installed. */
class OtherSolversTest {
    /** The optimum is unique: 2.5 - 0.9 - 4 + 2 * 1.5 - 1 = -0.4. */
    private static final String MODEL = """
            Minimize
             cost: a - flow[north,1] + e1 + 2 fixed - end + 0 unused
            Subject To
             low: 2.5 <= a <= 8
             range[0]: -0.7 <= flow[north,1] <= 0.9
             floor: e1 + a >= -1.5
             spare: a + end >= -inf
             empty: <= 1
             cap: end + fixed <= 9
            Bounds
             flow[north,1] free
             -inf <= e1 <= -1
             fixed = 1.5
             end <= 1
            End
            """;

    private static final double OPTIMUM = -0.4;

    @TempDir
    private Path folder;

    private String run(String... command) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException absent) {
            return abort(command[0] + " is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private static double numberAfter(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern + "(\\S+)").matcher(text);
        assertThat(matcher.find()).as(text).isTrue();
        return Double.parseDouble(matcher.group(1));
    }

    @ParameterizedTest
    @CsvSource({"MPS, --freemps, 0", "FIXED_MPS, --mps, 0", "LP, --lp, 7"})
    void glpsolFindsTheSameOptimum(Format format, String flag, double constant) throws Exception {
        Model model = Texts.read(MODEL).toBuilder().constant(constant).build();
        ModelFiles.write(model, folder.resolve("plan"), format, warning -> {});

        run("glpsol", flag, "plan", "-o", "report");

        double objective = numberAfter("Objective: +obj = ", Files.readString(folder.resolve("report")));
        assertThat(objective).isCloseTo(OPTIMUM + constant, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void clpFindsTheSameOptimum(Format format) throws Exception {
        String file = format == Format.LP ? "plan.lp" : "plan.mps";
        ModelFiles.write(Texts.read(MODEL).toBuilder().constant(7).build(), folder.resolve(file), format, w -> {});

        assertThat(numberAfter("Optimal objective ", run("clp", file, "-solve")))
                .isCloseTo(OPTIMUM + 7, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"--wlp", "--wmps", "--wfreemps"})
    void whatGlpsolWritesHasTheSameOptimum(String flag) throws Exception {
        ModelFiles.write(Texts.read(MODEL), folder.resolve("plan.mps"));

        run("glpsol", "--freemps", "plan.mps", "--check", flag, "copy");

        assertThat(Solver.create()
                        .solve(ModelFiles.read(folder.resolve("copy")))
                        .objective())
                .isCloseTo(OPTIMUM, within(1e-7));
    }

    @Test
    void basesTravelToAndFromClp() throws Exception {
        Model model = Texts.read(MODEL);
        var optimal = new Basis(
                List.of(BASIC, BASIC, BASIC, LOWER, UPPER, LOWER), List.of(LOWER, UPPER, LOWER, BASIC, BASIC, BASIC));
        ModelFiles.write(model, folder.resolve("plan.mps"));
        BasisFiles.write(optimal, model, folder.resolve("ours.bas"), warning -> {});

        String log =
                run("clp", "plan.mps", "-presolve", "off", "-basisIn", "ours.bas", "-primalS", "-basisOut", "clp.bas");
        Basis theirs = BasisFiles.read(folder.resolve("clp.bas"), model);

        assertThat(log).contains("- 0 iterations");
        assertThat(theirs).isEqualTo(optimal);
    }
}
