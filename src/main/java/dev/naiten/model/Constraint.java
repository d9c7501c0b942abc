package dev.naiten.model;

/**
 * A row of a model: a sum of terms between two bounds. It starts empty and unbounded.
 *
 * <p>The setters change the builder that made this handle, never a model that was already built.
 */
public final class Constraint {
    final ModelBuilder builder;
    final int index;

    Constraint(ModelBuilder builder, int index) {
        this.builder = builder;
        this.index = index;
    }

    /** Returns the name. */
    public String name() {
        return builder.constraints.name(index);
    }

    /** Returns the position among the model's constraints. */
    public int index() {
        return index;
    }

    /**
     * Adds a multiple of a variable or an expression. Terms in the same variable add up. A model's rows hold no
     * constants, so {@link ModelBuilder#build} moves an expression's constant into the bounds.
     */
    public Constraint add(double coefficient, Expression term) {
        if (term instanceof Variable variable) {
            builder.addTerm(index, variable, coefficient);
        } else {
            builder.addExpression(index, term, coefficient);
        }
        return this;
    }

    /** Adds a variable or an expression. */
    public Constraint add(Expression term) {
        return add(1, term);
    }

    /** Sets the lower bound and keeps the upper one. */
    public Constraint atLeast(double lower) {
        return between(lower, builder.constraints.upper(index));
    }

    /** Sets the upper bound and keeps the lower one. */
    public Constraint atMost(double upper) {
        return between(builder.constraints.lower(index), upper);
    }

    /** Sets both bounds. Either may be infinite; crossed bounds make the model infeasible. */
    public Constraint between(double lower, double upper) {
        builder.constraints.bound(index, lower, upper);
        return this;
    }

    /** Makes the row an equation. */
    public Constraint equalTo(double value) {
        return between(value, value);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Constraint that && builder == that.builder && index == that.index;
    }

    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public String toString() {
        return name();
    }
}
