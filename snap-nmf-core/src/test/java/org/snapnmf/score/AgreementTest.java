package org.snapnmf.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

class AgreementTest {

    private static final float NONE = Float.NaN;

    /** From scipy.optimize.linear_sum_assignment and sklearn's normalized_mutual_info_score(average_method="max"). */
    @Test
    void agreesWithScikitLearnAndSciPy() {
        float[] clusters = new float[3000];
        float[] labels = new float[3000];
        for (int i = 0; i < 3000; i++) {
            clusters[i] = (i / 170 + i * i % 7 / 3) % 9;
            labels[i] = i / 230 % 6 + 1;
        }
        for (Agreement agreement : List.of(score(clusters, labels), score(labels, clusters))) {
            assertThat(agreement.accuracy()).isCloseTo(0.43166666666666664, within(1e-12));
            assertThat(agreement.normalisedMutualInformation()).isCloseTo(0.4345945070704809, within(1e-12));
        }
    }

    @Test
    void theMatchingIsTheBestOfAllThatThereAre() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            int columns = random.nextInt(1, 6);
            long[][] gains = new long[random.nextInt(1, 6)][];
            Arrays.setAll(gains, row -> random.longs(columns, 0, 20).toArray());
            int[] matched = HungarianAssignment.best(gains);
            assertThat(Arrays.stream(matched).filter(c -> c >= 0).boxed()).doesNotHaveDuplicates();
            assertThat(IntStream.range(0, gains.length)
                            .mapToLong(row -> matched[row] < 0 ? 0 : gains[row][matched[row]])
                            .sum())
                    .isEqualTo(bestByTrying(gains, 0, 0));
        }
    }

    @Test
    void pixelsWithoutALabelOrAClusterAreLeftOut() {
        Agreement agreement = Agreement.of(
                row(5, 5, 7, 7, 9, NONE, 7, 7), row(1, 1, 2, 2, 2, 2, NONE, 0), Set.of(0), Workers.of(2), Monitor.NONE);
        assertThat(agreement.pixels()).isEqualTo(5);
        assertThat(agreement.unclassifiedPixels()).isEqualTo(1);
        assertThat(agreement.clusters()).containsExactly(5, 7, 9);
        assertThat(agreement.labels()).containsExactly(1, 2);
        assertThat(agreement.count(1, 1)).isEqualTo(2);
        assertThat(agreement.match(1)).hasValue(1);
        assertThat(agreement.match(2)).isEmpty();
        assertThat(agreement.accuracy()).isEqualTo(0.8);
    }

    @Test
    void oneClassAgreesWithOneClassAndSaysNothingOfTwo() {
        assertThat(score(new float[] {1, 1}, new float[] {3, 3}).normalisedMutualInformation())
                .isEqualTo(1);
        assertThat(score(new float[] {1, 1}, new float[] {3, 4}).normalisedMutualInformation())
                .isZero();
    }

    @Test
    void whatIsNoPairOfClassMapsIsRefused() {
        float[] ramp = new float[1001];
        IntStream.range(0, ramp.length).forEach(i -> ramp[i] = i);
        assertRefused(ramp, ramp, "more than 1000");
        assertRefused(new float[] {0.5f}, new float[] {1}, "no class number");
        assertRefused(new float[] {1}, new float[] {NONE}, "No pixel");
        assertRefused(new float[] {1}, new float[] {1, 2}, "one grid");
    }

    private static long bestByTrying(long[][] gains, int row, int used) {
        if (row == gains.length) {
            return 0;
        }
        long best = bestByTrying(gains, row + 1, used);
        for (int c = 0; c < gains[row].length; c++) {
            if ((used >> c & 1) == 0) {
                best = Math.max(best, gains[row][c] + bestByTrying(gains, row + 1, used | 1 << c));
            }
        }
        return best;
    }

    private static void assertRefused(float[] clusters, float[] labels, String part) {
        assertThatThrownBy(() -> score(clusters, labels))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(part);
    }

    private static Agreement score(float[] clusters, float[] labels) {
        return Agreement.of(row(clusters), row(labels), Set.of(), Workers.of(2), Monitor.NONE);
    }

    private static Raster row(float... values) {
        return new ArrayRaster(values.length, 1, List.of(BandInfo.of("class")), new float[][] {values});
    }
}
