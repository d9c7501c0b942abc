package dev.naiten.testing.programs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The Java snippets of one page of the manual. They are statements, and run in order. Each sees the variables of those
 * before it, and may declare the same names again. The public packages and the everyday ones of the JDK are imported;
 * a snippet that needs more begins with its own imports.
 */
public final class Snippets {
    private static final Pattern FENCED =
            Pattern.compile("^ *```java\\R(.*?)^ *```", Pattern.DOTALL | Pattern.MULTILINE);
    private static final String IMPORTS = """
            import dev.naiten.*;
            import dev.naiten.batch.*;
            import dev.naiten.io.*;
            import dev.naiten.model.*;
            import java.io.*;
            import java.nio.file.*;
            import java.time.*;
            import java.util.*;
            import java.util.stream.*;
            """;

    private Snippets() {}

    public static List<String> of(Path page) throws IOException {
        return FENCED.matcher(Files.readString(page))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** Runs the snippets as {@link Program#run} does. */
    public static List<String> run(Path project, List<String> snippets, Path scratch, List<String> jvmFlags)
            throws IOException, InterruptedException {
        var imports = new StringBuilder(IMPORTS);
        var body = new StringBuilder();
        for (String snippet : snippets) {
            // Unlike a block, a nested class may hide the variables around it.
            body.append("new Object() { void run() throws Exception {\n");
            snippet.lines().forEach(line -> (line.strip().startsWith("import ") ? imports : body).append(line + "\n"));
        }
        body.append("}}.run();".repeat(snippets.size()));
        Path source = Files.writeString(
                scratch.resolve("Page.java"),
                imports + "class Page { public static void main(String[] args) throws Exception {\n" + body + "}}");
        return Program.run(project, source, "Page", scratch, jvmFlags);
    }
}
