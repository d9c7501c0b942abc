package dev.naiten.benchmarks.jmh;

import dev.naiten.Solution;
import dev.naiten.Solver;
import dev.naiten.model.Model;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A whole solve, from presolve to the check of the answer, on any device. */
public class SolverBenchmark extends OnModel {
    @Param("CPU")
    public Backend device;

    private Solver solver;
    private Model lp;

    @Setup
    public void prepare() throws IOException {
        solver = Solver.create(device.options().withThreads(threads));
        lp = load();
    }

    @Benchmark
    public Solution solve() {
        Solution solution = solver.solve(lp);
        if (!solution.status().isVerdict()) {
            throw new IllegalStateException("the solve ended " + solution.status() + ": " + solution.message());
        }
        return solution;
    }
}
