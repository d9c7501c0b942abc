package dev.naiten.benchmarks.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.naiten.Solver;
import dev.naiten.benchmarks.models.ModelSource;
import dev.naiten.model.Model;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** The program in a {@link Worker}'s JVM. Its arguments are the solver, the time limit and the number of threads. */
public final class JavaWorker {
    private JavaWorker() {}

    public static void main(String[] arguments) throws IOException {
        boolean ojAlgo = Contender.valueOf(arguments[0]) == Contender.OJALGO;
        var limits = new Limits(Double.parseDouble(arguments[1]), Integer.parseInt(arguments[2]));
        Solver solver = Solver.create(limits.options());
        var requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            Model model = new ModelSource(line).load();
            Answer answer = ojAlgo ? OjAlgo.solve(model, limits) : Answer.of(solver.solve(model));
            System.out.println(answer.toLine());
        }
    }
}
