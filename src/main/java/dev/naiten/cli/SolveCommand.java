package dev.naiten.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.naiten.Device;
import dev.naiten.Factorization;
import dev.naiten.Method;
import dev.naiten.Options;
import dev.naiten.Phase;
import dev.naiten.Solution;
import dev.naiten.Solver;
import dev.naiten.io.ModelFiles;
import dev.naiten.model.Model;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", mixinStandardHelpOptions = true)
final class SolveCommand implements Callable<Integer> {
    @Parameters(arity = "1..*")
    List<Path> files;

    @Option(names = "--method")
    Method method = Method.LONG_STEP;

    @Option(names = "--device")
    Device device = Device.AUTO;

    @Option(names = "--factorization")
    Factorization factorization = Factorization.AUTO;

    @Option(names = "--threads")
    int threads;

    @Option(names = "--time-limit")
    Double timeLimit;

    @Option(names = "--no-presolve")
    boolean noPresolve;

    @Option(names = "--vertex")
    boolean vertex;

    @Option(names = "--json")
    boolean json;

    @Option(names = "--values")
    boolean values;

    @Override
    public Integer call() throws IOException {
        Options options = Options.defaults()
                .withMethod(method)
                .withDevice(device)
                .withFactorization(factorization)
                .withThreads(threads)
                .withVertex(vertex)
                .withPresolve(!noPresolve);
        if (timeLimit != null) {
            options = options.withTimeLimit(Duration.ofNanos((long) (timeLimit * 1e9)));
        }
        Solver solver = json ? Solver.create(options) : Solver.create(options).withListener(System.err::println);
        JsonFactory factory = new JsonFactory();
        for (Path file : files) {
            JsonGenerator out = factory.createGenerator(System.out);
            out.writeStartObject();
            out.writeStringField("file", file.toString());
            try {
                long start = System.nanoTime();
                Model model = ModelFiles.read(file);
                out.writeNumberField("read_seconds", (System.nanoTime() - start) / 1e9);
                write(solver.solve(model), out);
            } catch (IOException | RuntimeException e) {
                out.writeStringField("status", e instanceof IOException ? "invalid_input" : "error");
                out.writeStringField("message", e + " at " + e.getStackTrace()[0]);
            }
            out.writeEndObject();
            out.writeRaw('\n');
            out.flush();
        }
        return 0;
    }

    private void write(Solution solution, JsonGenerator out) throws IOException {
        out.writeStringField("status", word(solution.status()));
        out.writeStringField("message", solution.message());
        number(out, "objective", solution.objective());
        out.writeNumberField("iterations", solution.iterations());
        number(out, "solve_seconds", solution.seconds());
        out.writeStringField("device", word(solution.device()));
        out.writeObjectFieldStart("phase_seconds");
        for (Phase phase : Phase.values()) {
            number(out, word(phase), solution.seconds(phase));
        }
        out.writeEndObject();
        if (!values) {
            return;
        }
        Model model = solution.model();
        double[] x = solution.values();
        double[] z = solution.reducedCosts();
        double[] ray = solution.primalRay().orElse(null);
        out.writeArrayFieldStart("columns");
        for (int j = 0; j < x.length; j++) {
            out.writeStartObject();
            out.writeStringField("name", model.variableName(j));
            number(out, "value", x[j]);
            number(out, "reduced_cost", z[j]);
            if (ray != null) {
                number(out, "ray", ray[j]);
            }
            if (solution.basis().isPresent()) {
                out.writeStringField(
                        "basis", word(solution.basis().get().variables().get(j)));
            }
            out.writeEndObject();
        }
        out.writeEndArray();
        x = solution.activities();
        z = solution.duals();
        ray = solution.farkasRay().orElse(null);
        out.writeArrayFieldStart("rows");
        for (int i = 0; i < x.length; i++) {
            out.writeStartObject();
            out.writeStringField("name", model.constraintName(i));
            number(out, "activity", x[i]);
            number(out, "dual", z[i]);
            if (ray != null) {
                number(out, "ray", ray[i]);
            }
            if (solution.basis().isPresent()) {
                out.writeStringField(
                        "basis", word(solution.basis().get().constraints().get(i)));
            }
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private static void number(JsonGenerator out, String key, double value) throws IOException {
        if (Double.isFinite(value)) {
            out.writeNumberField(key, value);
        } else {
            out.writeNullField(key);
        }
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
