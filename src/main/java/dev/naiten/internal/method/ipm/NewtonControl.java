package dev.naiten.internal.method.ipm;

import static dev.naiten.internal.method.ipm.IpmParameters.DELTA;
import static dev.naiten.internal.method.ipm.IpmParameters.EARLY;
import static dev.naiten.internal.method.ipm.IpmParameters.FREE_PRODUCT;
import static dev.naiten.internal.method.ipm.IpmParameters.HELD_SIGMA;
import static dev.naiten.internal.method.ipm.IpmParameters.LAG;
import static dev.naiten.internal.method.ipm.IpmParameters.LARGEST_DELTA;
import static dev.naiten.internal.method.ipm.IpmParameters.LEAST_FIRST_RESIDUAL;
import static dev.naiten.internal.method.ipm.IpmParameters.RHO;
import static dev.naiten.internal.method.ipm.IpmParameters.SOLVE_FRACTION;
import static dev.naiten.internal.method.ipm.IpmParameters.TYPICAL_VALUE;
import static dev.naiten.internal.method.ipm.IpmParameters.WORST_SOLVE;

import dev.naiten.internal.core.PointErrors;
import dev.naiten.internal.method.ipm.Iterate.Measures;
import java.util.Optional;

/** Chooses the regularisation and the tolerance of each Newton system, from the residuals and the check's errors. */
final class NewtonControl {
    /** A few units in the last place. No regularisation is to blame for so little of a sum. */
    private static final double ROUNDING = 1e-15;

    private final Embedding point;
    private final boolean mayHoldMu;
    private final double rootOfColumns;
    private final ProximalTerm rho;
    private final ProximalTerm delta = new ProximalTerm(DELTA, LARGEST_DELTA);

    /** The residuals for each unit of {@link #pace} at the start. One that began at zero may grow a little. */
    private final double primalPerPace;

    private final double dualPerPace;

    /** The tolerance of a solve that the check's last refusal asked for. */
    private double loosest = Double.POSITIVE_INFINITY;

    /** The regularisation starts as strong as the tolerance allows, since it makes the system easier to solve. */
    NewtonControl(Embedding point, double tolerance, boolean mayHoldMu) {
        this.point = point;
        this.mayHoldMu = mayHoldMu;
        this.rootOfColumns = Math.sqrt(point.lp.a.columns + 1.0);
        double firstRho = Math.min(tolerance / EARLY, RHO);
        this.rho = new ProximalTerm(firstRho, firstRho);
        this.primalPerPace = Math.max(point.measures.primalResidual(), LEAST_FIRST_RESIDUAL) / pace();
        this.dualPerPace = Math.max(point.measures.dualResidual(), LEAST_FIRST_RESIDUAL) / pace();
    }

    /** Returns what the quotient's residuals are proportional to. */
    private double pace() {
        return point.mu * point.tau;
    }

    /** Factors, and returns Newton's direction towards {@code sigma mu} if there is one. */
    Optional<Direction> direction(double sigma) {
        Measures now = point.measures;
        double primalLag = lag(now.primalResidual(), now.values(), primalPerPace);
        double dualLag = lag(now.dualResidual(), now.terms(), dualPerPace);
        // The solve's own error in one residual calls for a stronger term on the other side, since the factor resolves
        // only what exceeds its rounding: rho delta >= epsilon is enough for that.
        if (primalLag > LAG * Math.max(1, dualLag) && isLeftBySolve(now.primalResidual())) {
            rho.strengthen();
        } else {
            rho.follow(dualLag, point.lastStep);
        }
        if (dualLag > LAG * Math.max(1, primalLag) && isLeftBySolve(now.dualResidual())) {
            delta.strengthen();
        } else {
            delta.follow(isLeftBySolve(now.primalResidual()) ? 0 : primalLag, point.lastStep);
        }
        // A dual residual above the least reduced costs would give them wrong signs, so mu waits for it.
        double held = mayHoldMu && dualLag > LAG && rho.strength() > ROUNDING * ROUNDING
                ? Math.max(sigma, HELD_SIGMA)
                : sigma;
        Optional<Direction> newton = solve(held, 1 - sigma);
        boolean spoils = point.solveError > WORST_SOLVE * Math.max(tolerance(), now.primalResidual());
        return spoils && rho.strengthen() ? solve(held, 1 - sigma) : newton;
    }

    private boolean isLeftBySolve(double residual) {
        return residual < WORST_SOLVE * point.solveError;
    }

    /** Returns a residual over what mu predicts, or 0 if it is only the rounding of its terms. */
    private double lag(double residual, double terms, double perPace) {
        return residual > ROUNDING * terms ? residual / (perPace * pace()) : 0;
    }

    private Optional<Direction> solve(double sigma, double eta) {
        if (!point.iterate.factor(regularisation())) {
            return Optional.empty();
        }
        return Optional.of(point.newton(sigma, eta, tolerance()))
                .filter(newton -> Double.isFinite(point.solveError + newton.tau()));
    }

    private Regularisation regularisation() {
        double value = Math.max(1, point.measures.values() / rootOfColumns);
        double terms = point.measures.terms() / rootOfColumns + ROUNDING * ROUNDING;
        return new Regularisation(
                rho.strength(),
                terms,
                TYPICAL_VALUE * value,
                FREE_PRODUCT * point.mu,
                delta.strength() * value / terms);
    }

    double tolerance() {
        return Math.min(loosest, Math.max(SOLVE_FRACTION * primalPerPace * pace(), Math.ulp(point.measures.values())));
    }

    /** After the check has refused a point whose products are small enough, asks for the accuracy that it lacked. */
    void steer(PointErrors errors, double tolerance) {
        // A border's equations are dual ones, so a solve's error may show in either residual.
        loosest = tolerance() * Math.min(1, tolerance / (EARLY * Math.max(errors.primal(), errors.dual())));
    }
}
