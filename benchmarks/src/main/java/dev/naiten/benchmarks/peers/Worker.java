package dev.naiten.benchmarks.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.naiten.Status;
import dev.naiten.benchmarks.models.ModelSource;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A process that stays up from model to model, and so runs warm. It takes a model on a line and answers on a line. */
public final class Worker implements Runner {
    private static final String PEAK_KEY = "VmHWM:";

    private final List<String> command;
    private final Limits limits;
    private Process process;

    Worker(List<String> command, Limits limits) {
        this.command = command;
        this.limits = limits;
    }

    /** Returns a worker for a solver that runs on the JVM, with this JVM's flags and then the given ones. */
    public static Worker onJvm(Contender solver, Limits limits, String... flags) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of(flags));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), JavaWorker.class.getName()));
        command.addAll(List.of(solver.name(), String.valueOf(limits.seconds()), String.valueOf(limits.threads())));
        return new Worker(command, limits);
    }

    /** A process that dies or overruns loses this model only: the next one gets a new process. */
    @Override
    public Answer solve(ModelSource source) throws IOException {
        if (process == null || !process.isAlive()) {
            process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
        }
        BufferedWriter requests = process.outputWriter(UTF_8);
        requests.write(source.argument() + "\n");
        requests.flush();
        BufferedReader replies = process.inputReader(UTF_8);
        Answer answer = CompletableFuture.supplyAsync(() -> nextAnswer(replies))
                .completeOnTimeout(Answer.failure(Status.TIME_LIMIT), limits.patienceMillis(), TimeUnit.MILLISECONDS)
                .join();
        if (Double.isNaN(answer.seconds())) {
            close();
        }
        return answer;
    }

    private static Answer nextAnswer(BufferedReader replies) {
        return replies.lines()
                .filter(line -> line.startsWith(Answer.PREFIX))
                .findFirst()
                .map(Answer::parse)
                .orElse(Answer.failure(Status.ERROR));
    }

    /** Returns the most memory that the process has had resident, or NaN where the system is not Linux. */
    public double peakMegabytes() throws IOException {
        if (process != null) {
            Path status = Path.of("/proc", String.valueOf(process.pid()), "status");
            for (String line : Files.exists(status) ? Files.readAllLines(status) : List.<String>of()) {
                if (line.startsWith(PEAK_KEY)) {
                    return Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6;
                }
            }
        }
        return Double.NaN;
    }

    @Override
    public void close() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
            process = null;
        }
    }
}
