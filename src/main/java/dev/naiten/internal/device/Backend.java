package dev.naiten.internal.device;

import dev.naiten.internal.core.Budget;
import dev.naiten.internal.core.SolveFailure;
import dev.naiten.internal.core.SparseMatrix;
import dev.naiten.internal.core.Stopwatch;
import dev.naiten.internal.core.Stopwatch.Stage;
import dev.naiten.internal.core.Workers;
import dev.naiten.internal.cpu.CpuKernels;
import dev.naiten.internal.newton.NewtonSystem;
import dev.naiten.internal.newton.NormalEquations;
import dev.naiten.internal.newton.PlanCache;
import dev.naiten.internal.newton.Planner.DenseColumns;
import dev.naiten.internal.newton.SystemPlan;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/** Opens the Newton systems of one solve where the user asked for them, and remembers what really ran. */
public final class Backend implements NewtonSystem.Factory {
    /** The devices, which match the public ones by name. */
    public enum Processor {
        AUTO,
        CPU,
        CUDA
    }

    /** The CPU factorisations, which match the public ones by name. */
    public enum Factorizer {
        AUTO,
        SUPERNODAL,
        EJML
    }

    /** What the user asked for. */
    public record Request(Processor processor, int gpu, Factorizer factorizer) {}

    private final Request request;
    private final PlanCache plans;
    private final Workers workers;
    private final Budget budget;
    private final Stopwatch stopwatch;
    private final Set<String> notes = new LinkedHashSet<>();
    private Factorizer factorizerUsed;

    public Backend(Request request, PlanCache plans, Workers workers, Budget budget, Stopwatch stopwatch) {
        this.request = request;
        this.plans = plans;
        this.workers = workers;
        this.budget = budget;
        this.stopwatch = stopwatch;
    }

    /** Throws {@link SolveFailure} if a device was demanded and cannot be used. */
    public void requireDevice() {
        if (request.processor() == Processor.CUDA) {
            throw new SolveFailure("this build has no CUDA back end");
        }
    }

    @Override
    public NewtonSystem open(SparseMatrix a, boolean careful) {
        Stage caller = stopwatch.enter(Stage.ANALYSE);
        NewtonSystem system = onCpu(a, careful);
        stopwatch.enter(caller);
        return system;
    }

    private NewtonSystem onCpu(SparseMatrix a, boolean careful) {
        boolean ejml = request.factorizer() == Factorizer.EJML;
        DenseColumns treatment = ejml ? DenseColumns.LOW_RANK : DenseColumns.BORDER;
        SystemPlan plan = plans.plan(a, careful ? DenseColumns.MULTIPLY_OUT : treatment, workers, budget);
        factorizerUsed = ejml ? Factorizer.EJML : Factorizer.SUPERNODAL;
        CpuKernels kernels = ejml
                ? CpuKernels.ejml(a, plan, workers, budget)
                : CpuKernels.supernodal(a, plan, workers, budget, notes::add);
        return new NormalEquations<>(kernels, a, plan, budget, stopwatch);
    }

    public Processor processorUsed() {
        return Processor.CPU;
    }

    public Optional<Factorizer> factorizerUsed() {
        return Optional.ofNullable(factorizerUsed);
    }

    public Set<String> notes() {
        return notes;
    }
}
