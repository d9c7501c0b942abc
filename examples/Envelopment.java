package examples;

import dev.naiten.batch.Batch;
import dev.naiten.batch.Outcome;
import dev.naiten.model.Expression;
import dev.naiten.model.Model;
import dev.naiten.model.Variable;
import java.util.List;
import java.util.stream.Stream;

/**
 * Data envelopment analysis, as a batch of one LP for each branch. A branch's efficiency is its output over its input,
 * at the weights that flatter it most while no branch exceeds 1.
 */
public final class Envelopment {
    private record Branch(String name, double staff, double floor, double loans, double accounts) {}

    private static final List<Branch> BRANCHES = List.of(
            new Branch("station", 4, 100, 80, 20),
            new Branch("market", 4, 100, 20, 80),
            new Branch("campus", 8, 200, 80, 80),
            new Branch("airport", 2, 80, 30, 5));

    private Envelopment() {}

    public static void main(String[] args) {
        try (Stream<Outcome<Branch>> outcomes = Batch.create().solve(BRANCHES.stream(), Envelopment::efficiency)) {
            outcomes.forEach(outcome -> System.out.printf(
                    "%s: %.2f%n",
                    outcome.input().name(), outcome.solution().orElseThrow().objective()));
        }
    }

    /** Weights have no scale of their own, so fixing the input at 1 makes the ratio linear. */
    private static Model efficiency(Branch judged) {
        var lp = Model.builder(judged.name());
        Variable staff = lp.variable("staff");
        Variable floor = lp.variable("floor");
        Variable loans = lp.variable("loans");
        Variable accounts = lp.variable("accounts");
        for (Branch branch : BRANCHES) {
            Expression input = staff.times(branch.staff()).plus(branch.floor(), floor);
            Expression output = loans.times(branch.loans()).plus(branch.accounts(), accounts);
            lp.constraint(branch.name()).add(output.minus(input)).atMost(0);
            if (branch.equals(judged)) {
                lp.maximize(output).constraint("scale").add(input).equalTo(1);
            }
        }
        return lp.build();
    }
}
