package org.snapnmf.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, through SparkSubmit, on a real cluster: of Spark 4, or of 3.5 with -Dsnapnmf.spark=V3. */
class StandaloneClusterIT {

    @TempDir
    Path folder;

    @Test
    void aKilledExecutorChangesNoBit() throws IOException, InterruptedException {
        Spark spark = Spark.valueOf(System.getProperty("snapnmf.spark", "V4"));
        List<Path> inputs = Scenes.write(folder.resolve("in"), 480, 400);
        // Spark has its own zstd-jni, and the jar has none.
        Path packed = folder.resolve(inputs.get(0).getFileName());
        Scenes.gdal("gdal_translate -q -co COMPRESS=ZSTD", inputs.get(0), packed);
        List<Object> call = List.of("despeckle", packed, inputs.subList(1, inputs.size()));
        Path out = folder.resolve("out");
        Path log = folder.resolve("driver.log");

        try (StandaloneCluster cluster = new StandaloneCluster()) {
            cluster.start(spark, folder, worker -> List.of());
            Process driver = spark.submit(
                    log,
                    Spark.QUICK_START,
                    cluster.options(2),
                    List.of("--conf", "spark.executor.extraJavaOptions=" + String.join(" ", Spark.QUICK_START)),
                    List.of(Spark.JAR, "--tile-size", 50, call, "-o", out));
            try {
                Spark.await(driver, log, "Starting task");
                Spark.await(driver, executorLog(), "Finished task");
                assertThat(cluster.worker(0).children().toList())
                        .singleElement()
                        .matches(ProcessHandle::destroyForcibly);
                assertThat(out.resolve("mosaic.vrt")).doesNotExist();
                assertThat(Spark.finish(driver, log)).contains("Lost executor", "74 with data and 6 without");
            } finally {
                driver.destroyForcibly();
            }
        }
        Call.plain(call, "-o", folder.resolve("single.tif")).assertDone();
        Scenes.assertSameBits(out, folder.resolve("single.tif"));
    }

    private Path executorLog() throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("worker0"))) {
            return files.filter(file -> file.endsWith("stderr")).findFirst().orElseThrow();
        }
    }
}
