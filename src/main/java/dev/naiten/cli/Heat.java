package dev.naiten.cli;

import dev.naiten.Solution;
import dev.naiten.Solver;
import dev.naiten.model.Model;

/** One setup's repeated solves of one model. A solve that reaches no verdict is the last, and is the one reported. */
final class Heat {
    private final Setup setup;
    private final Model model;
    private final Solver solver;
    private Solution reported;
    private boolean over;

    Heat(Setup setup, Model model) {
        this.setup = setup;
        this.model = model;
        this.solver = Solver.create(setup.options());
    }

    /** Solves once, and then until the time is used up. */
    void warmUp(double seconds) {
        double used = 0;
        do {
            used += solve().seconds();
        } while (!over && used < seconds);
    }

    void runRound() {
        if (!over) {
            Solution solution = solve();
            if (reported == null || solution.seconds() < reported.seconds()) {
                reported = solution;
            }
        }
    }

    Comparison.Run best(String file) {
        return Comparison.Run.of(file, setup, reported);
    }

    private Solution solve() {
        Solution solution = solver.solve(model);
        over = !setup.timed() || !solution.status().isVerdict();
        if (over) {
            reported = solution;
        }
        return solution;
    }
}
