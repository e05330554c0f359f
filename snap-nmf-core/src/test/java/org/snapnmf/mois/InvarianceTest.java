package org.snapnmf.mois;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.stack.Roi;

/** Seeded properties that hold for any stack and settings. */
class InvarianceTest {

    private static final float[] FLAWS = {Float.NaN, 0, -9999, Float.POSITIVE_INFINITY, Float.MAX_VALUE, 1e-40f, 1e9f};

    static IntStream seeds() {
        return IntStream.range(0, 16);
    }

    private static Raster mapped(Raster stack, String unit, DoubleUnaryOperator map) {
        float[][] values = Runs.values(stack);
        for (float[] band : values) {
            for (int i = 0; i < band.length; i++) {
                band[i] = (float) map.applyAsDouble(band[i]);
            }
        }
        List<BandInfo> bands = stack.bands().stream()
                .map(band -> BandInfo.of(band.name(), unit, ""))
                .toList();
        return new ArrayRaster(stack.width(), stack.height(), bands, values);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyThreadsAndTilesGiveTheSameFiniteNonNegativeBits(int seed) {
        Random random = new Random(31L * seed + 7);
        int dates = 3 + random.nextInt(9);
        int rank = 1 + random.nextInt(Math.min(5, dates - 1));
        Raster clean =
                new SimulatedStack(20 + random.nextInt(280), 20 + random.nextInt(30), dates, 2, seed, Runs.HEAVY_TAILS);
        float[][] x = Runs.values(clean);
        for (int i = 0; i < x[0].length / 4; i++) {
            x[random.nextInt(dates)][random.nextInt(x[0].length)] = FLAWS[random.nextInt(FLAWS.length)];
        }
        MoisSettings settings = Runs.everyOutput(rank)
                .divergence(Divergence.values()[seed % 8 < 4 ? 0 : seed % 4])
                .shapeEstimator(seed % 5 == 0 ? ShapeEstimator.PAPER : ShapeEstimator.CORRECTED)
                .mixtureComponents(1 + random.nextInt(4))
                .sampleSize(seed % 3 * 1500)
                .maxIterations(12)
                .build();
        MoisJob job = MoisJob.plan(Runs.withValues(clean, x), settings);
        float[][] whole = Runs.values(job.run(Roi.none(), Workers.of(1), Monitor.NONE));
        MoisResult other = job.run(Roi.none(), Workers.of(2 + random.nextInt(5)), Monitor.NONE);
        int[] bands = IntStream.range(0, whole.length).toArray();
        Raster expected = Runs.withValues(other, whole);
        for (Window tile : clean.bounds().tiles(1 + random.nextInt(90), 1 + random.nextInt(40))) {
            float[][] actual = new float[bands.length][tile.size()];
            float[][] wanted = new float[bands.length][tile.size()];
            other.read(tile, bands, actual);
            expected.read(tile, bands, wanted);
            assertThat(Arrays.deepEquals(actual, wanted)).as("%s", tile).isTrue();
        }
        for (int i = 0; i < x[0].length; i++) {
            int valid = 0;
            for (float[] band : x) {
                valid += band[i] > 1e-30 && band[i] < 1e30 || band[i] >= 0 && band[i] < 1 && seed % 8 > 5 ? 1 : 0;
            }
            for (int band = 0; band < rank + dates; band++) {
                float value = whole[band][i];
                assertThat(valid < rank ? Float.isNaN(value) : value >= 0 && Float.isFinite(value))
                        .as("band %d of pixel %d is %s with %d valid values", band, i, value, valid)
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Divergence.class)
    void scaleAmplitudeAndDecibelsChangeNoSignature(Divergence divergence) {
        Raster stack = Runs.nineDates(70, Runs.HEAVY_TAILS);
        MoisModel model = Runs.run(stack, Runs.rank(2).divergence(divergence)).model();
        for (Raster variant : List.of(
                mapped(stack, "", x -> x * 1e6),
                mapped(stack, "", x -> x * 1e-6),
                mapped(stack, "amplitude", Math::sqrt),
                mapped(stack, "", x -> 10 * Math.log10(x)))) {
            MoisModel other =
                    Runs.run(variant, Runs.rank(2).divergence(divergence)).model();
            assertThat(other.signature(0)).containsExactly(model.signature(0), within(1e-4));
            assertThat(other.signature(1)).containsExactly(model.signature(1), within(1e-4));
            assertThat(other.mixture().looks()).isCloseTo(model.mixture().looks(), within(1e-3));
        }
    }

    @Test
    void theReconstructionIsOnTheScaleOfTheInput() {
        Raster stack = Runs.nineDates(30, Runs.LOOKS_4_4);
        float q = Runs.values(Runs.run(stack, Runs.everyOutput(2)))[4][77];
        MoisResult decibels = Runs.run(mapped(stack, "intensity_db", x -> 10 * Math.log10(x)), Runs.everyOutput(2));
        MoisResult amplitude = Runs.run(mapped(stack, "amplitude", Math::sqrt), Runs.everyOutput(2));
        assertThat((double) Runs.values(decibels)[4][77]).isCloseTo(10 * Math.log10(q), within(1e-3));
        assertThat((double) Runs.values(amplitude)[4][77]).isCloseTo(Math.sqrt(q), within(1e-4));
        assertThat(decibels.bands().get(4).unit()).isEqualTo("intensity_db");
        assertThat(decibels.bands().get(4).name())
                .isEqualTo(stack.bands().get(2).name());
    }
}
