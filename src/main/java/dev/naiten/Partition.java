package dev.naiten;

import dev.naiten.model.Constraint;
import dev.naiten.model.Model;
import dev.naiten.model.Variable;
import java.io.Serializable;
import java.util.List;

/**
 * The strictly complementary partition: what is off its bounds in some optimal solution, and what is on a bound in all
 * of them. It is read from the end of the central path, so it cannot see a distance or a dual below the tolerance.
 */
public final class Partition implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Where a variable, or a constraint's activity, lies over all optimal solutions. */
    public enum Position {
        /** Strictly inside its bounds in some optimal solution; its reduced cost or dual is zero in all of them. */
        OFF_BOUNDS,
        /** On its lower bound in every optimal solution. */
        AT_LOWER,
        /** On its upper bound in every optimal solution. */
        AT_UPPER,
        /** Its bounds are equal. */
        FIXED,
        /** Its distance from a bound and its dual were both too small to tell which is zero. */
        UNDECIDED
    }

    private final Model model;

    /** The variables, then the constraints. */
    private final Position[] positions;

    Partition(Model model, Position[] positions) {
        this.model = model;
        this.positions = positions;
    }

    /** Returns the position of a variable. */
    public Position of(Variable variable) {
        return positions[model.indexOf(variable)];
    }

    /** Returns the position of a constraint. */
    public Position of(Constraint constraint) {
        return positions[model.variableCount() + model.indexOf(constraint)];
    }

    /** Returns the position of every variable, in the model's order. */
    public List<Position> variables() {
        return List.of(positions).subList(0, model.variableCount());
    }

    /** Returns the position of every constraint, in the model's order. */
    public List<Position> constraints() {
        return List.of(positions).subList(model.variableCount(), positions.length);
    }

    /** Returns how many variables and constraints are {@link Position#UNDECIDED}. */
    public int undecidedCount() {
        int count = 0;
        for (Position position : positions) {
            count += position == Position.UNDECIDED ? 1 : 0;
        }
        return count;
    }
}
