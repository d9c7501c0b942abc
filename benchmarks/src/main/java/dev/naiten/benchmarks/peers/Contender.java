package dev.naiten.benchmarks.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The solvers that can be compared. Interior-point methods run without crossover. */
public enum Contender {
    NAITEN,
    HIGHS_IPX,
    HIGHS_HIPO,
    HIGHS_SIMPLEX,
    CLP_BARRIER,
    CLP_DUAL,
    CLARABEL,
    OJALGO;

    Runner open(Limits limits) throws IOException {
        return switch (this) {
            case NAITEN, OJALGO -> Worker.onJvm(this, limits);
            case HIGHS_IPX -> inPython("highs_worker.py", limits, "ipx");
            case HIGHS_SIMPLEX -> inPython("highs_worker.py", limits, "simplex");
            case CLARABEL -> inPython("clarabel_worker.py", limits);
            case HIGHS_HIPO -> hipo(limits);
            case CLP_BARRIER -> clp(limits, "-crossover", "off", "-barrier");
            case CLP_DUAL -> clp(limits, "-dualsimplex");
        };
    }

    private static Runner inPython(String name, Limits limits, String... method) throws IOException {
        try (InputStream script = Contender.class.getResourceAsStream(name)) {
            List<String> command = new ArrayList<>(
                    List.of(program("PYTHON", "python3"), "-c", new String(script.readAllBytes(), UTF_8)));
            command.addAll(List.of(method));
            command.addAll(List.of(String.valueOf(limits.seconds()), String.valueOf(limits.threads())));
            return new Worker(command, limits);
        }
    }

    private static Runner hipo(Limits limits) {
        List<String> flags = List.of(
                "--solver=hipo",
                "--run_crossover=off",
                "--threads=" + limits.threads(),
                "--time_limit=" + limits.seconds());
        return new Executable(program("HIGHS", "highs"), flags, Executable.HIGHS, limits);
    }

    private static Runner clp(Limits limits, String... method) {
        List<String> flags = new ArrayList<>(List.of("-seconds", String.valueOf(limits.seconds())));
        flags.addAll(List.of(method));
        return new Executable(program("CLP", "clp"), flags, Executable.CLP, limits);
    }

    /** Returns the program that an environment variable names. A path is made absolute, to hold in any folder. */
    private static String program(String variable, String usual) {
        Path program = Path.of(System.getenv().getOrDefault(variable, usual));
        return (program.getParent() == null ? program : program.toAbsolutePath()).toString();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
