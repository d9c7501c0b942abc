package dev.naiten.model;

/**
 * A column of a model. It starts with cost 0 and the bounds 0 and infinity.
 *
 * <p>The setters change the builder that made this handle, never a model that was already built.
 */
public final class Variable extends Expression {
    final ModelBuilder builder;
    final int index;

    Variable(ModelBuilder builder, int index) {
        this.builder = builder;
        this.index = index;
    }

    /** Returns the name. */
    public String name() {
        return builder.variables.name(index);
    }

    /** Returns the position among the model's variables. */
    public int index() {
        return index;
    }

    /** Sets the coefficient in the objective. */
    public Variable cost(double cost) {
        builder.setCost(index, cost);
        return this;
    }

    /** Sets the lower bound and keeps the upper one. */
    public Variable atLeast(double lower) {
        return between(lower, builder.variables.upper(index));
    }

    /** Sets the upper bound and keeps the lower one. */
    public Variable atMost(double upper) {
        return between(builder.variables.lower(index), upper);
    }

    /** Sets both bounds. Either may be infinite; crossed bounds make the model infeasible. */
    public Variable between(double lower, double upper) {
        builder.variables.bound(index, lower, upper);
        return this;
    }

    /** Fixes the value. */
    public Variable equalTo(double value) {
        return between(value, value);
    }

    /** Removes both bounds. */
    public Variable free() {
        return between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Variable that && builder == that.builder && index == that.index;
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
