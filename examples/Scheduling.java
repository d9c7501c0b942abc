package examples;

import dev.naiten.Solution;
import dev.naiten.Solver;
import dev.naiten.model.Expression;
import dev.naiten.model.Model;
import dev.naiten.model.Piecewise;
import dev.naiten.model.Variable;
import java.util.HashMap;
import java.util.List;

/** Finishes a project by its deadline at the least cost, when each day saved on a task costs more than the last. */
public final class Scheduling {
    private record Task(String name, double days, double firstDaySaved, double secondDaySaved, List<String> after) {}

    private static final double DEADLINE = 14;
    private static final List<Task> TASKS = List.of(
            new Task("design", 5, 300, 700, List.of()),
            new Task("frame", 8, 200, 450, List.of("design")),
            new Task("wiring", 7, 150, 400, List.of("design")),
            new Task("finish", 4, 500, 900, List.of("frame", "wiring")));

    private Scheduling() {}

    public static void main(String[] args) {
        var lp = Model.builder("project");
        var ends = new HashMap<String, Expression>();
        Expression extra = Expression.constant(0);
        for (Task task : TASKS) {
            Variable start = lp.variable(task.name() + " start");
            Variable saved = lp.variable(task.name() + " saved");
            for (String earlier : task.after()) {
                lp.constraint(task.name() + " after " + earlier)
                        .add(start.minus(ends.get(earlier)))
                        .atLeast(0);
            }
            ends.put(task.name(), start.plus(task.days()).minus(saved));
            double[] costs = {0, task.firstDaySaved(), task.firstDaySaved() + task.secondDaySaved()};
            extra = extra.plus(Piecewise.convex(lp, task.name() + " cost", saved, new double[] {0, 1, 2}, costs));
        }
        lp.constraint("deadline").add(ends.get("finish")).atMost(DEADLINE);

        Solution best = Solver.create().solve(lp.minimize(extra).build());

        System.out.printf("%s at %.0f extra%n", best.status(), best.objective());
        for (Task task : TASKS) {
            System.out.printf(
                    "%s ends on day %.0f%n", task.name(), ends.get(task.name()).valueAt(best::value));
        }
    }
}
