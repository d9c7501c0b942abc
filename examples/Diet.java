package examples;

import dev.naiten.Options;
import dev.naiten.Solution;
import dev.naiten.Solver;
import dev.naiten.model.Constraint;
import dev.naiten.model.Model;
import dev.naiten.model.Variable;

/** The cheapest breakfast that meets two needs, and what one more unit of each need would cost. */
public final class Diet {
    private Diet() {}

    public static void main(String[] args) {
        var lp = Model.builder("diet");
        Variable oats = lp.variable("oats").cost(30);
        Variable milk = lp.variable("milk").cost(16);
        Variable eggs = lp.variable("eggs").cost(60);
        Constraint protein = lp.constraint("protein")
                .add(12, oats)
                .add(4, milk)
                .add(13, eggs)
                .atLeast(32);
        Constraint calcium = lp.constraint("calcium")
                .add(50, oats)
                .add(120, milk)
                .add(55, eggs)
                .atLeast(340);

        Solution best = Solver.create(Options.defaults().withVertex(true)).solve(lp.build());

        System.out.printf("%s at %.2f cents%n", best.status(), best.objective());
        for (Variable food : new Variable[] {oats, milk, eggs}) {
            System.out.printf("%s: %.2f portions%n", food, best.value(food));
        }
        for (Constraint need : new Constraint[] {protein, calcium}) {
            System.out.printf("%s: %.3f cents a unit%n", need, best.dual(need));
        }
    }
}
