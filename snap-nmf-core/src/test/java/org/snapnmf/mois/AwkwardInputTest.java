package org.snapnmf.mois;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.stack.Roi;

class AwkwardInputTest {

    private final SimulatedStack stack = Runs.nineDates(60, Runs.LOOKS_4_4);
    private final float[][] x = Runs.values(stack);

    private MoisResult run(MoisSettings.Builder settings) {
        return Runs.run(Runs.withValues(stack, x), settings);
    }

    @ParameterizedTest
    @ValueSource(floats = {Float.NaN, 0, 0.25f, -9999})
    void anEmptyOrConstantBandLeavesTheResultOfTheOtherBands(float fill) {
        Arrays.fill(x[8], fill);
        MoisResult with = run(Runs.everyOutput(2));
        MoisResult without =
                run(Runs.rank(2).sourceBandNames(Runs.names(stack.bands()).subList(0, 8)));
        assertThat(Arrays.copyOf(Runs.values(with), 2)).isDeepEqualTo(Runs.values(without));
        assertThat(Float.isNaN(Runs.values(with)[2 + 8][0])).isTrue();
        assertThat(with.model().uses(8)).isFalse();
        assertThat(with.notices())
                .anyMatch(notice -> notice.contains("empty or constant")
                        && notice.contains(stack.bands().get(8).name()));
    }

    @Test
    void aPixelThatLacksADateGetsFactorsAndThatDateFilled() {
        x[3][0] = Float.NaN;
        x[3][1] = -0.001f;
        for (int m = 1; m < 9; m++) {
            x[m][2] = Float.NaN;
        }
        MoisResult result = run(Runs.everyOutput(2));
        float[][] out = Runs.values(result);
        float[][] truth = Runs.values(stack.truth());
        assertThat(out[2 + 3][0] / truth[3][0]).isBetween(0.5f, 2f);
        assertThat(out[2 + 3][1] / truth[3][1]).isBetween(0.5f, 2f);
        assertThat(out[11 + 3][0]).isNaN();
        assertThat(List.of(out)).allMatch(band -> Float.isNaN(band[2]));
        assertThat(result.notices()).anyMatch(notice -> notice.contains("at or below zero"));
    }

    @ParameterizedTest
    @ValueSource(floats = {1e3f, 1e6f, 1e12f})
    void aVeryBrightShipHarmsNoOtherPixel(float gain) {
        MoisResult calm = run(Runs.everyOutput(2));
        double error = Runs.error(calm, stack.truth());
        float[][] truth = Runs.values(stack.truth());
        x[4][1000] *= gain;
        MoisResult result = run(Runs.everyOutput(2));
        float[][] out = Runs.values(result);
        for (int m = 0; m < 9; m++) {
            truth[m][1000] = out[2 + m][1000];
        }
        assertThat(Runs.error(result, Runs.withValues(stack, truth))).isLessThan(1.01 * error);
        assertThat(result.model().mixture().looks()).isCloseTo(4.4, within(0.25));
        assertThat(result.model().signature(0)).containsExactly(calm.model().signature(0), within(0.02));
        assertThat(out[21][1000]).isEqualTo(5);
    }

    @Test
    void undeclaredFillOverMostOfTheSceneIsNotLearned() {
        Arrays.stream(x).forEach(band -> Arrays.fill(band, 0, 2400, 1e-9f));
        MoisResult result = run(Runs.rank(2));
        assertThat(result.diagnostics().samplePixels()).isEqualTo(1200);
        assertThat(result.model().mixture().looks()).isCloseTo(4.4, within(0.25));
    }

    @Test
    void aSmallIslandInALargeEmptySceneIsFound() {
        float[][] wide = new float[9][2000 * 300];
        for (int m = 0; m < 9; m++) {
            for (int row = 0; row < 60; row++) {
                System.arraycopy(x[m], row * 60, wide[m], (200 + row) * 2000 + 1900, 60);
            }
        }
        MoisResult result = Runs.run(new ArrayRaster(2000, 300, stack.bands(), wide), Runs.rank(2));
        assertThat(result.diagnostics().samplePixels()).isEqualTo(3600);
        assertThat(result.model().mixture().looks()).isCloseTo(4.4, within(0.25));
        assertThat(result.read(new Window(0, 0, 1, 1), 0)[0]).isNaN();
    }

