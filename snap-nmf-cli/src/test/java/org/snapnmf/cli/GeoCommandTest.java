package org.snapnmf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.cli.geotiff.Rasters;
import org.snapnmf.cli.geotiff.SharedData;
import org.snapnmf.geo.GeoJob;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.geo.internal.map.ClassMapJob;
import org.snapnmf.geo.internal.map.ClassMapSettings;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;
import org.snapnmf.stack.Roi;

/** {@code geonmf} on scenes, and {@code score}. */
class GeoCommandTest {

    private final Raster stack = new SimulatedStack(100, 70, 4, 3, 1, Speckle.gamma(4.4));

    @TempDir
    private Path folder;

    @Test
    void theMapIsTheCoresWithOrWithoutFactors() {
        Path input = Rasters.write(folder.resolve("stack.tif"), stack);
        Path report = folder.resolve("report.html");
        Cli.run("geonmf", input, "-o", map(), "--report-file", report).assertDone();
        Path withFactors = folder.resolve("factors.tif");
        Cli run =
                Cli.run("geonmf", "--output-factors", input, "-o", withFactors).assertDone();

        float[][] expected = Rasters.values(ClassMapJob.plan(
                        stack,
                        ClassMapSettings.of(
                                GeoSettings.builder().outputFactors(true).build()))
                .run(Roi.none(), Workers.of(1), Monitor.NONE));
        Rasters.assertSameValues(Rasters.values(withFactors), expected);
        try (GeoTiffRaster classes = GeoTiffRaster.open(map())) {
            assertThat(Rasters.names(classes)).containsExactly("class_indices");
            assertThat(Rasters.values(classes)[0]).isEqualTo(expected[0]);
        }
        assertThat(run.out()).contains("117, with 20 features", "patch spacing 80.0 m", "km²");
        assertThat(report).content().contains("class_8");
    }

    @Test
    void patchResolutionIsThePublicJobsAndHasNoModel() {
        Path input = Rasters.write(folder.resolve("stack.tif"), stack);
        Cli.run("geonmf", input, "-o", map(), "--map-resolution", "patch", "--save-model-file", model())
                .assertRefused("--map-resolution", "--save-model-file");
        Cli.run("geonmf", input, "-o", map(), "--map-resolution", "patch").assertDone();
        Rasters.assertSameValues(
                Rasters.values(map()),
                Rasters.values(GeoJob.plan(stack, GeoSettings.builder().build())
                        .run(Roi.none(), Workers.of(1), Monitor.NONE)));
    }

    @Test
    void aSavedModelGivesTheSameFileAndOnlyToGeoNmf() {
        Path input = Rasters.write(folder.resolve("stack.tif"), stack);
        Path again = folder.resolve("again.tif");
        Cli.run("geonmf", input, "-o", map(), "--cluster-count", 3, "--save-model-file", model())
                .assertDone();
        Cli.run("mois", input, "-o", again, "--model-file", model()).assertRefused("a model of GeoNMF");
        Cli.run("geonmf", input, "-o", again, "--model-file", model()).assertDone();
        assertThat(again).hasSameBinaryContentAs(map());
    }

    @Test
    void cerroPrietosReservoirIsOneClass() throws IOException {
        Cli.run("geonmf", SharedData.files("s1-cerro-prieto", "Sentinel1_*.tif"), "-o", map())
                .assertDone();
        try (GeoTiffRaster classes = GeoTiffRaster.open(map())) {
            // Open water, but for an islet and a bit of shore.
            float[] water = classes.read(new Window(140, 85, 145, 45), 0);
            assertThat(IntStream.range(0, water.length).filter(i -> water[i] == water[water.length / 2]))
                    .hasSizeGreaterThan(water.length * 95 / 100);
        }
    }

    @Test
    void aRadiusBelowTheSpacingIsRefused() {
        Cli.run("geonmf", Rasters.write(folder.resolve("stack.tif"), stack), "-o", map(), "--geo-radius", 50)
                .assertRefused("--geo-radius is 50 m", "spacing is 80 m");
        assertThat(map()).doesNotExist();
    }

    @Test
    void scorePrintsBothMeasuresAndTheConfusionTable() {
        Path clusters = row("clusters.tif", 0, 0, 0, 1, 1, 1, 2, 2);
        Path labels = row("labels.tif", 20, 20, 20, 10, 10, 10, 10, 0);
        assertThat(Cli.run("score", clusters, "--reference", labels)
                        .assertDone()
                        .err())
                .contains("--unlabelled 0");
        // The nMI is H(3/7, 4/7) / H(3/7, 3/7, 1/7).
        assertThat(Cli.run("score", clusters, "--reference", labels, "--unlabelled", 0)
                        .assertDone()
                        .out()
                        .lines())
                .startsWith("accuracy: 0.857143", "nMI: 0.680023", "pixels: 7")
                .endsWith(
                        "cluster  match  10  20",
                        "      0     20   0   3",
                        "      1     10   3   0",
                        "      2      -   1   0");
        Cli.run("score", row("image.tif", 0.5f, 1, 1, 1, 1, 1, 1, 1), "--reference", labels)
                .assertRefused("no class number");
    }

    @Test
    void flevolandsFieldsAreFound() {
        List<Object> scene = List.of(SharedData.file("airsar-flevoland/pauli.tif"), "--cluster-count", 15);
        Path labels = SharedData.file("airsar-flevoland/labels.tif");
        double[] scores = scores(labels, scene);
        assertThat(scores[0]).isGreaterThan(0.70);
        assertThat(scores[1]).isGreaterThan(0.78).isGreaterThan(scores(labels, scene, "--geo-weight", 0)[1]);
    }

    @Test
    void positionHelpsOnLandsat() throws IOException {
        List<Object> scene = List.of(
                SharedData.files("landsat-nc", "lsat7_2000_[1-5]0.tif"), "--patch-size", 5, "--cluster-count", 4);
        Path labels = SharedData.file("landsat-nc/strata.tif");
        assertThat(scores(labels, scene)[1])
                .isGreaterThan(0.24)
                .isGreaterThan(scores(labels, scene, "--geo-weight", 0)[1]);
    }

    /** Accuracy and nMI. */
    private double[] scores(Path labels, Object... arguments) {
        Cli.run("geonmf", List.of(arguments), "-o", map(), "--overwrite").assertDone();
        return Cli.run("score", map(), "--reference", labels)
                .assertDone()
                .out()
                .lines()
                .limit(2)
                .mapToDouble(line -> Double.parseDouble(line.split(": ")[1]))
                .toArray();
    }

    private Path model() {
        return folder.resolve("model.json");
    }

    private Path map() {
        return folder.resolve("map.tif");
    }

    private Path row(String name, float... values) {
        return Rasters.write(
                folder.resolve(name),
                new ArrayRaster(values.length, 1, List.of(BandInfo.of("class")), new float[][] {values}));
    }
}
