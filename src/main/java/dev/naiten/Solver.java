package dev.naiten;

import dev.naiten.internal.newton.PlanCache;
import dev.naiten.model.Basis;
import dev.naiten.model.Model;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Solves linear programs. A solver is immutable, and any number of threads may use it at once.
 *
 * <p>A solve runs on the calling thread, and interrupting that thread cancels it. Whatever happens is told by the
 * {@link Solution#status status} of the result: nothing is printed.
 */
public final class Solver {
    private static final int ANALYSES_KEPT = 8;

    private final Options options;
    private final Consumer<Progress> listener;
    private final PlanCache plans;

    private Solver(Options options, Consumer<Progress> listener, PlanCache plans) {
        this.options = Objects.requireNonNull(options, "options");
        this.listener = Objects.requireNonNull(listener, "listener");
        this.plans = plans;
    }

    /** Returns a solver with the default options. */
    public static Solver create() {
        return create(Options.defaults());
    }

    /** Returns a solver with the given options. */
    public static Solver create(Options options) {
        return new Solver(options, progress -> {}, new PlanCache(0));
    }

    /** Returns a copy with other options. It keeps the listener and shares any remembered analyses. */
    public Solver withOptions(Options options) {
        return new Solver(options, listener, plans);
    }

    /** Returns a copy that reports progress on the solving thread. An exception from the listener ends the solve. */
    public Solver withListener(Consumer<Progress> listener) {
        return new Solver(options, listener, plans);
    }

    /** Returns a copy that remembers its last few orderings, for models whose presolved pattern is the same. */
    public Solver reusingAnalyses() {
        return new Solver(options, listener, new PlanCache(ANALYSES_KEPT));
    }

    /** Returns the options. */
    public Options options() {
        return options;
    }

    /** Solves a model with the method of the options. */
    public Solution solve(Model model) {
        return solve(model, options.method().isSimplex() ? SimplexRun.cold() : new InteriorRun());
    }

    /**
     * Solves a model by simplex, starting from the basis of an earlier solve. The model may have changed, and may have
     * gained variables and constraints at the end. Unless the options name a simplex method, the one that suits the
     * change is used.
     */
    public Solution solve(Model model, Basis start) {
        return solve(model, SimplexRun.from(Objects.requireNonNull(start, "start")));
    }

    private Solution solve(Model model, Search search) {
        return new Solve(Objects.requireNonNull(model, "model"), options, listener, plans).run(search);
    }
}
