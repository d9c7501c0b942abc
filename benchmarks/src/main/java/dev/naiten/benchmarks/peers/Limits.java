package dev.naiten.benchmarks.peers;

import dev.naiten.Device;
import dev.naiten.Options;
import java.time.Duration;

/** What one solve may use. */
public record Limits(double seconds, int threads) {
    /** Time for a process to start and read its model, and to notice that its own limit has passed. */
    private static final double GRACE_SECONDS = 20;

    public Limits {
        if (!(seconds > 0) || threads < 1) {
            throw new IllegalArgumentException("the time limit and the number of threads must be positive");
        }
    }

    /** Returns Naiten's options. They name the CPU, so that no figure depends on what GPU there is. */
    public Options options() {
        return Options.defaults().withDevice(Device.CPU).withThreads(threads).withTimeLimit(duration());
    }

    Duration duration() {
        return Duration.ofMillis((long) Math.ceil(seconds * 1000));
    }

    /** Returns how long to wait for a solver before ending its process. */
    long patienceMillis() {
        return (long) ((seconds + GRACE_SECONDS) * 1000);
    }
}
