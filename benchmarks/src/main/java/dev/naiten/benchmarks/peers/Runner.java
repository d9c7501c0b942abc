package dev.naiten.benchmarks.peers;

import dev.naiten.benchmarks.models.ModelSource;
import java.io.IOException;

/** A solver in a process of its own, which can be ended if it overruns its time limit. */
interface Runner extends AutoCloseable {
    Answer solve(ModelSource source) throws IOException, InterruptedException;

    @Override
    default void close() {}
}
