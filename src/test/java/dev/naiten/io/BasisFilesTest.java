package dev.naiten.io;

import static dev.naiten.model.BasisStatus.BASIC;
import static dev.naiten.model.BasisStatus.LOWER;
import static dev.naiten.model.BasisStatus.UPPER;
import static dev.naiten.model.BasisStatus.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.naiten.model.Basis;
import dev.naiten.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasisFilesTest {
    private static final Basis BASIS =
            new Basis(List.of(BASIC, UPPER, ZERO, BASIC, LOWER), List.of(UPPER, BASIC, LOWER));

    private Model model;
    private Path file;

    @BeforeEach
    void buildModel(@TempDir Path folder) {
        var lp = Model.builder("plan");
        List.of("mill a", "b", "c", "d", "e").forEach(lp::variable);
        List.of("p", "q", "r").forEach(lp::constraint);
        model = lp.variableBounds(new double[] {0, 0, -Texts.INF, 0, 0}, new double[] {1, 1, Texts.INF, 1, 1})
                .constraintBounds(new double[] {0, 0, 0}, new double[] {1, 1, Texts.INF})
                .build();
        file = folder.resolve("plan.bas");
    }

    @Test
    void aBasisReadsBackEvenWhereANameHadToChange() throws IOException {
        BasisFiles.write(BASIS, model, file, warning -> assertThat(warning).contains("'mill_a'"));

        assertThat(BasisFiles.read(file, model)).isEqualTo(BASIS);
    }

    @Test
    void anotherSolversFileMayHaveBlanksInNamesAndValuesAfterThem() throws IOException {
        Files.writeString(file, """
                * written by another solver
                NAME          plan  VALUES
                 XU mill a    p         0.5
                 UL b         _dummy_   1.
                 XU d r
                 LL e
                ENDATA
                """);

        assertThat(BasisFiles.read(file, model)).isEqualTo(BASIS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            XU z p|ENDATA#:2: the model has no column named 'z'
            XU b#:2: the name of a row is missing
            XU b p|XL d p|ENDATA#:3: the row 'p' appears twice
            ROWS#:2: expected XU, XL, UL or LL in a basis file, but found 'ROWS'
            UL b#:2: the file ends without ENDATA
            """)
    void aFaultIsNamedWithItsLine(String lines, String message) throws IOException {
        Files.writeString(file, "NAME\n" + lines.replace('|', '\n'));

        assertThatThrownBy(() -> BasisFiles.read(file, model)).hasMessage(file + message);
    }

    @Test
    void aBasisOfTheWrongSizeIsNotWritten() {
        var tooFew = new Basis(BASIS.variables(), List.of(LOWER, LOWER, LOWER));

        assertThatIllegalArgumentException().isThrownBy(() -> BasisFiles.write(tooFew, model, file, warning -> {}));
        assertThat(file).doesNotExist();
    }
}