    @Test
    void theFitReadsOnlyASpreadOfALargeScene() {
        Raster large = new SimulatedStack(100_000, 50_000, 3, 1, 1, Runs.LOOKS_4_4);
        AtomicLong pixels = new AtomicLong();
        Raster counted = new Raster() {
            @Override
            public int width() {
                return large.width();
            }

            @Override
            public int height() {
                return large.height();
            }

            @Override
            public List<BandInfo> bands() {
                return large.bands();
            }

            @Override
            public void read(Window window, int[] bands, float[][] out) {
                pixels.addAndGet(window.size());
                large.read(window, bands, out);
            }
        };
        assertThat(Runs.run(counted, Runs.rank(1)).diagnostics().samplePixels()).isEqualTo(30_000);
        assertThat(pixels.get()).isLessThan(5_000_000);
        assertThatThrownBy(
                        () -> MoisJob.plan(counted, Runs.rank(1).sampleSize(0).build()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("MB", "`sampleSize`");
    }

    @Test
    void theModelIsLearnedInsideTheRoiAlone() {
        float[] mask = new float[3600];
        Arrays.fill(mask, 0, 1800, 1);
        Roi roi = Roi.of(new ArrayRaster(60, 60, List.of(BandInfo.of("roi")), new float[][] {mask}));
        MoisJob job = MoisJob.plan(Runs.withValues(stack, x), Runs.rank(2).build());
        MoisResult before = job.run(roi, Workers.all(), Monitor.NONE);
        Arrays.fill(x[0], 1800, 3600, 50);
        MoisResult after = job.run(roi, Workers.all(), Monitor.NONE);
        assertThat(after.diagnostics().samplePixels()).isEqualTo(1800);
        assertThat(after.model().signature(0)).containsExactly(before.model().signature(0));
        assertThat(Runs.values(after)[0][3599]).isPositive();
        Arrays.fill(mask, 0);
        assertThatThrownBy(() -> job.run(roi, Workers.all(), Monitor.NONE)).hasMessageContaining("holds no pixel");
    }

    @Test
    void whatCannotWorkIsRefusedWithItsCure(@TempDir Path folder) {
        assertThatThrownBy(() -> run(Runs.rank(9))).hasMessageContainingAll("9 bands cannot carry", "at most 8");
        assertThatThrownBy(() -> run(Runs.rank(1).sourceBandNames(List.of("20200101"))))
                .hasMessageContainingAll("two or more dates", "Sigma0_VV_01Jan2020");
        assertThatThrownBy(() -> Runs.rank(0).build()).hasMessageContaining("`rank` is 0");
        assertThatThrownBy(() -> Runs.rank(1).tolerance(Double.NaN).build()).hasMessageContaining("`tolerance`");
        assertThatThrownBy(() -> MoisJob.plan(
                        stack,
                        Runs.rank(2).saveModelFile(folder.resolve("no/m.json")).build()))
                .hasMessageContaining("folder that does not exist");
        Arrays.stream(x, 2, 9).forEach(band -> Arrays.fill(band, 0));
        assertThatThrownBy(() -> run(Runs.rank(2))).hasMessageContaining("Only 2 of the 9 bands");
        Arrays.fill(x[1], Float.NaN);
        assertThatThrownBy(() -> run(Runs.rank(2)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No pixel has different valid values");
    }

    @Test
    void aCancelledRunWritesNoModel(@TempDir Path folder) {
        Monitor impatient = new Monitor() {
            private volatile boolean fitting;

            @Override
            public void progress(String stage, double fraction) {
                fitting |= stage.equals("Fitting");
            }

            @Override
            public boolean isCancelled() {
                return fitting;
            }
        };
        MoisJob job = MoisJob.plan(
                stack, Runs.rank(2).saveModelFile(folder.resolve("m.json")).build());
        assertThatThrownBy(() -> job.run(Roi.none(), Workers.all(), impatient))
                .isInstanceOf(CancellationException.class);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFitThatIsCutShortSaysSo() {
        assertThat(run(Runs.rank(2).maxIterations(2)).notices())
                .anyMatch(notice -> notice.contains("did not converge in 2"));
    }
}
