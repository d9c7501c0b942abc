package dev.naiten.batch;

import dev.naiten.Options;
import dev.naiten.Solver;
import dev.naiten.model.Model;
import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Solves many models at once, and gives the results in the order of the inputs.
 *
 * <pre>{@code
 * try (Stream<Outcome<Path>> outcomes = Batch.create().solve(Files.list(folder), ModelFiles::read)) {
 *     outcomes.forEach(outcome -> System.out.println(outcome.input() + " " + outcome));
 * }
 * }</pre>
 *
 * <p>The returned streams are lazy. Inputs are taken on the consuming thread, at most eight a job ahead of the
 * results, so memory stays bounded and the inputs may be endless. Closing a stream cancels its solves and closes the
 * inputs. Interrupting the consumer cancels them too, and the stream throws
 * {@link java.util.concurrent.CancellationException}. No thread of a batch keeps the JVM alive.
 *
 * <p>The limits in the solver's options hold for each model. Its threads are the total for the batch: they are shared
 * out between the running models. Models with the same pattern reuse its analysis.
 *
 * <p>A batch is immutable. Each call has a pool of its own.
 */
public final class Batch {
    private static final int MOST_JOBS = 1024;

    private final Solver solver;
    private final int jobs;

    private Batch(Solver solver, int jobs) {
        this.solver = solver;
        this.jobs = jobs;
    }

    /** Returns a batch with the default options. */
    public static Batch create() {
        return create(Options.defaults());
    }

    /** Returns a batch with the given options. */
    public static Batch create(Options options) {
        return new Batch(Solver.create(options).reusingAnalyses(), 0);
    }

    /** Returns a copy that solves at most this many models at once. The default, 0, is one for each thread. */
    public Batch withJobs(int jobs) {
        if (jobs < 0 || jobs > MOST_JOBS) {
            throw new IllegalArgumentException("the jobs must be between 0 and " + MOST_JOBS + ", but is " + jobs);
        }
        return new Batch(solver, jobs);
    }

    /** Solves models that are already built. */
    public Stream<Outcome<Model>> solve(Stream<Model> models) {
        return solve(models, model -> model);
    }

    /** Loads and solves each input. One input's failure is told by its outcome, and disturbs no other. */
    public <T> Stream<Outcome<T>> solve(Stream<T> inputs, Loader<? super T> loader) {
        Objects.requireNonNull(loader, "loader");
        return map(inputs, (input, shared) -> Outcome.of(input, loader, shared));
    }

    /** Does for an iterator what {@link #solve(Stream, Loader)} does for a stream. */
    public <T> Stream<Outcome<T>> solve(Iterator<T> inputs, Loader<? super T> loader) {
        return solve(stream(inputs), loader);
    }

    /**
     * Runs any work on each input, with a solver that has its share of the threads: for warm starts, a listener or
     * options for each model, or to keep only part of each solution. What the work throws, the stream throws when
     * that input's turn comes, and the rest is cancelled.
     */
    public <T, R> Stream<R> map(Stream<T> inputs, BiFunction<? super T, Solver, ? extends R> work) {
        Objects.requireNonNull(work, "work");
        int asked = solver.options().threads();
        int threads = asked == 0 ? Runtime.getRuntime().availableProcessors() : asked;
        var results = new OrderedPool<T, R>(
                inputs.iterator(),
                jobs == 0 ? threads : jobs,
                (input, running) -> work.apply(input, withThreads(Math.max(1, threads / running))));
        return stream(results).onClose(results::close).onClose(inputs::close);
    }

    private Solver withThreads(int threads) {
        return solver.withOptions(solver.options().withThreads(threads));
    }

    private static <T> Stream<T> stream(Iterator<T> iterator) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(iterator, Spliterator.ORDERED), false);
    }
}
