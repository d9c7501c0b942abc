package dev.naiten.spark;

import dev.naiten.Solution;
import dev.naiten.Status;
import dev.naiten.batch.Outcome;
import dev.naiten.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/** The DataFrame of results. Its columns are named as the command line's JSON keys are. */
final class Results {
    private static final String SUMMARY = "input STRING, status STRING, message STRING, objective DOUBLE,"
            + " iterations INT, solve_seconds DOUBLE, device STRING";
    private static final String VECTORS = "columns ARRAY<STRUCT<name: STRING, value: DOUBLE, reduced_cost: DOUBLE>>,"
            + " rows ARRAY<STRUCT<name: STRING, activity: DOUBLE, dual: DOUBLE>>";

    private Results() {}

    static StructType schema(boolean values) {
        return StructType.fromDDL(values ? SUMMARY + ", " + VECTORS : SUMMARY);
    }

    /** Numbers that were not checked are null, so that no aggregate takes them in unnoticed. */
    static Row row(Outcome<?> outcome, boolean values) {
        Optional<Solution> solution = outcome.solution();
        Optional<Solution> optimum = solution.filter(found -> found.status() == Status.OPTIMAL);
        var cells = new ArrayList<Object>();
        cells.add(outcome.input() instanceof Model model ? model.name() : String.valueOf(outcome.input()));
        cells.add(word(outcome.status()));
        cells.add(outcome.message());
        cells.add(optimum.map(Solution::objective).orElse(null));
        cells.add(solution.map(Solution::iterations).orElse(null));
        cells.add(solution.map(Solution::seconds).orElse(null));
        cells.add(solution.map(found -> word(found.device())).orElse(null));
        if (values) {
            cells.add(optimum.map(best -> entries(best.model().variableNames(), best.values(), best.reducedCosts()))
                    .orElse(null));
            cells.add(optimum.map(best -> entries(best.model().constraintNames(), best.activities(), best.duals()))
                    .orElse(null));
        }
        return RowFactory.create(cells.toArray());
    }

    private static Row[] entries(List<String> names, double[] primal, double[] dual) {
        var entries = new Row[names.size()];
        Arrays.setAll(entries, k -> RowFactory.create(names.get(k), primal[k], dual[k]));
        return entries;
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
