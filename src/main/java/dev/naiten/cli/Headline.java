package dev.naiten.cli;

import dev.naiten.Solution;
import dev.naiten.Status;

/** What one line can say of a file's result. Where nothing was solved, the objective and the time are NaN. */
record Headline(String file, Status status, String message, double objective, int iterations, double seconds) {
    static Headline of(String file, Solution solution) {
        return new Headline(
                file,
                solution.status(),
                solution.message(),
                solution.objective(),
                solution.iterations(),
                solution.seconds());
    }

    static Headline of(String file, Failure failure) {
        return new Headline(file, failure.status(), failure.getMessage(), Double.NaN, 0, Double.NaN);
    }

    boolean wasSolved() {
        return !Double.isNaN(seconds);
    }

    /** Returns the status and its cause, as in {@code infeasible (the bounds of x cross)}. */
    String verdict() {
        String words = Text.words(status);
        return message.isEmpty() || message.equals(words) ? words : words + " (" + message + ")";
    }

    String line() {
        if (!wasSolved()) {
            return Text.printable(message.startsWith(file + ":") ? message : file + ": " + message);
        }
        String value = status == Status.OPTIMAL ? ", objective " + Text.number(objective) : "";
        return Text.printable(file + ": " + verdict() + value + ", " + Text.count(iterations, "iteration") + ", "
                + Text.seconds(seconds));
    }
}
