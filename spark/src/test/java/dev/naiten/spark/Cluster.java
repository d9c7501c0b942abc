package dev.naiten.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.spark.sql.SparkSession;

/** Real Spark on the loopback address: two executor JVMs, each with one core and told that it has one GPU. */
final class Cluster {
    static final int EXECUTORS = 2;
    static final int GPU = 3;
    static final Map<String, String> PRIVATE_AND_QUIET = Map.of(
            "spark.driver.host", "127.0.0.1",
            "spark.driver.bindAddress", "127.0.0.1",
            "spark.ui.enabled", "false",
            "spark.master.rest.enabled", "false");

    private Cluster() {}

    static SparkSession start() throws IOException {
        // A worker needs this folder to exist, but the executors get their classes from our class path.
        Path home = Path.of(System.getenv("SPARK_HOME"));
        Files.createDirectories(home.resolve("jars"));
        Path discovery = Files.writeString(
                home.resolve("gpus"), "#!/bin/sh\necho '{\"name\": \"gpu\", \"addresses\": [\"" + GPU + "\"]}'\n");
        assertThat(discovery.toFile().setExecutable(true)).isTrue();

        SparkSession.Builder builder = SparkSession.builder().master("local-cluster[" + EXECUTORS + ",1,1024]");
        PRIVATE_AND_QUIET.forEach(builder::config);
        return builder.config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
                .config("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
                .config("spark.sql.warehouse.dir", home.resolve("warehouse").toString())
                .config("spark.worker.resource.gpu.discoveryScript", discovery.toString())
                .config("spark.worker.resource.gpu.amount", 1)
                .config("spark.executor.resource.gpu.amount", 1)
                .config("spark.task.resource.gpu.amount", 1)
                .getOrCreate();
    }
}
