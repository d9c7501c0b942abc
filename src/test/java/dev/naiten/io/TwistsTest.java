package dev.naiten.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.naiten.Solution;
import dev.naiten.Solver;
import dev.naiten.Status;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The dialects and slips in {@code twists.txt}, each under a heading that states its outcome. */
class TwistsTest {
    static Stream<Arguments> twists() throws IOException, URISyntaxException {
        return Arrays.stream(Files.readString(Texts.resource("twists.txt")).split("=== "))
                .skip(1)
                .map(twist -> twist.split("\\R", 2))
                .map(parts -> Arguments.of(List.of(parts[0].split(" ")), parts[1]));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("twists")
    void endsAsItsHeadingSays(List<String> heading, String text) throws IOException {
        String outcome = heading.get(1);
        String place = "in:" + heading.get(heading.size() - 1) + ": ";
        var warnings = new ArrayList<String>();
        ModelReader reader =
                ModelReader.create().withRelaxation(heading.contains("relax")).withWarnings(warnings::add);
        if (outcome.equals("refused")) {
            assertThatThrownBy(() -> Texts.read(reader, text)).hasMessageStartingWith(place);
            return;
        }

        Solution solution = Solver.create().solve(Texts.read(reader, text));

        assertThat(warnings).hasSize(heading.contains("warns") ? 1 : 0).allMatch(warning -> warning.startsWith(place));
        if (Character.isLetter(outcome.charAt(0))) {
            assertThat(solution.status().name()).isEqualToIgnoringCase(outcome);
        } else {
            double expected = Double.parseDouble(outcome);
            assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
            assertThat(solution.objective()).isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
        }
    }
}
