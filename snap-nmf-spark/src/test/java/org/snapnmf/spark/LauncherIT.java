package org.snapnmf.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code snap-nmf spark} with its embedded Spark, and the jar that it runs. */
class LauncherIT {

    private static final Path SCRIPT = Path.of("../snap-nmf").toAbsolutePath();

    @TempDir
    Path folder;

    @Test
    void runsOnThisMachineWithoutSparksLog() throws IOException, InterruptedException {
        List<Object> call = List.of("geonmf", Scenes.write(folder.resolve("in"), 260, 200), "--cluster-count", 4);
        Call plain = Call.plain(call, "-o", folder.resolve("single.tif")).assertDone();
        String printed = Spark.finish(start(SCRIPT, "spark", "--tile-size", 100, call, "-o", "out"), log());
        assertThat(printed).startsWith(plain.err() + plain.findings()).contains("out/mosaic.vrt");
        Scenes.assertSameBits(folder.resolve("out"), folder.resolve("single.tif"));
    }

    @Test
    void theMasterReachesSpark() throws IOException, InterruptedException {
        List<Path> inputs = Scenes.write(folder.resolve("in"), 260, 200);
        assertThat(start(SCRIPT, "spark", "--master", "local[none]", "change", inputs, "-o", "out")
                        .waitFor())
                .isOne();
        assertThat(log())
                .content()
                .contains("Error: Spark failed", "local[none]")
                .doesNotContain("\tat ");
    }

    @Test
    void aReleaseSaysWhereSparkIs() throws IOException, InterruptedException {
        Files.createFile(Files.createDirectory(folder.resolve("lib")).resolve("snap-nmf-cli.jar"));
        Path script = Files.copy(SCRIPT, folder.resolve("snap-nmf"), StandardCopyOption.COPY_ATTRIBUTES);
        assertThat(start(script, "spark", "--help").waitFor()).isOne();
        assertThat(log()).content().contains("A release has no Spark", "docs/cluster.md");
    }

    @Test
    void theJarHasNoClassThatSparkMayHaveToo() throws IOException {
        try (JarFile jar = new JarFile(Spark.JAR.toFile())) {
            assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
                    .isNotEmpty()
                    .allMatch(name -> name.startsWith("org/snapnmf/"));
        }
    }

    private Path log() {
        return folder.resolve("log");
    }

    private Process start(Object... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Call.words(command))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log().toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("JAVA_OPTS", String.join(" ", Spark.QUICK_START));
        return builder.start();
    }
}
