package dev.naiten.internal.core;

/** A method's report on one iteration, with objectives in the units of its {@link Lp}. NaN where it has no figure. */
public record Iteration(
        double primalObjective,
        double dualObjective,
        double primalResidual,
        double dualResidual,
        double mu,
        double step) {

    /** Reads a report on the dual, posed as a minimisation, as one on the primal. */
    public Iteration ofDual() {
        return new Iteration(-dualObjective, -primalObjective, dualResidual, primalResidual, mu, step);
    }
}
