package dev.naiten.internal.linalg.kkt;

import static dev.naiten.internal.linalg.kkt.KktParameters.MOST_ROUNDS;
import static dev.naiten.internal.linalg.kkt.KktParameters.MOST_SLOW_ROUNDS;
import static dev.naiten.internal.linalg.kkt.KktParameters.SLOW;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * Iterative refinement of a {@link ReducedSystem}'s solution by generalised conjugate residuals. The image of each
 * correction is made orthogonal to the earlier ones, so the residual never grows, and a few bad pivots cost a few
 * rounds.
 *
 * <p>x is updated by its own small steps. Forming it afresh from y would bring back the rounding of Theta's largest
 * entries. Those steps are not kept, since x is long: each is formed again from its own u once its weight is known.
 */
final class Refinement<V> {
    /** A solve with the factor, and a change of the residual: that of all solves so far, with these weights. */
    private record Correction<V>(V u, V image, V weights) {
        List<V> combination() {
            return List.of(image, weights);
        }
    }

    /** The step of x for one correction's u, the weights of the whole change, and the corrections made so far. */
    private record Scratch<V>(V step, V totals, List<Correction<V>> corrections) {}

    private final Kernels<V> kernels;
    private final ReducedSolver<V> solver;
    private final int size;
    private final Supplier<Scratch<V>> scratch;
    private final double[] imageSquared = new double[MOST_ROUNDS];
    private final double[] weights = new double[MOST_ROUNDS];

    Refinement(Kernels<V> kernels, ReducedSolver<V> solver, int size, int columns) {
        this.kernels = kernels;
        this.solver = solver;
        this.size = size;
        this.scratch = kernels.scratch(
                () -> new Scratch<>(kernels.allocate(columns), kernels.allocate(MOST_ROUNDS), new ArrayList<>()));
    }

    /** Turns the right-hand side of x and {@code u = (y, x_B)} into their residual, and returns its norm. */
    double residual(V x, V u, V side) {
        subtractImage(x, u, side);
        return Math.sqrt(kernels.dot(side, side));
    }

    /** Improves them, given that residual and its norm, and returns the norm that is left. */
    double improve(V x, V u, V residual, double norm, double tolerance) {
        if (!(norm > tolerance)) {
            return norm;
        }
        Scratch<V> own = scratch.get();
        kernels.clear(own.totals);
        double error = norm;
        int rounds = 0;
        for (int slow = 0; slow < MOST_SLOW_ROUNDS && error > tolerance && hasRoom(own, rounds); rounds++) {
            findCorrection(own, rounds, residual);
            if (!(imageSquared[rounds] > 0 && imageSquared[rounds] < Double.POSITIVE_INFINITY)) {
                apply(own, rounds, false, x, u);
                return error;
            }
            kernels.subtractProjection(
                    List.of(residual, own.totals), own.corrections.get(rounds).combination(), imageSquared[rounds]);
            double before = error;
            error = Math.sqrt(kernels.dot(residual, residual));
            slow = error > SLOW * before ? slow + 1 : 0;
        }
        apply(own, rounds, true, x, u);
        return error;
    }

    /** Each round keeps two vectors. Fewer rounds only leave a larger error, so a full heap ends them, not the solve. */
    private boolean hasRoom(Scratch<V> own, int round) {
        if (round == own.corrections.size() && round < MOST_ROUNDS) {
            try {
                own.corrections.add(new Correction<>(
                        kernels.allocate(size), kernels.allocate(size), kernels.allocate(MOST_ROUNDS)));
            } catch (OutOfMemoryError full) {
                if (round == 0) {
                    throw full;
                }
            }
        }
        return round < own.corrections.size();
    }

    private void findCorrection(Scratch<V> own, int round, V residual) {
        Correction<V> next = own.corrections.get(round);
        Arrays.setAll(weights, k -> k == round ? 1 : 0);
        kernels.upload(weights, next.weights, 0, MOST_ROUNDS);
        kernels.copy(residual, next.u);
        solver.solve(List.of(next.u));
        formStep(own, next);
        kernels.clear(next.image);
        subtractImage(own.step, next.u, next.image);
        for (int k = 0; k < round; k++) {
            kernels.subtractProjection(
                    next.combination(), own.corrections.get(k).combination(), imageSquared[k]);
        }
        imageSquared[round] = kernels.dot(next.image, next.image);
    }

    private void formStep(Scratch<V> own, Correction<V> correction) {
        kernels.clear(own.step);
        kernels.substitute(correction.u, own.step);
    }

    /** Adds the weighted corrections of some rounds, the last first, whose step may still be at hand. */
    private void apply(Scratch<V> own, int rounds, boolean hasLastStep, V x, V u) {
        kernels.download(own.totals, 0, weights, MOST_ROUNDS);
        for (int k = rounds - 1; k >= 0; k--) {
            if (k < rounds - 1 || !hasLastStep) {
                formStep(own, own.corrections.get(k));
            }
            kernels.axpy(weights[k], own.step, x);
            kernels.axpy(weights[k], own.corrections.get(k).u, u);
        }
    }

    private void subtractImage(V x, V u, V side) {
        kernels.subtractSparse(side, x, side);
        kernels.subtractBorder(u, side);
    }
}
