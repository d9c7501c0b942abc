package dev.naiten.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.naiten.model.Model;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.assertj.core.api.AbstractThrowableAssert;

/** Reads and writes models in memory, under the file name "in". */
final class Texts {
    static final double INF = Double.POSITIVE_INFINITY;

    private Texts() {}

    static Model read(String text) throws IOException {
        return read(text.getBytes(UTF_8));
    }

    static Model read(byte[] bytes) throws IOException {
        return read(ModelReader.create(), bytes);
    }

    static Model read(ModelReader reader, String text) throws IOException {
        return read(reader, text.getBytes(UTF_8));
    }

    static Model read(ModelReader reader, byte[] bytes) throws IOException {
        return reader.read(new ByteArrayInputStream(bytes), "in");
    }

    static List<String> warningsOf(String text) throws IOException {
        var warnings = new ArrayList<String>();
        read(ModelReader.create().withRelaxation(true).withWarnings(warnings::add), text);
        return warnings;
    }

    static AbstractThrowableAssert<?, ?> assertRefused(String text) {
        return assertRefused(ModelReader.create(), text.getBytes(UTF_8));
    }

    static AbstractThrowableAssert<?, ?> assertRefused(ModelReader reader, byte[] bytes) {
        return assertThatThrownBy(() -> read(reader, bytes)).isInstanceOf(ModelFormatException.class);
    }

    static byte[] write(Model model, Format format, Compression compression, Consumer<String> warnings)
            throws IOException {
        var out = new ByteArrayOutputStream();
        ModelFiles.write(model, out, format, compression, warnings);
        return out.toByteArray();
    }

    static List<String> columnNames(Model model) {
        return IntStream.range(0, model.variableCount())
                .mapToObj(model::variableName)
                .toList();
    }

    static List<String> rowNames(Model model) {
        return IntStream.range(0, model.constraintCount())
                .mapToObj(model::constraintName)
                .toList();
    }

    static Path resource(String name) throws URISyntaxException {
        return Path.of(Texts.class.getResource(name).toURI());
    }
}
