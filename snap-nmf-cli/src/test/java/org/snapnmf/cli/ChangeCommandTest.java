package org.snapnmf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.cli.geotiff.Rasters;
import org.snapnmf.cli.geotiff.SharedData;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.Raster;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;

class ChangeCommandTest {

    @TempDir
    Path folder;

    @Test
    void printsAndReportsTheAreaByDate() {
        Raster still = new SimulatedStack(80, 60, 4, 1, 1, Speckle.gamma(8));
        float[][] values = new float[4][80 * 60];
        still.read(still.bounds(), new int[] {0, 1, 2, 3}, values);
        for (int i = 0; i < 80 * 10; i++) {
            values[2][i] /= 100;
        }
        Path input = Rasters.write(folder.resolve("in.tif"), new ArrayRaster(80, 60, still.bands(), values));
        Path report = folder.resolve("report.html");
        Cli call = change(input, "--false-alarm-rate", "1e-9", "--report-file", report);
        assertThat(call.assertDone().out())
                .containsPattern("Changed: +0.080\\d+ km² \\(16.7% of 0.480\\d+ km²\\)")
                .containsPattern("3 +2020-01-25 +0.080\\d+ +0.0+ +0.080")
                .containsPattern("4 +2020-02-06 +0.0+ +0.0+ +0.0+\\s");
        assertThat(report).content(StandardCharsets.UTF_8).contains("16.7% of", "2020-01-25", "<svg", "<img");
    }

    @Test
    void refusesAnUnknownBaseline() {
        change("in.tif", "--baseline", "future").assertRefused("--baseline", "past, season");
    }

    @ParameterizedTest
    @CsvSource({"change-ottawa, 0.88", "change-bern, 0.78"})
    void agreesWithPublishedFloodMasks(String set, double kappa) {
        // These are 8-bit pictures, in which 0 is the darkest water and no missing value.
        try (GeoTiffRaster pair = GeoTiffRaster.open(List.of(SharedData.file(set + "/pair.tif")))) {
            float[][] values = {pair.read(pair.bounds(), 0), pair.read(pair.bounds(), 1)};
            for (float[] date : values) {
                IntStream.range(0, date.length).forEach(i -> date[i]++);
            }
            Raster raised = new ArrayRaster(pair.width(), pair.height(), pair.bands(), values);
            change(Rasters.write(folder.resolve("in.tif"), raised), "--input-scale", "amplitude")
                    .assertDone();
        }
        float[] found = band(output(), 0);
        float[] labels = band(SharedData.file(set + "/labels.tif"), 0);
        double[][] shares = new double[2][2];
        for (int i = 0; i < found.length; i++) {
            shares[found[i] > 0 ? 1 : 0][labels[i] == 2 ? 1 : 0] += 1.0 / found.length;
        }
        double flagged = shares[1][0] + shares[1][1];
        double changed = shares[0][1] + shares[1][1];
        double chance = flagged * changed + (1 - flagged) * (1 - changed);
        assertThat((shares[0][0] + shares[1][1] - chance) / (1 - chance)).isGreaterThan(kappa);
    }

    @Test
    void theRateHoldsOnRealSpeckle() {
        change(SharedData.file("s1-opera-sea/stack_VV.tif"), "--false-alarm-rate", 0.01)
                .assertDone();
        float[] classes = band(output(), 0);
        assertThat(IntStream.range(0, classes.length)
                        .filter(i -> classes[i] > 0)
                        .count())
                .isBetween(50L, 200L);
    }

    /** The shore is what is water, below -20 dB in VV, on the first date and land, above -13 dB, on the last. */
    @Test
    void findsTheMovingShoreOfAReservoirInSquareKilometres() throws IOException {
        Cli call =
                change(SharedData.files("s1-cerro-prieto", "Sentinel1_*.tif")).assertDone();
        float[] classes = band(output(), 0);
        Path linear = SharedData.file("s1-cerro-prieto/stack_VV_linear.tif");
        float[] first = band(linear, 0);
        float[] last = band(linear, 8);
        int[] shore = IntStream.range(0, classes.length)
                .filter(i -> first[i] < 0.01 && last[i] > 0.05)
                .toArray();
        assertThat(shore).hasSizeGreaterThan(300);
        assertThat(IntStream.of(shore).filter(i -> classes[i] > 0).count()).isGreaterThan(shore.length * 9L / 10);
        long changed =
                IntStream.range(0, classes.length).filter(i -> classes[i] > 0).count();
        String area = call.out().replaceAll("(?s).*Changed: +([\\d.]+) km².*", "$1");
        assertThat(Double.parseDouble(area)).isCloseTo(changed * 0.03 * 0.03, withinPercentage(0.2));
    }

    private Path output() {
        return folder.resolve("out.tif");
    }

    private Cli change(Object... arguments) {
        return Cli.run("change", List.of(arguments), "-o", output());
    }

    private static float[] band(Path file, int band) {
        try (GeoTiffRaster raster = GeoTiffRaster.open(List.of(file))) {
            return raster.read(raster.bounds(), band);
        }
    }
}
