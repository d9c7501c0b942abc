package dev.naiten.testing.programs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles a user's program and runs it in a JVM of its own, in a scratch folder that has the example models. */
public final class Program {
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final Path MODELS = Path.of("datasets/examples");

    private Program() {}

    /** Returns the lines of standard output, and fails unless the program compiles and ends normally. */
    public static List<String> run(Path project, Path source, String mainClass, Path scratch, List<String> jvmFlags)
            throws IOException, InterruptedException {
        compile(source, scratch);
        Files.createDirectories(scratch.resolve(MODELS));
        try (Stream<Path> models = Files.list(project.resolve(MODELS))) {
            for (Path model : models.toList()) {
                Files.copy(model, scratch.resolve(MODELS).resolve(model.getFileName()));
            }
        }
        var command = new ArrayList<String>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(jvmFlags);
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Duser.language=en", "-Duser.country=US"));
        command.addAll(List.of("-cp", scratch + File.pathSeparator + CLASS_PATH, mainClass));
        Path errors = scratch.resolve("errors.txt");
        Process process = new ProcessBuilder(command)
                .directory(scratch.toFile())
                .redirectError(errors.toFile())
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        int exitCode = process.waitFor();
        assertThat(exitCode).as(new String(Files.readAllBytes(errors), UTF_8)).isZero();
        return output.lines().toList();
    }

    private static void compile(Path source, Path classes) {
        var messages = new ByteArrayOutputStream();
        String[] arguments = {
            "-proc:none", "-encoding", "UTF-8", "-cp", CLASS_PATH, "-d", classes.toString(), source.toString()
        };
        int exitCode = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments);
        assertThat(exitCode).as(messages.toString(UTF_8)).isZero();
    }
}
