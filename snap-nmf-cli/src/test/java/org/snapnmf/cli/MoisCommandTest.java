package org.snapnmf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.snapnmf.cli.geotiff.Rasters.assertSameValues;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.cli.geotiff.Rasters;
import org.snapnmf.cli.geotiff.RawTiff;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.MoisJob;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.mois.ShapeEstimator;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;
import org.snapnmf.stack.InputScale;
import org.snapnmf.stack.Roi;

class MoisCommandTest {

    private static final int WIDTH = 60;
    private static final int HEIGHT = 40;
    private static final Raster STACK =
            ArrayRaster.copyOf(new SimulatedStack(WIDTH, HEIGHT, 8, 2, 1, Speckle.gamma(8)));

    @TempDir
    Path folder;

    private Path input;
    private Path output;

    @BeforeEach
    void writeInput() {
        input = Rasters.write(folder.resolve("the stack.tif"), STACK);
        output = folder.resolve("out.tif");
    }

    @Test
    void writesTheCoresResultAndASummary() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            Cli call = Cli.run("mois", input, "-o", output, "--rank", 2).assertDone();
            assertThat(call.out())
                    .contains("60 x 40 pixels", "intensity", "mois, rank 2", "converged in", "factor_1, factor_2")
                    .containsPattern("Bands: +8: ")
                    .containsPattern("Looks: +[78]\\.\\d\\d");
        } finally {
            Locale.setDefault(before);
        }
        assertOutputIs(MoisSettings.builder().rank(2), Roi.none());
    }

    @Test
    void theReportNamesTheScene() {
        Path report = folder.resolve("report.html");
        assertThat(mois("--report-file", report).assertDone().out()).contains(report.toString());
        assertThat(report).content(StandardCharsets.UTF_8).contains("the stack.tif", "<svg");
    }

    @Test
    void everyOptionReachesTheCore() {
        String options = "--rank 2 --mixture-components 3 --shape-estimator PAPER --sample-size 500 --random-seed 7"
                + " --max-iterations 9 --tolerance 0 --input-scale amplitude --bands 1-3 --bands 5,7 --threads 1"
                + " --compress --output-noise true --output-change=false --output-reconstruction";
        Cli call = Cli.run("mois", "-o", output, List.of(options.split(" ")), input)
                .assertDone();
        assertThat(call.out()).contains("not converged in 9 iterations");
        assertThat(call.err()).contains("Note: ", "--max-iterations");
        List<String> names = Rasters.names(STACK);
        assertOutputIs(
                MoisSettings.builder()
                        .rank(2)
                        .mixtureComponents(3)
                        .shapeEstimator(ShapeEstimator.PAPER)
                        .sampleSize(500)
                        .randomSeed(7)
                        .maxIterations(9)
                        .tolerance(0)
                        .inputScale(InputScale.AMPLITUDE)
                        .sourceBandNames(List.of(names.get(0), names.get(1), names.get(2), names.get(4), names.get(6)))
                        .outputNoise(true)
                        .outputReconstruction(true),
                Roi.none());
    }

    @Test
    void theMaskSaysWhereTheModelIsLearned() {
        float[][] inside = new float[1][WIDTH * HEIGHT];
        Arrays.fill(inside[0], 0, 900, 1);
        Raster mask = new ArrayRaster(WIDTH, HEIGHT, List.of(BandInfo.of("mask")), inside);
        Path file = Rasters.write(folder.resolve("mask.tif"), mask);
        Cli call = Cli.run("mois", input, "-o", output, "--roi-mask", file, "--divergence", "kl");
        assertThat(call.assertDone().out()).contains("on 900 pixels");
        assertOutputIs(MoisSettings.builder().divergence(Divergence.KL), Roi.of(mask));
    }

    @Test
    void aModelOfAStackAppliesToItsDatesAsFilesInAnotherOrder() {
        Path model = folder.resolve("model.json");
        Cli.run("mois", input, "-o", output, "--save-model-file", model).assertDone();
        Path applied = folder.resolve("applied.tif");
        List<Path> files = oneFileADate(false);
        files.add(files.remove(0));
        assertThat(Cli.run("mois", files, "-o", applied, "--model-file", model)
                        .assertDone()
                        .out())
                .contains("saved model");
        assertSameValues(Rasters.values(applied), Rasters.values(output));
    }

    @Test
    void decibelFilesGiveTheFactorsOfTheIntensityStack() {
        Cli.run("mois", input, "-o", output, "--rank", 1).assertDone();
        Path other = folder.resolve("other.tif");
        assertThat(Cli.run("mois", oneFileADate(true), "-o", other, "--rank", 1)
                        .assertDone()
                        .err())
                .contains("dB");
        float[] expected = Rasters.values(output)[0];
        float[] actual = Rasters.values(other)[0];
        for (int i = 0; i < expected.length; i++) {
            assertThat(actual[i] / expected[i]).isCloseTo(1, within(1e-3f));
        }
    }

    @Test
    void unusableInputIsRefusedAndNothingIsWritten() throws IOException {
        Path empty = new RawTiff(WIDTH, HEIGHT, 4).write(folder.resolve("empty.tif"));
        Path damaged = Files.writeString(folder.resolve("damaged.json"), "{\"formatVersion\": 1, \"bands\": [");
        Path newer = Files.writeString(folder.resolve("newer.json"), "{\"formatVersion\": 99}");
        String[] before = folder.toFile().list();

        mois("--rank", 8).assertRefused("8 bands", "--rank");
        mois("--bands", 1).assertRefused("two or more");
        mois("--bands", "HH")
                .assertRefused("\"HH\"", "--bands", STACK.bands().get(7).name());
        mois("--divergence", "l1").assertRefused("--divergence", "euclidean");
        mois("--input-scale", "linear").assertRefused("--input-scale");
        mois("--tolerance", "NaN").assertRefused("--tolerance");
        mois("--threads", 0).assertRefused("--threads");
        mois("--roi-mask", empty).assertRefused("--roi-mask");
        mois("--model-file", damaged).assertRefused("damaged.json");
        mois("--model-file", newer).assertRefused("newer.json", "99");
        mois("--model-file", folder.resolve("absent.json")).assertRefused("absent.json");
        Cli.run("mois", empty, "-o", output).assertRefused("pixel");
        Cli.run("mois", damaged, "-o", output).assertRefused("not a TIFF");
        Cli.run("mois", input, "-o", folder.resolve("out.dim")).assertRefused("--output", ".tif");

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(before);
    }

    @Test
    void anEarlierResultNeedsOverwrite() throws IOException {
        Path earlier = Files.writeString(folder.resolve("earlier"), "kept");
        for (String option : List.of("--output", "--save-model-file", "--report-file")) {
            mois(option, earlier).assertRefused(option, "exists", "--overwrite");
        }
        mois("--output", earlier, "--overwrite", "--rank", 9).assertRefused("--rank");
        assertThat(earlier).hasContent("kept");
        Files.createFile(folder.resolve("earlier.ovr"));
        assertThat(mois("--output", earlier, "--overwrite").assertDone().err()).contains("earlier.ovr");
        assertThat(Rasters.values(earlier).length).isEqualTo(3);
    }

    @Test
    void noOutputMayBeAnInputOrAnotherOutput() throws IOException {
        Path mask = Files.copy(input, folder.resolve("mask.tif"));
        Path model = Files.writeString(folder.resolve("model"), "{}");
        Path link = Files.createSymbolicLink(folder.resolve("link.tif"), input);
        Path hardLink = Files.createLink(folder.resolve("hard.tif"), input);
        for (String option : List.of("--output", "--save-model-file", "--report-file")) {
            for (Path taken : List.of(input, link, hardLink, mask, model)) {
                mois("--overwrite", "--roi-mask", mask, "--model-file", model, option, taken)
                        .assertRefused(option, "also an input");
            }
            mois(option, folder.resolve("absent/file")).assertRefused(option, "does not exist");
            mois(option, folder).assertRefused(option, "is a folder");
        }
        mois("--report-file", folder.resolve("./out.tif")).assertRefused("--report-file", "--output");
        mois("--save-model-file", output).assertRefused("--save-model-file", "--output");
        assertThat(input).hasSameBinaryContentAs(mask);
    }

    @Test
    void rankPrintsTheCurveAndEndsWithItsSuggestion() {
        assertThat(Cli.run("rank", input, "--max-rank", 4).assertDone().out().lines())
                .hasSize(6)
                .endsWith("suggested rank: 2");
        Cli.run("rank", input, "--max-rank", 0).assertRefused("--max-rank");
    }

    private Cli mois(Object... options) {
        return Cli.run("mois", input, "-o", output, List.of(options));
    }

    private List<Path> oneFileADate(boolean decibels) {
        List<Path> files = new ArrayList<>();
        for (float[] values : Rasters.values(STACK)) {
            for (int i = 0; decibels && i < values.length; i++) {
                values[i] = (float) (10 * Math.log10(values[i]));
            }
            Raster date = new ArrayRaster(WIDTH, HEIGHT, List.of(BandInfo.of("")), new float[][] {values});
            files.add(
                    Rasters.write(folder.resolve(STACK.bands().get(files.size()).name() + ".tif"), date));
        }
        return files;
    }

    private void assertOutputIs(MoisSettings.Builder settings, Roi roi) {
        Raster expected = MoisJob.plan(STACK, settings.build()).run(roi, Workers.of(2), Monitor.NONE);
        try (GeoTiffRaster written = GeoTiffRaster.open(output)) {
            assertThat(Rasters.names(written)).isEqualTo(Rasters.names(expected));
            assertSameValues(Rasters.values(written), Rasters.values(expected));
            assertThat(written.degrees(0, 0).orElseThrow().longitude()).isCloseTo(9, within(1e-9));
        }
    }
}
