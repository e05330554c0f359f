package org.snapnmf.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.cli.geotiff.GeoTiffWriter;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;

/** Installs the release in a temporary user folder, and holds real gpt against the command line. */
@EnabledIfEnvironmentVariable(named = "SNAP_HOME", matches = ".*\\S.*", disabledReason = "SNAP_HOME is not set.")
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The release's scripts need a POSIX shell.")
class GptIT {

    private static Release release;
    private static Path userFolder;
    private static String operators;

    @BeforeAll
    static void installAndRunTheCommandLine(@TempDir Path folder) throws Exception {
        release = Release.unpack(folder);
        userFolder = Files.createDirectory(folder.resolve("user"));
        release.run("install-gpt", userFolder.toString()).succeeded();
        operators = gpt("-h").succeeded();

        // Wider than one tile of SNAP's.
        SimulatedStack stack = new SimulatedStack(600, 130, 6, 2, 1, Speckle.gamma(4.4));
        GeoTiffWriter.onMap(32631, 500_000, 6_100_000, 10).write(file("stack.tif"), stack, Workers.all(), Monitor.NONE);
        commandLine("mois stack.tif -o factors.tif --rank 2 --save-model-file model.json");
    }

    private static Path file(String name) {
        return release.home().resolve(name);
    }

    private static void commandLine(String arguments) throws Exception {
        release.run("snap-nmf", arguments.split(" ")).succeeded();
    }

    /** Runs gpt with the words of {@code arguments}, and then with each of {@code more} as it is. */
    private static Release.Outcome gpt(String arguments, String... more) throws Exception {
        List<String> words =
                new ArrayList<>(List.of("-J-Dsnap.userdir=" + userFolder, "-J-Dsnap.versionCheck.interval=NEVER"));
        words.addAll(List.of(arguments.split(" ")));
        words.addAll(List.of(more));
        return release.run(
                Path.of(System.getenv("SNAP_HOME"), "bin", "gpt")
                        .toAbsolutePath()
                        .toString(),
                words);
    }

    private static void assumeOperator(String alias) {
        assumeTrue(operators.contains("  " + alias + " "), "This SNAP has no " + alias + " operator.");
    }

    private static float[] tiffBand(String name, int band) {
        try (GeoTiffRaster raster = GeoTiffRaster.open(file(name))) {
            return raster.read(raster.bounds(), band);
        }
    }

    /** BEAM-DIMAP keeps a band as bare big-endian numbers. */
    private static ByteBuffer dimapBand(String product, String band) throws IOException {
        return ByteBuffer.wrap(Files.readAllBytes(file(product + ".data/" + band + ".img")));
    }

    private static float[] floats(String product, String band) throws IOException {
        ByteBuffer bytes = dimapBand(product, band);
        float[] values = new float[bytes.remaining() / Float.BYTES];
        bytes.asFloatBuffer().get(values);
        return values;
    }

    private static float[] classes(String product) throws IOException {
        ByteBuffer bytes = dimapBand(product, "class_indices");
        float[] values = new float[bytes.remaining()];
        for (int i = 0; i < values.length; i++) {
            values[i] = bytes.get(i) == -1 ? Float.NaN : Byte.toUnsignedInt(bytes.get(i));
        }
        return values;
    }

    @Test
    void gptListsBothOperators() {
        assertThat(operators).contains("  MoIS-NMF ", "  GeoNMF ");
    }

    @Test
    void moisGivesTheFactorsOfTheCommandLineAndTellsWhatItDid() throws Exception {
        String log = gpt("MoIS-NMF -Prank=2 -PreportFile=report.html -t alone.dim stack.tif")
                .succeeded();
        assertThat(floats("alone", "factor_1")).isEqualTo(tiffBand("factors.tif", 0));
        assertThat(floats("alone", "factor_2")).isEqualTo(tiffBand("factors.tif", 1));
        assertThat(log).contains("Input scale: intensity", "6 bands, rank 2");
        assertThat(file("alone.dim")).content().contains("name=\"Signatures\"");
        assertThat(file("report.html")).content().contains("<svg");
    }

    @Test
    void landCoverGivesTheClassesOfTheCommandLine() throws Exception {
        commandLine("geonmf factors.tif -o map.tif --cluster-count 4");
        gpt("etc/graphs/land-cover.xml -Pinput=stack.tif -Prank=2 -PclusterCount=4 -Poutput=map.dim")
                .succeeded();
        assertThat(classes("map")).isEqualTo(tiffBand("map.tif", 0));
    }

    @Test
    void applyModelTakesAModelOfTheCommandLine() throws Exception {
        gpt("etc/graphs/apply-model.xml -Pinput=stack.tif -PmodelFile=model.json -Poutput=applied.dim")
                .succeeded();
        assertThat(floats("applied", "factor_2")).isEqualTo(tiffBand("factors.tif", 1));
    }

    @Test
    void despeckleGivesTheReconstructionAlone() throws Exception {
        assumeOperator("BandSelect");
        commandLine("mois stack.tif -o smooth.tif --rank 2 --output-reconstruction");
        gpt("etc/graphs/despeckle.xml -Pinput=stack.tif -Prank=2 -Poutput=smooth.dim")
                .succeeded();
        try (GeoTiffRaster stack = GeoTiffRaster.open(file("stack.tif"))) {
            assertThat(floats("smooth", stack.bands().get(0).name())).isEqualTo(tiffBand("smooth.tif", 2));
        }
        assertThat(file("smooth.data/factor_1.img")).doesNotExist();
    }

    @Test
    void stackMoisOnNineRealFilesAgreesWithTheCommandLine() throws Exception {
        assumeOperator("CreateStack");
        Path data = Path.of(System.getProperty("snapnmf.data"), "s1-cerro-prieto");
        assumeTrue(Files.isDirectory(data), "The test data is not in " + data);
        List<String> dates;
        try (Stream<Path> files = Files.list(data)) {
            dates = files.filter(file -> file.getFileName().toString().startsWith("Sentinel1_"))
                    .map(Path::toString)
                    .sorted()
                    .toList();
        }
        release.run(
                        "snap-nmf",
                        Stream.concat(Stream.of("mois", "--bands", "VV", "-o", "real.tif"), dates.stream())
                                .toList())
                .succeeded();
        Release.Outcome outcome = gpt(
                "etc/graphs/stack-mois.xml -Pbands=band_1_* -Prank=3 -Poutput=real.dim",
                "-Pinputs=" + String.join(",", dates));
        assumeFalse(
                outcome.output().contains("no input products found in \n"),
                "SNAP's ProductSet-Reader does not work on Java 25.");
        outcome.succeeded();

        float[] expected = tiffBand("real.tif", 0);
        float[] actual = floats("real", "factor_1");
        double difference = 0;
        double sum = 0;
        for (int i = 0; i < expected.length; i++) {
            if (expected[i] >= 0 && actual[i] >= 0) {
                difference += Math.abs(actual[i] - expected[i]);
                sum += expected[i];
            }
        }
        assertThat(difference / sum).isLessThan(0.01);
    }

    @Test
    void aRefusalIsOneMessageWithoutAStackTrace() throws Exception {
        Release.Outcome outcome = gpt("MoIS-NMF -Prank=6 -t refused.dim stack.tif");
        assertThat(outcome.status()).isNotZero();
        assertThat(outcome.output()).containsOnlyOnce("cannot carry `rank` 6").doesNotContain("\tat ");
        assertThat(file("refused.dim")).doesNotExist();
    }
}
