package dev.naiten.model;

import java.util.Objects;

/** A constant plus multiples of other expressions, which it shares with whoever else holds them. */
final class Combination extends Expression {
    final double constant;
    final double[] weights;
    final Expression[] parts;

    Combination(double constant, double[] weights, Expression... parts) {
        if (!Double.isFinite(constant)) {
            throw ModelBuilder.notFinite("the constant of an expression", constant);
        }
        for (int k = 0; k < parts.length; k++) {
            Objects.requireNonNull(parts[k], "a part of the expression is null");
            if (!Double.isFinite(weights[k])) {
                String part = parts[k] instanceof Variable variable ? "variable '" + variable + "'" : "an expression";
                throw ModelBuilder.notFinite("the coefficient of " + part, weights[k]);
            }
        }
        this.constant = constant;
        this.weights = weights;
        this.parts = parts;
    }

    @Override
    public String toString() {
        return Expansion.of(this).toString();
    }
}
