package dev.naiten.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.naiten.testing.programs.Snippets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SnippetsTest {
    private static final Path PROJECT = Path.of(".");

    @TempDir
    Path scratch;

    /** The Spark module runs its own page. */
    static List<Path> pagesWithJava() throws IOException {
        var pages = new ArrayList<Path>();
        try (Stream<Path> top = Files.list(PROJECT);
                Stream<Path> docs = Files.list(PROJECT.resolve("docs"))) {
            for (Path file : Stream.concat(top, docs).sorted().toList()) {
                if (file.toString().endsWith(".md")
                        && !file.endsWith("spark.md")
                        && !Snippets.of(file).isEmpty()) {
                    pages.add(file);
                }
            }
        }
        return pages;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pagesWithJava")
    void aReaderCanRunEverySnippet(Path page) throws IOException, InterruptedException {
        Snippets.run(PROJECT, Snippets.of(page), scratch, List.of());
    }

    @Test
    void aBrokenSnippetIsNoticed() throws IOException {
        Path page = Files.writeString(scratch.resolve("page.md"), """
                ```java
                int divisor = 0;
                int result = 1;
                ```
                ```sh
                ls
                ```
                ```java
                int result = 1 / divisor;
                ```
                """);
        List<String> snippets = Snippets.of(page);

        assertThat(snippets).hasSize(2);
        assertThatThrownBy(() -> Snippets.run(PROJECT, snippets, scratch, List.of()))
                .hasMessageContaining("/ by zero");
    }
}
