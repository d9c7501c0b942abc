package dev.naiten.benchmarks.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.naiten.Solver;
import dev.naiten.Status;
import dev.naiten.benchmarks.models.ModelSource;
import dev.naiten.io.ModelFiles;
import dev.naiten.model.Model;
import dev.naiten.model.ModelBuilder;
import dev.naiten.model.Variable;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.xml.sax.InputSource;

class ComparisonTest {
    private static final Limits LIMITS = new Limits(60, 1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Contender.class)
    void aSolverIsJudgedOnTheOriginalModel(Contender solver) throws Exception {
        ModelBuilder lp = Model.builder("profit").maximize().constant(5);
        Variable x = lp.variable("x").cost(3).atMost(2);
        Variable y = lp.variable("y").cost(2).free();
        lp.constraint("room").add(x).add(y).between(1, 4);
        ModelFiles.write(lp.build(), folder.resolve("right.mps"));
        ModelFiles.write(lp.build(), folder.resolve("wrong.mps"));
        Files.writeString(folder.resolve("expected.tsv"), "right.mps\toptimal\t15\nwrong.mps\toptimal\t15.001\n");

        try (var comparison = new Comparison(LIMITS)) {
            assumeTrue(comparison.canRun(solver), solver + " is not installed");
            for (ModelSource source : ModelSource.expand(List.of(folder.toString()))) {
                comparison.add(source);
            }
            assertThat(comparison.run(solver, 1, line -> {}))
                    .extracting(Entry::right)
                    .containsExactly(true, false);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CLARABEL", "OJALGO"})
    void aPeerAgreesOnAPortfolio(Contender peer) throws Exception {
        try (var comparison = new Comparison(LIMITS)) {
            assumeTrue(comparison.canRun(peer), peer + " is not installed");
            comparison.add(new ModelSource("portfolio:30"));
            double objective = Solver.create()
                    .solve(new ModelSource("portfolio:30").load())
                    .objective();

            assertThat(comparison.run(peer, 1, line -> {}).get(0).answer().objective())
                    .isCloseTo(objective, within(1e-6));
        }
    }

    @Test
    void aWorkerThatDiesLosesOneModelOnly() throws IOException {
        try (Worker worker = Worker.onJvm(Contender.NAITEN, LIMITS)) {
            assertThat(worker.solve(new ModelSource(
                                    folder.resolve("missing.mps").toString()))
                            .status())
                    .isEqualTo(Status.ERROR);
            assertThat(worker.solve(new ModelSource("fit:20")).status()).isEqualTo(Status.OPTIMAL);
        }
    }

    @Test
    void aHighsLogIsRead() {
        String log = """
                Model status        : Optimal
                Objective value     : -4.6475314286e+02
                HiGHS run time      :          0.25
                """;
        assertThat(Executable.HIGHS.read(log)).isEqualTo(new Answer(Status.OPTIMAL, -464.75314286, 0.25));
        assertThat(Executable.HIGHS.read("Unknown solver").status()).isEqualTo(Status.ERROR);
    }

    @Test
    void aWrongAnswerSetsNoRecordInTheProfile() throws Exception {
        var profile = new PerformanceProfile(
                Map.of(
                        Contender.NAITEN,
                        List.of(entry(1, true), entry(7, true)),
                        Contender.CLP_DUAL,
                        List.of(entry(3, true), entry(0, false))),
                1);

        assertThat(profile.ratios(Contender.NAITEN)).containsExactly(1, 1);
        assertThat(profile.ratios(Contender.CLP_DUAL)).containsExactly(2, Double.POSITIVE_INFINITY);
        var svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(profile.toSvg())));
        assertThat(svg.getDocumentElement().getTextContent()).contains("naiten", "clp-dual");
    }

    @Test
    void theProfileHasAColourForEverySolver() {
        Map<Contender, List<Entry>> results = new EnumMap<>(Contender.class);
        for (Contender solver : Contender.values()) {
            results.put(solver, List.of(entry(1, true)));
        }

        String svg = new PerformanceProfile(results, 1).toSvg();

        assertThat(Pattern.compile("#\\p{XDigit}{6}")
                        .matcher(svg)
                        .results()
                        .map(MatchResult::group)
                        .distinct())
                .hasSize(results.size());
    }

    private static Entry entry(double seconds, boolean right) {
        return new Entry("model", new Answer(Status.OPTIMAL, 0, seconds), right);
    }
}
