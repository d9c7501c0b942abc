package dev.naiten.io;

import static dev.naiten.io.Texts.assertRefused;
import static dev.naiten.io.Texts.columnNames;
import static dev.naiten.io.Texts.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.naiten.model.Model;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedOnRealMachinesTest {
    private static final String MPS = "NAME\nROWS\n N 1\n G 2\nCOLUMNS\n 3 1 2.5 2 1\nRHS\n 0 2 4\nENDATA\n";
    private static final String LP = "Minimize\n 2.5 x\nSubject To\n c: x >= 4\nEnd\n";

    @ParameterizedTest
    @ValueSource(strings = {MPS, LP})
    void layoutMakesNoDifference(String clean) throws IOException {
        for (String saved : List.of(
                clean.replace("\n", "\r\n"),
                clean.replace("\n", "\r"),
                clean.replace("\n", " \t\n\n  \n"),
                clean.replace(" ", "\t"),
                clean.replace(" ", "\u00a0"),
                clean.toLowerCase(Locale.ROOT),
                clean.strip(),
                clean + "\u001a",
                "\ufeff" + clean)) {
            assertThat(read(saved)).as(saved).isEqualTo(read(clean));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void linesAreCountedAsAnEditorDoes(String lineEnd) {
        assertRefused(("\n\n" + MPS.replace("2.5", "?")).replace("\n", lineEnd)).hasMessageStartingWith("in:8: ");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, 表示, 0",
        "UTF-16, 表示𠮷, 0",
        "x-UTF-16LE-BOM, 表示, 0",
        "UTF-16LE, café, 0",
        "UTF-16BE, café, 0",
        "X-UTF-32LE-BOM, 表示, 0",
        "windows-31j, 表示, 1",
        "EUC-JP, 輸送量, 1",
        "windows-1252, café€, 1",
        "windows-1252, Größe, 1",
        "windows-1252, Füße, 1",
        "windows-1252, répété, 1",
        "windows-31j, 表, 1"
    })
    void namesSurviveTheirEncoding(String charset, String name, int warningCount) throws IOException {
        var warnings = new ArrayList<String>();
        byte[] bytes = LP.replace("x", name).getBytes(Charset.forName(charset));

        Model model = read(ModelReader.create().withWarnings(warnings::add), bytes);

        assertThat(columnNames(model)).containsExactly(name);
        assertThat(model.constraintLowerBounds()).containsExactly(4);
        assertThat(warnings).hasSize(warningCount);
    }

    @Test
    void anEncodingCanBeNamedByTheUserOrByTheFile() throws IOException {
        Charset cyrillic = Charset.forName("KOI8-R");
        String text = LP.replace("x", "цена");

        assertThat(read(ModelReader.create().withCharset(cyrillic), text.getBytes(cyrillic)))
                .isEqualTo(read(text));
        assertThat(read(("\\ENCODING=KOI8-R\n" + text).getBytes(cyrillic))).isEqualTo(read(text));
        assertRefused(ModelReader.create().withCharset(UTF_8), text.getBytes(cyrillic))
                .hasMessageContainingAll("in:2: ", "--encoding");
    }

    @Test
    void fixedNamesWithBlanksMayBeAlignedByCharactersOrByBytes() throws IOException {
        for (String gap : List.of("     ", "    ")) {
            String text = "ROWS\n N  COST\nCOLUMNS\n    THÉ 1" + gap + "COST      2\nENDATA\n";

            assertThat(columnNames(read(text))).containsExactly("THÉ 1");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GZIP", "BZIP2", "XZ"})
    void compressionIsRecognisedByContentAndCheckedToTheEnd(Compression compression) throws IOException {
        byte[] packed = Texts.write(read(MPS), Format.MPS, compression, warning -> {});

        assertThat(read(packed)).isEqualTo(read(MPS));
        assertRefused(ModelReader.create(), Arrays.copyOf(packed, packed.length - 3))
                .hasMessageContaining("truncated or damaged");
    }

    @Test
    void gzipMembersThatArriveOneByOneAreAllRead() throws IOException {
        InputStream pipe = new SequenceInputStream(gzip(MPS.substring(0, 20)), gzip(MPS.substring(20)));

        assertThat(ModelReader.create().read(pipe, "-")).isEqualTo(read(MPS));
    }

    private static InputStream gzip(String text) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(UTF_8));
        }
        return new ByteArrayInputStream(packed.toByteArray());
    }

    @Test
    void aMissingCompressionLibraryIsNamed(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("plan.lp.xz");
        ModelFiles.write(read(LP), file);
        URL classes = ModelFiles.class.getProtectionDomain().getCodeSource().getLocation();

        try (var bare = new URLClassLoader(new URL[] {classes}, ClassLoader.getPlatformClassLoader())) {
            var read = bare.loadClass(ModelFiles.class.getName()).getMethod("read", Path.class);

            assertThatThrownBy(() -> read.invoke(null, file)).cause().hasMessageContaining("commons-compress");
        }
    }

    @Test
    void whatIsNoModelIsRefusedInOneLine(@TempDir Path folder) throws IOException {
        Path missing = folder.resolve("plan.mps");
        Path empty = Files.createFile(folder.resolve("empty.mps"));

        assertThatThrownBy(() -> ModelFiles.read(missing))
                .isInstanceOf(NoSuchFileException.class)
                .hasMessage(missing + ": no such file or folder");
        assertThatThrownBy(() -> ModelFiles.read(folder)).hasMessage(folder + ": this is a folder, not a file");
        assertThatThrownBy(() -> ModelFiles.read(empty)).hasMessage(empty + ": the file is empty");
        assertRefused("\177ELF\2\1\1\0").hasMessageContaining("binary");
        assertRefused("PK\3\4").hasMessageContaining("zip");
        assertRefused("name,cost\nx,1\n").hasMessageContaining("MPS");
        assertRefused("<html>").hasMessageContaining("neither an MPS file");
        assertRefused(MPS.substring(0, MPS.indexOf(" 2.5"))).hasMessageEndingWith("may be truncated");
    }
}
