package org.snapnmf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapnmf.cli.geotiff.Rasters;
import org.snapnmf.cli.geotiff.RawTiff;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;

/** The launcher in the layout of the release, and what only a process of its own can show: kills and limits. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class LauncherTest {

    private static final Path SCRIPT = Path.of("../snap-nmf");

    @TempDir
    static Path shared;

    private static Path release;

    @TempDir
    Path folder;

    /** The jar is not packaged before the tests, so one that points at their class path takes its place. */
    @BeforeAll
    static void unpack() throws IOException {
        release = Files.createDirectories(shared.resolve("a release/lib")).getParent();
        Files.copy(SCRIPT, release.resolve("snap-nmf"), StandardCopyOption.COPY_ATTRIBUTES);
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Main.class.getName());
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toUri().toASCIIString())
                .collect(Collectors.joining(" "));
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classPath);
        new JarOutputStream(Files.newOutputStream(release.resolve("lib/snap-nmf-cli.jar")), manifest).close();
    }

    @BeforeEach
    void writeFiles() throws IOException {
        Rasters.write(folder.resolve("in.tif"), new SimulatedStack(200, 100, 4, 1, 1, Speckle.gamma(4)));
        Files.writeString(folder.resolve("out.tif"), "earlier");
    }

    @Test
    void worksThroughLinksWithAccentsInTheCLocale() throws IOException {
        Cli call = shell("""
                e=$(printf 'd\\303\\251j\\303\\240 vu') && mkdir "$e" && cd "$e" && mv ../in.tif "$e.tif"
                ln -s "$NMF" first && ln -s first second
                LC_ALL=C JAVA_OPTS='-XX:+UseParallelGC -Xmx200m' ./second mois "$e.tif" -o "$e 2.tif" --rank 1
                test -s "$e 2.tif" && cd .. && rm -r "$e"
                """);
        assertThat(call.assertDone().out()).startsWith("Scene:").contains("déjà vu 2.tif");
        assertThat(call.err()).doesNotContain("\r", "Building");
    }

    @Test
    void aWrongJavaHomeIsNamed() throws IOException {
        Cli call = shell("JAVA_HOME=nowhere \"$NMF\" --help");
        assertThat(call.status()).isOne();
        assertThat(call.err()).contains("JAVA_HOME is nowhere");
    }

    @Test
    void aSourceTreeIsBuiltOnceAndAgainAfterAChange() throws IOException {
        for (String module : List.of("snap-nmf-core", "snap-nmf-geotiff", "snap-nmf-cli")) {
            Files.createDirectories(folder.resolve(module + "/src/main"));
            Files.createFile(folder.resolve(module + "/pom.xml"));
        }
        Files.createFile(folder.resolve("pom.xml"));
        Files.copy(SCRIPT, folder.resolve("snap-nmf"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createDirectory(folder.resolve("bin"));
        program("bin/java", "echo ran");
        program("bin/mvn", "echo noise; echo \"$*\" >>builds; sleep 0.2; touch snap-nmf-cli/target/snap-nmf-cli.jar");
        String call = "JAVA_HOME=\"$PWD\" PATH=\"$PWD/bin:$PATH\" ./snap-nmf";

        assertThat(shell(call + " & " + call + "; wait; " + call).assertDone().out())
                .isEqualTo("ran\nran\nran\n");
        assertThat(Files.readAllLines(folder.resolve("builds")))
                .singleElement()
                .asString()
                .contains("-pl snap-nmf-cli -am");

        Path changed = folder.resolve("snap-nmf-geotiff/src/main");
        Files.setLastModifiedTime(changed, FileTime.from(Instant.now().plusSeconds(5)));
        program("bin/mvn", "echo no network; exit 1");
        Cli failed = shell(call);
        assertThat(failed.status()).isOne();
        assertThat(failed.err()).contains("no network", "The build failed");
    }

    @Test
    void aFullDiskLeavesTheEarlierResult() throws IOException {
        Cli call = shell("\"$NMF\" -V >/dev/null; ulimit -f 40; \"$NMF\" mois in.tif -o out.tif --overwrite --rank 1");
        assertThat(call.status()).isOne();
        assertThat(call.err()).contains("Error: Cannot write out.tif").doesNotContain("\tat ");
        assertThat(folder.resolve("out.tif")).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.tif", "out.tif");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aKillWhileWritingLeavesTheEarlierResult(boolean forcibly) throws IOException, InterruptedException {
        Rasters.write(folder.resolve("in.tif"), new SimulatedStack(1024, 512, 3, 1, 1, Speckle.gamma(4)));
        Process process = start("exec \"$NMF\" mois in.tif -o out.tif --overwrite --rank 1 --sample-size 100"
                + " --threads 1 --compress --output-noise --output-change --output-reconstruction");
        try {
            while (process.isAlive() && folder.toFile().listFiles(LauncherTest::isPartlyWritten).length == 0) {
                Thread.sleep(2);
            }
        } finally {
            if (forcibly) {
                process.destroyForcibly();
            } else {
                process.destroy();
            }
        }
        int status = process.waitFor();
        assumeTrue(status != 0, "The run ended before the signal came.");
        assertThat(status).isEqualTo(forcibly ? 137 : 143);
        assertThat(folder.resolve("out.tif")).hasContent("earlier");
        assertThat(folder.toFile().list()).hasSize(forcibly ? 3 : 2);
    }

    @Test
    void whatDoesNotFitInASmallHeapIsRefused() throws IOException {
        grow(new RawTiff(4, 4, 1).claim(273, 4, 200_000_000).write(folder.resolve("claims.tif")));
        grow(new RawTiff(4, 4, 4)
                .longs(256, 8000)
                .longs(257, 8000)
                .longs(279, 1_024_000_000)
                .write(folder.resolve("large.tif")));
        String call = "JAVA_OPTS=-Xmx512m \"$NMF\" mois -o new.tif ";
        shell(call + "claims.tif").assertRefused("claims.tif", "header");
        shell(call + "large.tif --sample-size 0").assertRefused("--sample-size", "JAVA_OPTS=-Xmx");
    }

    private static boolean isPartlyWritten(File file) {
        return file.getName().endsWith(".part") && file.length() > 0;
    }

    /** To over a gigabyte, with a hole that takes no space. */
    private static void grow(Path file) throws IOException {
        try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
            open.setLength(1_100_000_000);
        }
    }

    private void program(String name, String script) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + script + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private Cli shell(String script) throws IOException {
        int status = start(script).onExit().join().exitValue();
        return new Cli(status, printed("out"), printed("err"));
    }

    private static String printed(String stream) throws IOException {
        return new String(Files.readAllBytes(shared.resolve(stream)), StandardCharsets.UTF_8);
    }

    private Process start(String script) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("sh", "-ec", script)
                .directory(folder.toFile())
                .redirectOutput(shared.resolve("out").toFile())
                .redirectError(shared.resolve("err").toFile());
        builder.environment().put("NMF", release.resolve("snap-nmf").toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        return builder.start();
    }
}
