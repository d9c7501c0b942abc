package dev.naiten;

import dev.naiten.model.Model;
import java.util.List;
import java.util.Objects;

/**
 * Why a model has no optimum: for an infeasible one, bounds that cannot all hold; for an unbounded one, variables that
 * run away together. A model may have several such faults, and this names one. Immutable.
 */
public final class Explanation {
    /** What a bound belongs to. */
    public enum Kind {
        /** A row. */
        CONSTRAINT,
        /** A column. */
        VARIABLE
    }

    /** Which of two bounds is meant. */
    public enum Side {
        /** The bound from below. */
        LOWER,
        /** The bound from above. */
        UPPER
    }

    /**
     * One bound in a conflict. Of an equation, only the side that matters is named.
     *
     * @param kind whether it bounds a constraint or a variable
     * @param index the position among the model's constraints, or among its variables
     * @param name the name of the constraint or variable
     * @param side which bound it is
     * @param bound its value
     */
    public record Member(Kind kind, int index, String name, Side side, double bound) {
        @Override
        public String toString() {
            String owner = kind == Kind.CONSTRAINT ? "constraint " : "variable ";
            return owner + name + (side == Side.LOWER ? " >= " : " <= ") + bound;
        }
    }

    /**
     * A variable that moves without end along an improving ray.
     *
     * @param index the position among the model's variables
     * @param name the name of the variable
     * @param rate its signed speed, where the fastest has size 1
     */
    public record Runaway(int index, String name, double rate) {
        @Override
        public String toString() {
            return "variable " + name + (rate > 0 ? " rises" : " falls") + " at rate " + Math.abs(rate);
        }
    }

    private final Status status;
    private final String message;
    private final List<Member> conflict;
    private final List<Runaway> runaways;

    Explanation(Status status, String message, List<Member> conflict, List<Runaway> runaways) {
        this.status = status;
        this.message = message;
        this.conflict = List.copyOf(conflict);
        this.runaways = List.copyOf(runaways);
    }

    /** Solves a model with the default options, and explains the verdict. */
    public static Explanation of(Model model) {
        return of(model, Options.defaults());
    }

    /**
     * Solves a model and explains the verdict. The time limit covers both steps, and the iteration limit the first.
     * Interrupting the thread has the effect of the time running out.
     */
    public static Explanation of(Model model, Options options) {
        return new Explainer(Objects.requireNonNull(model, "model"), Objects.requireNonNull(options, "options"))
                .explain();
    }

    /** Returns how the solve ended. Only {@link Status#INFEASIBLE} and {@link Status#UNBOUNDED} are explained. */
    public Status status() {
        return status;
    }

    /** Returns why the conflict is not proved irreducible or why the solve failed, and otherwise an empty string. */
    public String message() {
        return message;
    }

    /** Returns bounds that were checked to be infeasible on their own, constraints first. Empty for other statuses. */
    public List<Member> conflict() {
        return conflict;
    }

    /** Tells whether, for each member of the conflict, a point was found that meets all the others. */
    public boolean isIrreducible() {
        return status == Status.INFEASIBLE && message.isEmpty();
    }

    /** Returns the variables of one checked ray, fastest first. Empty unless the model is unbounded. */
    public List<Runaway> runaways() {
        return runaways;
    }

    /** Returns a headline, and a line for each member or runaway. */
    @Override
    public String toString() {
        var text = new StringBuilder(headline());
        for (Object line : status == Status.INFEASIBLE ? conflict : runaways) {
            text.append("\n  ").append(line);
        }
        return text.toString();
    }

    private String headline() {
        return switch (status) {
            case INFEASIBLE ->
                isIrreducible()
                        ? "Infeasible. These cannot all hold, but without any one of them the rest can:"
                        : "Infeasible. These cannot all hold, but fewer might do (" + message + "):";
            case UNBOUNDED -> "Unbounded. The objective improves without end as these move together:";
            case OPTIMAL -> "The model has an optimum, so there is nothing to explain.";
            default -> "No explanation: the solve ended with " + status + (message.isEmpty() ? "" : ": " + message);
        };
    }
}
