package dev.naiten.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When the launcher builds, and how it calls Java. Two scripts that only record their calls play mvn and java. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutLauncherTest {
    private static final String NAITEN = "PATH=$PWD/tools/bin:$PATH JAVA_HOME=$PWD/tools checkout/bin/naiten";
    private static final String MVN = """
            echo called >>builds
            echo noise
            [ ! -e checkout/src/main/Broken.java ] || exit 1
            mkdir -p checkout/target/launcher/lib checkout/target/launcher/build
            touch checkout/target/launcher/build/naiten-1.jar
            """;

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void checkOut() throws IOException, InterruptedException {
        shell = new Shell(folder);
        shell.installLauncher("checkout");
        shell.run("mkdir -p tools/bin checkout/src/main && touch checkout/pom.xml checkout/src/main/A.java");
        install("mvn", MVN);
        install("java", "echo \"$@\"");
    }

    @Test
    void itBuildsOnFirstUseAndAfterAChangeOnly() throws IOException, InterruptedException {
        Run first = shell.run(NAITEN + " doctor");
        Run second = shell.run(NAITEN + " doctor");
        shell.run("rm checkout/src/main/A.java; " + NAITEN);

        assertThat(first.out()).hasLineCount(1).endsWith("dev.naiten.cli.Main doctor\n");
        assertThat(first.err()).isEqualTo("naiten: building\n");
        assertThat(second.err()).isEmpty();
        assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(2);
    }

    @Test
    void launchesAtTheSameTimeShareOneBuild() throws IOException, InterruptedException {
        Run run = shell.run("for k in 1 2 3; do " + NAITEN + " & done; wait");

        assertThat(run.out()).hasLineCount(3);
        assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(1);
    }

    @Test
    void aFailedBuildIsShownAndOldClassesAreNotRun() throws IOException, InterruptedException {
        shell.run(NAITEN);

        Run run = shell.run("touch checkout/src/main/Broken.java; " + NAITEN);

        assertThat(run).isEqualTo(new Run(1, "", "naiten: building\nnoise\nnaiten: the build failed\n"));
    }

    @Test
    void theUsersFlagsComeLastAndMayChooseTheCollector() throws IOException, InterruptedException {
        Run run = shell.run("JAVA_OPTS='-Xmx1g -XX:+UseG1GC' NAITEN_OPTS=-Xmx2g " + NAITEN);

        assertThat(run.out()).contains("-Xmx1g -XX:+UseG1GC -Xmx2g dev.naiten").doesNotContain("SerialGC");
    }

    @Test
    void onlyTheRunThatArchivesClassesGoesWithoutTheCompiler() throws IOException, InterruptedException {
        install("java", "echo \"$@\" >>calls");

        shell.run(NAITEN);

        assertThat(Files.readAllLines(folder.resolve("calls")))
                .filteredOn(call -> call.contains("-Xint"))
                .singleElement()
                .asString()
                .contains("-XX:ArchiveClassesAtExit");
    }

    @Test
    void aMissingJavaOrMavenIsNamed() throws IOException, InterruptedException {
        Run noJava = shell.run("JAVA_HOME=nowhere checkout/bin/naiten");
        Run noMaven = shell.run("rm tools/bin/mvn; ln -s $(type -P bash readlink mkdir flock perl) tools/bin; "
                + NAITEN.replace(":$PATH", "") + "; rm -r tools");

        assertThat(noJava.err()).hasLineCount(1).contains("nowhere/bin/java");
        assertThat(noMaven.err()).hasLineCount(1).contains("no mvn");
    }

    private void install(String tool, String script) throws IOException {
        Path file = Files.writeString(folder.resolve("tools/bin").resolve(tool), "#!/bin/sh\n" + script);
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }
}
