package org.snapnmf.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.snapnmf.cli.internal.MethodCall;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Workers;

/**
 * One Spark job of one stage, with a task for each tile. It uses Spark's Java API alone, and sends only numbers and
 * text, so one jar serves Scala 2.12 and 2.13 and any serialiser.
 */
final class SparkCluster implements Cluster {

    @Override
    public List<Receipt> run(MethodCall<?> call, TileTask task, TileSource<?> source, List<Integer> tiles) {
        TileTask.SOURCES.put(task.runId(), source);
        SparkConf conf = new SparkConf()
                .setIfMissing("spark.app.name", "snap-nmf " + call.command())
                .setIfMissing("spark.master", "local[" + call.workers().threads() + "]");
        String master = call.flags().get("--master");
        if (!master.isEmpty()) {
            conf.setMaster(master);
        }
        if (!conf.get("spark.master").matches("local(\\[.*)?") && !conf.contains("spark.submit.deployMode")) {
            conf.set("spark.jars", String.join(",", JavaSparkContext.jarOfClass(SparkCluster.class)));
        }
        try (JavaSparkContext spark = new JavaSparkContext(conf)) {
            return spark.parallelize(tiles, tiles.size()).map(new OnExecutor(task)).collect().stream()
                    .map(Receipt::parse)
                    .toList();
        } catch (Exception e) {
            // Spark throws checked exceptions that it does not declare.
            throw explain(e);
        }
    }

    /** A task's own failure where there is one, since it has the command line's message. */
    private static RuntimeException explain(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException || cause instanceof UncheckedIOException) {
                return (RuntimeException) cause;
            }
        }
        String reason = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        return new UncheckedIOException(
                "Spark failed (" + reason
                        + "). The finished tiles are kept: fix the cause, and run the same call again.",
                new IOException(failure));
    }

    private static final class OnExecutor implements Function<Integer, String> {

        private static final long serialVersionUID = 1L;

        private final TileTask task;

        OnExecutor(TileTask task) {
            this.task = task;
        }

        @Override
        public String call(Integer tile) {
            return task.run(tile, Workers.of(TaskContext.get().cpus())).text();
        }
    }
}
