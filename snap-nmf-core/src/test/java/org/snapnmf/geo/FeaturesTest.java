package org.snapnmf.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapnmf.geo.internal.patch.FeatureImputer;
import org.snapnmf.geo.internal.patch.PatchPositions;
import org.snapnmf.geo.internal.patch.PatchSorter;
import org.snapnmf.geo.internal.patch.Patches;
import org.snapnmf.geo.internal.patch.PrincipalAxes;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.InputScale;
import org.snapnmf.stack.Roi;

class FeaturesTest {

    private static final float NONE = Float.NaN;

    @ParameterizedTest
    @ValueSource(ints = {1, 9, 25, 64, 100, 256, 289})
    void theSorterGivesEveryOrderStatistic(int pixels) {
        SplittableRandom random = new SplittableRandom(pixels);
        float[][] patches = Scenes.uniform(40, pixels, pixels);
        int[] counts = random.ints(patches.length, 1, pixels + 1).toArray();
        counts[0] = pixels;
        PatchSorter sorter = new PatchSorter(patches.length, pixels);
        IntStream.range(0, patches.length).forEach(p -> sorter.put(p, patches[p].clone(), counts[p]));
        sorter.sort();
        for (int p = 0; p < patches.length; p++) {
            Arrays.sort(patches[p], 0, counts[p]);
            for (int rank = 0; rank < counts[p]; rank++) {
                assertThat(sorter.quantile(p, rank / Math.max(1.0, counts[p] - 1)))
                        .isCloseTo(patches[p][rank], within(1e-6f));
            }
        }
    }

    /** The expected values are NumPy's nanquantile. */
    @Test
    void quantilesSkipMissingPixelsAndCoverEdgePatches() {
        float[] band = {1, 2, 10, 4, 3, NONE, 5, NONE, NONE};
        Patches patches = read(Features.QUANTILES, InputScale.LINEAR, band);
        assertThat(patches.pixels()).containsExactly(4, 1, 1);
        assertThat(patch(patches, 0)).containsExactly(new double[] {1.3, 1.9, 2.5, 3.1, 3.7}, within(1e-6));
        assertThat(patch(patches, 1)).containsOnly(10);
        assertThat(patch(read(Features.QUANTILES, InputScale.INTENSITY, band), 0)[2])
                .isCloseTo(Math.log(2.5), within(1e-6));
    }

    @Test
    void rawFeaturesAreThePixelsAndAmplitudesForRadar() {
        float[] band = {1, 4, 16, NONE, 16, 16, 9, 9, 16};
        assertThat(patch(read(Features.RAW, InputScale.LINEAR, band), 0)).containsExactly(1, 4, 7, 16);
        assertThat(patch(read(Features.RAW, InputScale.INTENSITY, band), 2)).containsOnly(3);
    }

    @Test
    void thePrincipalAxesOfManyFeaturesAreThoseThatMadeThem() {
        float[][] sources = Scenes.uniform(2, 4000, 1);
        float[][] table = new float[64][4000];
        for (int d = 0; d < table.length; d++) {
            Columns.addScaled(table[d], d < 16 ? 1 : 0.25f, sources[d < 16 ? 0 : 1], 0, 4000);
        }
        PrincipalAxes axes = PrincipalAxes.of(table, 3, Workers.of(2));
        assertThat(axes.variances()).containsExactly(new double[] {16 / 12.0, 3 / 12.0, 0}, within(0.04));
        assertThat(Math.abs(axes.directions()[0][3])).isCloseTo(0.25, within(0.01));
        assertThat(Math.abs(axes.directions()[1][40])).isCloseTo(1 / Math.sqrt(48), within(0.01));
    }

    @Test
    void aGapIsFilledFromTheFeaturesThatPredictIt() {
        float[][] table = Scenes.uniform(4, 500, 2);
        for (int i = 0; i < 500; i++) {
            table[2][i] = table[0][i] + table[1][i];
            table[3][i] = table[0][i] - table[1][i];
        }
        float[] truth = table[2].clone();
        Arrays.fill(table[2], 0, 100, NONE);
        assertThat(FeatureImputer.fill(table, IntStream.range(0, 500).toArray(), Workers.of(2)))
                .isEqualTo(100);
        assertThat(table[2]).containsExactly(truth, within(0.05f));
    }

    private static Patches read(Features kind, InputScale scale, float[] band) {
        GeoSettings settings = GeoSettings.builder()
                .patchSize(2)
                .clusterCount(2)
                .features(kind)
                .inputScale(scale)
                .build();
        GeoJob job = GeoJob.plan(Scenes.raster(3, "band_", "", band), settings);
        return job.read(
                        job.open(Workers.of(1), Monitor.NONE),
                        Roi.none(),
                        cells -> PatchPositions.unknown(cells.length, false),
                        Workers.of(1),
                        Monitor.NONE)
                .patches();
    }

    private static double[] patch(Patches patches, int index) {
        return Arrays.stream(patches.features()).mapToDouble(f -> f[index]).toArray();
    }
}
