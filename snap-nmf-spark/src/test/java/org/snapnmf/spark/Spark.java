package org.snapnmf.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A Spark that the build has copied from Maven Central. Its processes listen on the loopback address alone. */
enum Spark {
    V3("spark-3.5", "2.12"),
    V4("spark-4", "2.13");

    static final String LOOPBACK = "127.0.0.1";

    static final Path JAR = Path.of("target/snap-nmf-spark.jar").toAbsolutePath();

    /** For processes that do too little to gain from Java's second compiler. */
    static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    private static final int MINUTES = 5;

    private final Path home;
    private final String scala;

    Spark(String module, String scala) {
        this.home = Path.of(module, "target").toAbsolutePath();
        this.scala = scala;
    }

    /** Starts Java on this Spark, with all that it prints going to the log. */
    Process java(Path log, List<String> prefix, Object... arguments) throws IOException {
        List<String> command = Call.words(
                prefix,
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "@spark-4/java-options",
                "-cp",
                home.resolve("jars") + "/*:" + Path.of("target/test-classes").toAbsolutePath(),
                List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME", home.toString(),
                        "SPARK_SCALA_VERSION", scala,
                        "SPARK_LOCAL_IP", LOOPBACK,
                        "SPARK_LOCAL_HOSTNAME", LOOPBACK,
                        "SPARK_LOCAL_DIRS", log.getParent().toString()));
        return builder.start();
    }

    /** Starts Spark's own SparkSubmit, which is what its script spark-submit runs. */
    Process submit(Path log, List<String> javaOptions, Object... arguments) throws IOException {
        return java(
                log,
                List.of(),
                javaOptions,
                "org.apache.spark.deploy.SparkSubmit",
                "--conf",
                "spark.ui.enabled=false",
                List.of(arguments));
    }

    /** Waits for a process to end well, and gives its log. */
    static String finish(Process process, Path log) throws IOException, InterruptedException {
        try {
            boolean ended = process.waitFor(MINUTES, TimeUnit.MINUTES);
            String printed = Files.readString(log);
            assertThat(ended && process.exitValue() == 0).as(printed).isTrue();
            return printed;
        } finally {
            process.destroyForcibly();
        }
    }

    /** Waits for a line of a running process's log that holds the text, and gives what follows it. */
    static String await(Process process, Path log, String text) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(MINUTES);
        while (true) {
            String printed = Files.exists(log) ? Files.readString(log) : "";
            int at = printed.indexOf(text);
            if (at >= 0 && printed.indexOf('\n', at) >= 0) {
                return printed.substring(at + text.length(), printed.indexOf('\n', at));
            }
            assertThat(process.isAlive() && System.nanoTime() < deadline)
                    .as(printed)
                    .isTrue();
            Thread.sleep(20);
        }
    }
}
