package dev.naiten.batch;

import dev.naiten.Solution;
import dev.naiten.Solver;
import dev.naiten.Status;
import dev.naiten.model.Model;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;

/**
 * What became of one input of a {@link Batch}: a solution, or the reason why there is none.
 *
 * @param <T> the type of the input
 */
public final class Outcome<T> {
    private final T input;
    private final Status status;
    private final String message;
    private final Solution solution;
    private final Throwable failure;

    private Outcome(T input, Status status, String message, Solution solution, Throwable failure) {
        this.input = input;
        this.status = status;
        this.message = message;
        this.solution = solution;
        this.failure = failure;
    }

    /** Loads and solves one input, and keeps whatever goes wrong inside the outcome. */
    static <T> Outcome<T> of(T input, Loader<? super T> loader, Solver solver) {
        Model model = null;
        try {
            model = Objects.requireNonNull(loader.load(input), "the loader returned no model");
            Solution solution = solver.solve(model);
            return new Outcome<>(input, solution.status(), solution.message(), solution, null);
        } catch (IOException | RuntimeException | Error failure) {
            if (model == null && isRefusal(failure)) {
                String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
                Status status = failure.getCause() instanceof OutOfMemoryError ? Status.ERROR : Status.INVALID_INPUT;
                return new Outcome<>(input, status, message, null, failure);
            }
            return new Outcome<>(input, Status.ERROR, failure.toString(), null, failure);
        }
    }

    private static boolean isRefusal(Throwable failure) {
        return failure instanceof IOException
                || failure instanceof UncheckedIOException
                || failure instanceof IllegalArgumentException;
    }

    /** Returns the input, as it was given. */
    public T input() {
        return input;
    }

    /** Returns the solution's status; without a solution, {@link Status#INVALID_INPUT} or {@link Status#ERROR}. */
    public Status status() {
        return status;
    }

    /** Returns the cause in words where the status needs one, and otherwise an empty string. */
    public String message() {
        return message;
    }

    /** Returns the solution, unless loading or solving threw. */
    public Optional<Solution> solution() {
        return Optional.ofNullable(solution);
    }

    /** Returns what loading or solving threw. */
    public Optional<Throwable> failure() {
        return Optional.ofNullable(failure);
    }

    @Override
    public String toString() {
        return solution == null ? status + ": " + message : solution.toString();
    }
}
