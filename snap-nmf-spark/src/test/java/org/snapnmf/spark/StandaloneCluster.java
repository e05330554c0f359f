package org.snapnmf.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Spark's standalone master and two workers of one core, each a process of its own. */
final class StandaloneCluster implements AutoCloseable {

    private final List<Process> processes = new ArrayList<>();
    private String url;

    /** @param workerPrefix the words before the Java command of worker 0 or 1 */
    void start(Spark spark, Path folder, IntFunction<List<String>> workerPrefix)
            throws IOException, InterruptedException {
        Path log = folder.resolve("master.log");
        processes.add(spark.java(log, List.of(), Spark.QUICK_START, Daemon.class.getName()));
        url = "spark://" + Spark.LOOPBACK + ":" + Spark.await(processes.get(0), log, Daemon.READY);
        for (int i = 0; i < 2; i++) {
            Path work = folder.resolve("worker" + i);
            processes.add(spark.java(
                    Path.of(work + ".log"),
                    workerPrefix.apply(i),
                    Spark.QUICK_START,
                    Daemon.class.getName(),
                    url,
                    work));
        }
        for (int i = 0; i < 2; i++) {
            Spark.await(worker(i), folder.resolve("worker" + i + ".log"), Daemon.READY);
        }
    }

    Process worker(int number) {
        return processes.get(1 + number);
    }

    /** SparkSubmit's options for a job that starts when this many executors have joined. */
    List<String> options(int executors) {
        return Call.words(
                List.of("--master", url, "--total-executor-cores", executors),
                List.of("--conf", "spark.scheduler.minRegisteredResourcesRatio=1"),
                List.of("--conf", "spark.scheduler.maxRegisteredResourcesWaitingTime=300s"));
    }

    @Override
    public void close() {
        for (Process process : processes) {
            List<ProcessHandle> executors = process.descendants().toList();
            process.destroyForcibly().onExit().join();
            executors.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
