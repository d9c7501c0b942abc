package dev.naiten.benchmarks.peers;

import dev.naiten.Solution;
import dev.naiten.Status;

/** What a solver said of a model, and how long it took without the reading. Unknown numbers are NaN. */
public record Answer(Status status, double objective, double seconds) {
    /** Opens the line on which a worker answers, to tell it from whatever else a solver prints. */
    static final String PREFIX = "answer ";

    private static final double TOLERANCE = 1e-6;

    public static Answer of(Solution solution) {
        boolean optimal = solution.status() == Status.OPTIMAL;
        return new Answer(solution.status(), optimal ? solution.objective() : Double.NaN, solution.seconds());
    }

    static Answer failure(Status status) {
        return new Answer(status, Double.NaN, Double.NaN);
    }

    static Answer parse(String line) {
        String[] words = line.substring(PREFIX.length()).split(" ", -1);
        return new Answer(Status.valueOf(words[0]), Double.parseDouble(words[1]), Double.parseDouble(words[2]));
    }

    String toLine() {
        return PREFIX + status.name() + " " + objective + " " + seconds;
    }

    /** Tells whether this is a verdict, and the same as the reference's, with the same objective if optimal. */
    public boolean agreesWith(Answer reference) {
        return status.isVerdict()
                && status == reference.status
                && (status != Status.OPTIMAL
                        || Math.abs(objective - reference.objective)
                                <= TOLERANCE * (1 + Math.abs(reference.objective)));
    }
}
