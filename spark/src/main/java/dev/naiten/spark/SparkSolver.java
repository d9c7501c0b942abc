package dev.naiten.spark;

import dev.naiten.Options;
import dev.naiten.batch.Batch;
import dev.naiten.batch.Loader;
import dev.naiten.batch.Outcome;
import dev.naiten.io.ModelReader;
import dev.naiten.model.Model;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.Iterator;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;

/**
 * Turns a dataset of models, or of anything that leads to a model, into a DataFrame with one row of results for each.
 * A bad model gets a row that says so, and fails no task. Immutable.
 *
 * <p>A task uses the cores and the GPU that Spark assigned to it, and stops when it is killed. Like any DataFrame the
 * results are lazy: cache or write them, or each action solves the models again.
 */
public final class SparkSolver implements Serializable {
    private static final long serialVersionUID = 1L;

    /**
     * A loader that can be sent to the executors.
     *
     * @param <T> the type of the inputs
     */
    @FunctionalInterface
    public interface RemoteLoader<T> extends Loader<T>, Serializable {}

    private final Options options;
    private final boolean values;
    private final boolean relax;

    private SparkSolver(Options options, boolean values, boolean relax) {
        this.options = Objects.requireNonNull(options, "options");
        this.values = values;
        this.relax = relax;
    }

    /** Returns a solver with the default options. */
    public static SparkSolver create() {
        return create(Options.defaults());
    }

    /** Returns a solver with the given options. Their limits hold for each model. */
    public static SparkSolver create(Options options) {
        return new SparkSolver(options, false, false);
    }

    /** Returns the encoder for a dataset of models. */
    public static Encoder<Model> modelEncoder() {
        return Encoders.javaSerialization(Model.class);
    }

    /** Chooses whether the results also hold each variable's value and each constraint's dual. */
    public SparkSolver withValues(boolean values) {
        return new SparkSolver(options, values, relax);
    }

    /** Chooses whether an integer model in a file is read as its LP relaxation, instead of being refused. */
    public SparkSolver withRelaxation(boolean relax) {
        return new SparkSolver(options, values, relax);
    }

    /** Solves models that are already built. The column {@code input} holds their names. */
    public Dataset<Row> solve(Dataset<Model> models) {
        return solve(models, model -> model);
    }

    /** Builds and solves each element's model on an executor. The column {@code input} holds the element as text. */
    public <T> Dataset<Row> solve(Dataset<T> elements, RemoteLoader<T> loader) {
        Objects.requireNonNull(loader, "loader");
        MapPartitionsFunction<T, Row> task = partition -> solvePartition(partition, loader);
        return elements.mapPartitions(task, Encoders.row(Results.schema(values)));
    }

    /** Reads and solves model files on any file system that Spark can open. The column {@code input} holds the paths. */
    public Dataset<Row> solveFiles(Dataset<String> paths) {
        var hadoop = new SerializableConfiguration(
                paths.sparkSession().sparkContext().hadoopConfiguration());
        return solve(paths, path -> read(path, hadoop));
    }

    private Model read(String name, SerializableConfiguration hadoop) throws IOException {
        var path = new Path(name);
        try (InputStream in = path.getFileSystem(hadoop.value()).open(path)) {
            return ModelReader.create().withRelaxation(relax).read(in, name);
        }
    }

    private <T> Iterator<Row> solvePartition(Iterator<T> inputs, Loader<T> loader) {
        TaskContext task = TaskContext.get();
        Stream<Outcome<T>> outcomes =
                Batch.create(Assignment.applyTo(options, task)).solve(inputs, loader);
        KillWatch watch = KillWatch.start(task);
        TaskCompletionListener cleanUp = completed -> {
            watch.stop();
            outcomes.close();
        };
        task.addTaskCompletionListener(cleanUp);
        return outcomes.map(outcome -> Results.row(outcome, values)).iterator();
    }
}
