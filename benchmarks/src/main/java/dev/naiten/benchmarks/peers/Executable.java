package dev.naiten.benchmarks.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.naiten.Status;
import dev.naiten.benchmarks.models.ModelSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** A solver that is started once for each model. The answer and the time are read from its log. */
final class Executable implements Runner {
    private static final String NUMBER = "([-+]?[\\d.]+(?:e[-+]?\\d+)?)";

    /** Where a log gives the status, the objective and the seconds, and its words for the statuses. */
    record Dialect(String status, String objective, String seconds, Map<String, Status> words) {
        Answer read(String log) {
            Status said = last(status, log)
                    .map(word -> words.getOrDefault(word, Status.INACCURATE))
                    .orElse(Status.ERROR);
            return new Answer(said, number(objective, log), number(seconds, log));
        }

        private static double number(String pattern, String log) {
            return last(pattern, log).map(Double::parseDouble).orElse(Double.NaN);
        }

        private static Optional<String> last(String pattern, String log) {
            return Pattern.compile(pattern, Pattern.MULTILINE)
                    .matcher(log)
                    .results()
                    .map(match -> match.group(1))
                    .reduce((earlier, later) -> later);
        }
    }

    static final Dialect CLP = new Dialect(
            "^(\\w+) objective \\S+ - \\d+ iterations",
            " objective " + NUMBER + " - \\d+ iterations",
            " iterations time " + NUMBER,
            Map.of(
                    "Optimal",
                    Status.OPTIMAL,
                    "PrimalInfeasible",
                    Status.INFEASIBLE,
                    "DualInfeasible",
                    Status.UNBOUNDED));

    static final Dialect HIGHS = new Dialect(
            "^Model +status *: (.*\\S)",
            "^Objective value *: *" + NUMBER,
            "^HiGHS run time *: *" + NUMBER,
            Map.of("Optimal", Status.OPTIMAL, "Infeasible", Status.INFEASIBLE, "Unbounded", Status.UNBOUNDED));

    private final String program;
    private final List<String> flags;
    private final Dialect dialect;
    private final Limits limits;

    Executable(String program, List<String> flags, Dialect dialect, Limits limits) {
        this.program = program;
        this.flags = flags;
        this.dialect = dialect;
        this.limits = limits;
    }

    @Override
    public Answer solve(ModelSource source) throws IOException, InterruptedException {
        Path file = Path.of(source.argument()).toAbsolutePath();
        Path log = Files.createTempFile(file.getParent(), "solver", ".log");
        List<String> command = new ArrayList<>(List.of(program, file.toString()));
        command.addAll(flags);
        Process process = new ProcessBuilder(command)
                .directory(file.getParent().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            if (!process.waitFor(limits.patienceMillis(), TimeUnit.MILLISECONDS)) {
                return Answer.failure(Status.TIME_LIMIT);
            }
            Answer answer = dialect.read(new String(Files.readAllBytes(log), UTF_8));
            return answer.seconds() >= limits.seconds()
                    ? new Answer(Status.TIME_LIMIT, Double.NaN, answer.seconds())
                    : answer;
        } finally {
            process.destroyForcibly();
        }
    }
}
