package dev.naiten;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** What a solve spent, and where it ran. The factorisation is null if none ran on the CPU. */
record Effort(
        int iterations, Device device, Factorization factorization, Map<Phase, Double> seconds, List<String> notes)
        implements Serializable {}
