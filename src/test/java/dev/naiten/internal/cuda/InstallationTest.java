package dev.naiten.internal.cuda;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.naiten.Device;
import dev.naiten.Doctor;
import dev.naiten.Options;
import dev.naiten.Solution;
import dev.naiten.Solver;
import dev.naiten.testing.RandomLps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Machines on which something is missing, each in a JVM of its own. */
class InstallationTest {
    @TempDir
    Path folder;

    /** Solves under auto, says so, then solves under cuda and consults the doctor. */
    static final class User {
        private User() {}

        public static void main(String[] arguments) {
            for (Device device : List.of(Device.AUTO, Device.CUDA)) {
                Solution solution = Solver.create(
                                Options.defaults().withDevice(device).withPresolve(false))
                        .solve(RandomLps.optimal(1, 6, 9).model());
                System.out.println(device + ": " + solution.status() + " on " + solution.device() + " "
                        + solution.notes() + " " + solution.message());
            }
            Doctor doctor = Doctor.examine();
            doctor.findings().forEach(System.out::println);
            System.out.println("healthy " + doctor.healthy() + ", usable " + doctor.gpuUsable());
        }
    }

    @Test
    void aSmallSolveUnderAutoLoadsNoCudaClass() throws Exception {
        String output = outputOf(Jvms.java(Jvms.CLASS_PATH, User.class, "-verbose:class"));

        int solved = output.indexOf("AUTO: OPTIMAL on CPU []");
        assertThat(solved).isPositive();
        assertThat(output.substring(0, solved)).doesNotContain(" jcuda.", " com.sun.jna.", "cuda.Installation ");
        assertThat(output.substring(solved)).contains("cuda.Installation ");
    }

    @Test
    void aProgramWithoutTheOptionalDependenciesIsToldToAddThem() throws Exception {
        String output = outputOf(Jvms.onStandIns(Jvms.java(classPathWithout("(jcu|jna-).*"), User.class)));

        assertThat(output)
                .contains("AUTO: OPTIMAL on CPU [the solve ran on the CPU: CUDA cannot be used")
                .containsPattern("CUDA: ERROR .*org.jcuda:jcuda, .*net.java.dev.jna:jna.*optional Maven dependencies")
                .contains("healthy true, usable false");
    }

    @Test
    void aProgramWithoutTheNativesIsToldTheirClassifier() throws Exception {
        String output = outputOf(Jvms.onStandIns(Jvms.java(classPathWithout("jcusparse-natives.*"), User.class)));

        assertThat(output).containsPattern("CUDA: ERROR .*org.jcuda:jcusparse-natives.*linux-x86_64");
    }

    @Test
    void aMachineWithOnlyCuda13IsToldToInstallCuda12() throws Exception {
        outputOf(Jvms.onStandIns(List.of("true")));
        Path built = Path.of("target", "stand-ins");
        Files.copy(built.resolve("libcuda.so.1"), folder.resolve("libcuda.so.1"));
        Files.copy(built.resolve("libcublas.so.12"), folder.resolve("libnvrtc.so.13"));
        var command = new ArrayList<>(List.of("env", "LD_LIBRARY_PATH=" + folder));
        command.addAll(Jvms.java(Jvms.CLASS_PATH, User.class));

        String output = outputOf(Jvms.onStandIns(command));

        assumeFalse(output.contains("subject=NVRTC, state=OK"), "CUDA 12 is installed on this machine");
        assertThat(output)
                .containsPattern("CUDA: ERROR .*libnvrtc.so.12 was not found. CUDA 13 is installed.*Also missing:")
                .contains("subject=NVIDIA driver, state=OK", "libcusolver.so.11 was not found");
    }

    @Test
    void anEmptyLeftoverOfJcudasNativeLibraryDoesNoHarm() throws Exception {
        Path leftover = Files.createFile(folder.resolve("libJCudaDriver-12.6.0-linux-x86_64.so"));

        String output = outputOf(Jvms.onStandIns(Jvms.java(Jvms.CLASS_PATH, User.class, "-Djava.io.tmpdir=" + folder)));

        assertThat(output).contains("CUDA: OPTIMAL on CUDA", "healthy true, usable true");
        assertThat(leftover).isNotEmptyFile();
    }

    private static List<String> classPathWithout(String jars) {
        return Jvms.CLASS_PATH.stream()
                .filter(entry -> !Path.of(entry).getFileName().toString().matches(jars))
                .toList();
    }

    private static String outputOf(List<String> command) throws IOException, InterruptedException {
        Process process = Jvms.process(command).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
