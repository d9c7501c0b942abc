package dev.naiten.io;

import static dev.naiten.io.Texts.INF;
import static dev.naiten.io.Texts.assertRefused;
import static dev.naiten.io.Texts.columnNames;
import static dev.naiten.io.Texts.read;
import static dev.naiten.io.Texts.rowNames;
import static dev.naiten.io.Texts.warningsOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.naiten.model.Model;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LpReadingTest {
    /** Puts lines, given with | between them, after Subject To, from line 4 on. */
    private static String lp(String lines) {
        return "Minimize\n cost: x + y\nSubject To\n" + lines.replace('|', '\n') + "\nEnd\n";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            c: x >= 2 y|- x <= 3#4#only one number on the right
            c: x >= 2 + 3#4#only one number on the right
            c: x >= y#4#expected a number
            c: x + y|d: x <= 1#4#or a comparison in the row 'c'
            c: x + >= 1#4#expected a term
            c: x y >= 1#4#found 'y'
            c: 2,5x >= 1#4#'2,5x' is not a number
            c: x >= 1.000.000#4#not a number
            c: 1/2 x >= 1#4#fractions
            c: 2(x + y) >= 1#4#parentheses
            c: x\u2212y >= 1#4#is not an operator
            c: x >= 1;#4#lp_solve
            c: 1 <= x >= 0#4#two comparisons
            c: inf x >= 1#4#not finite
            c: x >= +inf#4#infinity
            c: x * y >= 1#4#quadratic
            c: x^2 >= 1#4#quadratic
            c: y = 1 -> x <= 3#4#indicator
            s: S1:: x:1 y:2#4#SOS
            SOS|s: S1:: x:1 y:2#4#SOS
            Semi-Continuous|x#4#semi-continuous
            General Constraints|g: x = ABS ( y )#4#general constraints
            Generals|x#5#'x' is integer, and only linear programs are supported; --relax
            Bounds|2 x <= 4#5#one variable
            Bounds|x + y <= 4#5#in Bounds
            Bounds|x <= -inf#5#cannot be -infinity
            Maximize|x#4#second objective
            End|c: x >= 1#5#after End
            """)
    void aFaultIsNamedWithItsLine(String lines, int line, String cause) {
        assertRefused(lp(lines)).hasMessageStartingWith("in:" + line + ": ").hasMessageContaining(cause);
    }

    @Test
    void aFileThatStopsEarlyOrSkipsSubjectToIsRefused() {
        assertRefused("Minimize\n x\nSubject To\n c: x >= 1\n").hasMessage("in:4: the file ends without End");
        assertRefused("Minimize\n x\n c: x >= 1\nEnd").hasMessageContaining("Subject To");
        assertRefused("max: 3x + 2y;\nc1: x + y <= 4;\n").hasMessageContaining("lp_solve");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "min|obj:|+1 x|+1 y||s.t.||c:|+2 x|-1 y|>= 3||bounds|   0 <= x <= +inf|   -inf <= y <= 4|end",
                "min| obj: +1 x +1 y|st| c: +2 x -1 y >= +3|bounds| -inf <= y <= 4|bin|gen|semi|end",
                "minimize|obj: 1 x + 1 y|subject to|c: 2 x + -1 y >= 3|Bounds|x >= 0|-infinity <= y <= 4|End",
                "Minimize x + y Subject To c: 2x - y >= 3 Bounds y >= -1e30 4 >= y End",
                "Minimize:| x + y|Subject To:| c : 3 <= 2 * x - y|Bounds| y free| y <= 4|Generals|Binaries|End",
                "Minimize| x + y|Subject To|Lazy Constraints| c: 2|x - y + 1 >=|4|Bounds| 4 >= y >= -Inf|End"
            })
    void dialectsGiveTheSameModel(String lines) throws IOException {
        var expected = Model.builder("");
        var x = expected.variable("x").cost(1);
        var y = expected.variable("y").cost(1);
        expected.constraint("c").add(2, x).add(-1, y).atLeast(3);
        expected.variableBounds(new double[] {0, -INF}, new double[] {INF, 4});

        assertThat(read(lines.replace('|', '\n'))).isEqualTo(expected.build());
    }

    @Test
    void variablesMayBeNamedLikeKeywords() throws IOException {
        Model model = read(ModelReader.create().withRelaxation(true), """
                Maximize
                 obj: st + 2 bin + gen + 3 end + max
                Subject To
                 end + bin <= 5
                 max - gen
                   >= 1
                Bounds
                 st <= 7
                 gen free
                Binaries
                 bin
                End
                """);

        assertThat(columnNames(model)).containsExactly("st", "bin", "gen", "end", "max");
        assertThat(model.constraintCount()).isEqualTo(2);
        assertThat(model.variableUpperBounds()).containsExactly(7, 1, INF, INF, INF);
    }

    @Test
    void bracketedIndicesMayHoldOperators() throws IOException {
        Model model = read(lp("t[08:00]: flow[a-b,+1] - 2e1 e2 + 3e >= 1"));

        assertThat(rowNames(model)).containsExactly("t[08:00]");
        assertThat(columnNames(model)).containsExactly("x", "y", "flow[a-b,+1]", "e2", "e");
        assertThat(model.matrix().values()).containsExactly(1, -20, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\ LP format - for model browsing.", "\\ File written by HiGHS .lp file handler"})
    void writersThatDoNotCleanNamesAreReadWordByWord(String header) throws IOException {
        String text = header + "\n" + lp("to-do: +2 New-York - 1e-05 10A >= -1|Bounds|-infinity <= 10A <= 1");

        Model model = read(text);

        assertThat(rowNames(model)).containsExactly("to-do");
        assertThat(columnNames(model)).containsExactly("x", "y", "New-York", "10A");
        assertThat(model.matrix().values()).containsExactly(2, -1e-5);
        assertThat(warningsOf(text)).singleElement().asString().startsWith("in:5: 'New-York' is read as one name");
    }

    @Test
    void rowsWithoutTermsKeepTheirLimits() throws IOException {
        Model model = read(lp("a: >= 1|b: 0 <= 5|c: 2 >= -1|d: 1 <= 0 <= 2"));

        assertThat(model.constraintLowerBounds()).containsExactly(1, -INF, -3, 1);
        assertThat(model.constraintUpperBounds()).containsExactly(INF, 5, INF, 2);
    }

    @Test
    void madeUpRowNamesNeverClash() throws IOException {
        String text = lp("x >= 1|c1: y >= 1|c1: x + y >= 3|7: x <= 9");

        assertThat(rowNames(read(text))).containsExactly("c1_", "c1", "c1_3", "7");
        assertThat(warningsOf(text)).singleElement().asString().startsWith("in:6: two rows are named 'c1'");
    }

    @Test
    void relaxedBinariesKeepTighterBounds() throws IOException {
        Model model = read(ModelReader.create().withRelaxation(true), lp("Bounds|x = 1|y free|Binary|x y"));

        assertThat(model.variableLowerBounds()).containsExactly(1, 0);
        assertThat(model.variableUpperBounds()).containsExactly(1, 1);
    }

    @Test
    void likelySurprisesGetAWarning() throws IOException {
        assertThat(warningsOf(lp("Bounds|X <= 4"))).singleElement().asString().contains("in:5:", "spelling");
        assertThat(warningsOf(lp("\\* constant term = 4 *\\")))
                .singleElement()
                .asString()
                .contains("only a comment");
        assertThat(warningsOf(lp("Bounds|x <= -2"))).singleElement().asString().contains("in:5:", "infeasible");
        assertThat(warningsOf(lp("Bounds|x <= -2|x >= -3"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\Problem name: my plan", "\\* Problem: my plan *\\", "\\ Model my plan"})
    void theNameComesFromTheHeader(String comment) throws IOException {
        assertThat(read(comment + "\n" + lp("")).name()).isEqualTo("my plan");
    }
}
