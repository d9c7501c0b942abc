package dev.naiten.benchmarks.peers;

import dev.naiten.Status;
import dev.naiten.benchmarks.models.ModelSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs solvers on the same models, one solver at a time. Its copies of the models last until it is closed. */
public final class Comparison implements AutoCloseable {
    /** A solve that takes this long is warm and steady enough the first time. */
    private static final double LONG_SECONDS = 5;

    private final Path scratch;
    private final Limits limits;
    private final List<Problem> problems = new ArrayList<>();
    private final List<Optional<Answer>> references = new ArrayList<>();

    public Comparison(Limits limits) throws IOException {
        this.limits = limits;
        this.scratch = Files.createTempDirectory("naiten-comparison");
    }

    public void add(ModelSource source) throws IOException {
        Problem problem = Problem.prepare(source, scratch.resolve(problems.size() + ".mps"));
        problems.add(problem);
        references.add(problem.expected());
    }

    /** Tells whether a solver is installed, by giving it a tiny model. */
    public boolean canRun(Contender solver) throws IOException, InterruptedException {
        Problem tiny = Problem.prepare(new ModelSource("transport:20"), scratch.resolve("tiny.mps"));
        try (Runner runner = solver.open(limits)) {
            return tiny.solveWith(runner).status() != Status.ERROR;
        } catch (IOException cannotStart) {
            return false;
        }
    }

    /**
     * Returns a solver's best time on each model over several rounds. Where a model has no expected answer, the first
     * verdict that any solver gives becomes its reference.
     */
    public List<Entry> run(Contender solver, int rounds, Consumer<String> progress)
            throws IOException, InterruptedException {
        var best = new Entry[problems.size()];
        try (Runner runner = solver.open(limits)) {
            for (int round = 1; round <= rounds; round++) {
                for (int i = 0; i < best.length; i++) {
                    if (round == 1 || (best[i].right() && best[i].answer().seconds() < LONG_SECONDS)) {
                        Entry entry = judge(i, problems.get(i).solveWith(runner));
                        if (round == 1 || entry.shiftedSeconds(0) < best[i].shiftedSeconds(0)) {
                            best[i] = entry;
                        }
                        progress.accept(String.format(
                                Locale.ROOT,
                                "%s, round %d, %s: %s in %.3f s",
                                solver,
                                round,
                                entry.model(),
                                entry.answer().status(),
                                entry.answer().seconds()));
                    }
                }
            }
        }
        return List.of(best);
    }

    private Entry judge(int index, Answer answer) {
        if (references.get(index).isEmpty() && answer.status().isVerdict()) {
            references.set(index, Optional.of(answer));
        }
        boolean right = references.get(index).map(answer::agreesWith).orElse(false);
        return new Entry(problems.get(index).name(), answer, right && answer.seconds() <= limits.seconds());
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.list(scratch)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(scratch);
    }
}
