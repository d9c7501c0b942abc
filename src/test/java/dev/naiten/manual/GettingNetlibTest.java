package dev.naiten.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The download script, with a local folder as its mirror. */
@DisabledOnOs(OS.WINDOWS)
class GettingNetlibTest {
    private static final String SUM_OF_ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    @TempDir
    Path mirror;

    @TempDir
    Path home;

    private Path models;

    @BeforeEach
    void publishTwoFiles() throws IOException {
        models = home.resolve("my models");
        Files.writeString(mirror.resolve("afiro.mps.gz"), "abc");
        Files.writeString(mirror.resolve("vtpbase.mps.gz"), "abc");
        Files.writeString(home.resolve("sums"), SUM_OF_ABC + "  afiro.mps.gz\n" + SUM_OF_ABC + "  vtpbase.mps.gz\n");
    }

    @Test
    void aSecondRunFetchesOnlyWhatIsDamaged() throws IOException, InterruptedException {
        assertThat(download(0)).startsWith("2 models checked");
        Files.delete(mirror.resolve("vtpbase.mps.gz"));
        Files.writeString(models.resolve("afiro.mps.gz"), "ab");

        download(0);

        assertThat(models.resolve("afiro.mps.gz")).hasContent("abc");
        assertThat(models.toFile().list()).containsOnly("afiro.mps.gz", "vtp.base.mps.gz", "expected.tsv");
    }

    @Test
    void aChangedFileIsNamedAndNotKept() throws IOException, InterruptedException {
        Files.writeString(mirror.resolve("vtpbase.mps.gz"), "abd");

        assertThat(download(1)).contains("vtpbase.mps.gz is not the expected file");
        assertThat(models.toFile().list()).containsOnly("afiro.mps.gz");
    }

    @Test
    void aMissingFileIsNamed() throws IOException, InterruptedException {
        Files.delete(mirror.resolve("afiro.mps.gz"));

        assertThat(download(1)).contains("could not download", "afiro.mps.gz");
    }

    private String download(int exitCode) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        "datasets/get-netlib",
                        "--from",
                        mirror.toUri().toString(),
                        "--into",
                        models.toString(),
                        "--sums",
                        home.resolve("sums").toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(exitCode);
        return output;
    }
}
