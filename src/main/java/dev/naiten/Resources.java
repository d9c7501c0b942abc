package dev.naiten;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.Iteration;
import dev.naiten.internal.core.Stopwatch;
import dev.naiten.internal.core.Workers;
import dev.naiten.internal.device.Backend;
import dev.naiten.internal.ipm.Position;
import dev.naiten.internal.newton.PlanCache;
import dev.naiten.model.Model;
import dev.naiten.model.Sense;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** What one solve may use, and the record of what it did use. */
final class Resources implements AutoCloseable {
    final Options options;
    final Stopwatch stopwatch = new Stopwatch();
    final Budget budget;
    final Backend backend;

    private final Workers workers;
    private final Sense sense;
    private final Consumer<Progress> listener;
    private final Set<String> notes = new LinkedHashSet<>();
    private Position[] positions;

    Resources(Options options, Sense sense, Consumer<Progress> listener, PlanCache plans) {
        this.options = options;
        this.sense = sense;
        this.listener = listener;
        this.budget =
                new Budget(options.secondsAllowed(), options.iterationLimit().orElse(Integer.MAX_VALUE));
        this.workers = new Workers(
                options.threads() > 0 ? options.threads() : Runtime.getRuntime().availableProcessors());
        this.backend = new Backend(request(options), plans, workers, budget, stopwatch);
    }

    private static Backend.Request request(Options options) {
        return new Backend.Request(
                Backend.Processor.valueOf(options.device().name()),
                options.gpu(),
                Backend.Factorizer.valueOf(options.factorization().name()));
    }

    /** Tells the listener of an iteration on the minimisation. */
    void report(Iteration iteration) {
        listener.accept(new Progress(
                budget.iterations(),
                sense.sign() * iteration.primalObjective(),
                sense.sign() * iteration.dualObjective(),
                iteration.primalResidual(),
                iteration.dualResidual(),
                iteration.mu(),
                iteration.step(),
                budget.seconds()));
    }

    void setPositions(Position[] positions) {
        this.positions = positions;
    }

    /** Returns the partition that the search found, or null. */
    Partition partition(Model model) {
        if (positions == null) {
            return null;
        }
        var named = new Partition.Position[positions.length];
        for (int k = 0; k < named.length; k++) {
            named[k] = Partition.Position.valueOf(positions[k].name());
        }
        return new Partition(model, named);
    }

    void note(String note) {
        notes.add(note);
    }

    Effort effort() {
        var seconds = new EnumMap<Phase, Double>(Phase.class);
        for (Phase phase : Phase.values()) {
            seconds.put(phase, stopwatch.seconds(Stopwatch.Stage.valueOf(phase.name())));
        }
        var allNotes = new ArrayList<>(notes);
        allNotes.addAll(backend.notes());
        Backend.Factorizer factorizer = backend.factorizerUsed().orElse(null);
        return new Effort(
                budget.iterations(),
                Device.valueOf(backend.processorUsed().name()),
                factorizer == null ? null : Factorization.valueOf(factorizer.name()),
                seconds,
                List.copyOf(allNotes));
    }

    @Override
    public void close() {
        workers.close();
    }
}
