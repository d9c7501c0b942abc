package dev.naiten.cli;

import dev.naiten.Device;
import dev.naiten.Residuals;
import dev.naiten.Solution;
import dev.naiten.Status;
import dev.naiten.model.Model;
import java.util.StringJoiner;

/** A file's answer as a person reads it. */
final class Summary {
    static final String INDENT = "  ";

    private Summary() {}

    static String of(Answer answer) {
        var text = new StringBuilder(
                Text.printable(answer.file() + ": " + answer.headline().verdict()));
        text.append('\n').append(facts(answer).render(INDENT));
        for (Listing listing : answer.listings()) {
            if (listing.size() > 0) {
                text.append("\n\n").append(listing.table().render(INDENT));
            }
        }
        return text.toString();
    }

    static Table facts(Answer answer) {
        Solution solution = answer.solution();
        Table facts = Table.ofWords();
        if (solution.status() == Status.OPTIMAL) {
            facts.add("objective", Text.number(solution.objective()));
        } else if (!solution.status().isVerdict() && !Double.isNaN(solution.objective())) {
            facts.add("objective", Text.number(solution.objective()) + " at the best point seen, which is not proved");
        }
        facts.add("model", describe(solution.model()));
        facts.add("method", answer.method() + ", " + Text.count(solution.iterations(), "iteration") + place(solution));
        String check = check(solution.residuals());
        if (!check.isEmpty()) {
            facts.add("residuals", check);
        }
        facts.add(
                "time",
                Text.seconds(answer.readSeconds()) + " to read, " + Text.seconds(solution.seconds()) + " to solve");
        for (String note : solution.notes()) {
            facts.add("note", note);
        }
        return facts;
    }

    static String describe(Model model) {
        return (model.name().isEmpty() ? "" : model.name() + ": ")
                + Text.key(model.sense())
                + ", " + Text.count(model.constraintCount(), "row")
                + ", " + Text.count(model.variableCount(), "column")
                + ", " + Text.count(model.matrix().nonzeroCount(), "nonzero");
    }

    private static String place(Solution solution) {
        if (solution.device() == Device.CUDA) {
            return ", with CUDA";
        }
        return solution.factorization()
                .map(kind -> ", " + Text.word(kind) + " factorisation")
                .orElse("");
    }

    private static String check(Residuals residuals) {
        var parts = new StringJoiner(", ");
        addIfMeasured(parts, "primal", residuals.primal());
        addIfMeasured(parts, "dual", residuals.dual());
        addIfMeasured(parts, "gap", residuals.gap());
        addIfMeasured(parts, "ray", residuals.certificate());
        return parts.toString();
    }

    private static void addIfMeasured(StringJoiner parts, String name, double residual) {
        if (!Double.isNaN(residual)) {
            parts.add(name + " " + Text.residual(residual));
        }
    }
}
