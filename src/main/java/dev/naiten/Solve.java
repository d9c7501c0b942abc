package dev.naiten;

import dev.naiten.internal.core.Claim;
import dev.naiten.internal.core.Lp;
import dev.naiten.internal.core.SolveFailure;
import dev.naiten.internal.core.Stopped;
import dev.naiten.internal.newton.PlanCache;
import dev.naiten.internal.verify.Verifier;
import dev.naiten.model.Model;
import java.util.Optional;
import java.util.function.Consumer;

/** One solve: runs a search, completes its verdict, and turns every way of ending into a {@link Solution}. */
final class Solve {
    static final String OUT_OF_MEMORY = "the Java heap is too small for this model; raise it with -Xmx";

    private final Model model;
    private final Resources resources;
    private Referee referee;

    Solve(Model model, Options options, Consumer<Progress> listener, PlanCache plans) {
        this.model = model;
        this.resources = new Resources(options, model.sense(), listener, plans);
    }

    Solution run(Search search) {
        try (resources) {
            return decide(search);
        } catch (Stopped stop) {
            return withoutVerdict(Status.valueOf(stop.reason().name()), "");
        } catch (SolveFailure failure) {
            return withoutVerdict(Status.ERROR, failure.getMessage());
        } catch (OutOfMemoryError e) {
            return withoutVerdict(Status.ERROR, OUT_OF_MEMORY);
        }
    }

    private Solution decide(Search search) {
        resources.budget.check();
        Optional<String> crossed = Verifier.crossedBounds(model);
        if (crossed.isPresent()) {
            return solution(
                    Status.INFEASIBLE, crossed.get(), noEvidence().withRay(new double[model.constraintCount()], 0));
        }
        Lp lp = Lp.of(model);
        referee = refereeFor(model);
        search.run(lp, referee, resources);
        if (referee.accepted() instanceof Claim.Optimum) {
            if (resources.options.partition() && resources.partition(model) == null) {
                resources.note("there is no partition, because this optimum was not reached along the central path");
            }
            if (resources.options.vertex() && referee.basis() == null) {
                CrossoverRun.fromOptimum(lp, referee, resources);
            }
            return solution(Status.OPTIMAL, "", referee.evidence());
        }
        if (referee.accepted() instanceof Claim.FarkasRay) {
            return solution(Status.INFEASIBLE, "", referee.evidence());
        }
        if (referee.accepted() instanceof Claim.PrimalRay) {
            return settleUnboundedness(search);
        }
        return withoutVerdict(Status.INACCURATE, "the method stalled, and nothing that it found passed the check");
    }

    /** A ray of descent proves nothing until some point is feasible, so solve again without costs. */
    private Solution settleUnboundedness(Search search) {
        Model costless = model.toBuilder()
                .costs(new double[model.variableCount()])
                .constant(0)
                .build();
        Referee feasibility = refereeFor(costless);
        search.run(Lp.of(costless), feasibility, resources);
        if (feasibility.accepted() instanceof Claim.Optimum) {
            return solution(Status.UNBOUNDED, "", referee.withRay(feasibility.evidence()));
        }
        if (feasibility.accepted() instanceof Claim.FarkasRay) {
            return solution(Status.INFEASIBLE, "", feasibility.evidence());
        }
        return withoutVerdict(Status.INACCURATE, "the model is infeasible or unbounded, but neither could be proved");
    }

    private Referee refereeFor(Model judged) {
        return new Referee(judged, resources.options.tolerance(), resources.stopwatch);
    }

    private Solution withoutVerdict(Status status, String message) {
        return solution(status, message, referee == null ? noEvidence() : referee.evidence());
    }

    private Evidence noEvidence() {
        return Evidence.none(model.constraintCount(), model.variableCount());
    }

    private Solution solution(Status status, String message, Evidence evidence) {
        return new Solution(
                model,
                status,
                message,
                evidence,
                status == Status.OPTIMAL ? referee.basis() : null,
                status == Status.OPTIMAL ? resources.partition(model) : null,
                resources.effort());
    }
}
