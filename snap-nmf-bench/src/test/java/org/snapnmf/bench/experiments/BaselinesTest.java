package org.snapnmf.bench.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The peers must be right, or a comparison with them says nothing. */
class BaselinesTest {

    @Test
    void pcaFindsTheLongAxis() {
        float[][] values = {{13, 7, 10.4f, 9.6f, Float.NaN}, {24, 16, 19.7f, 20.3f, 1000}};
        Pca pca = new Pca(values);
        float[][] scores = pca.scores(2);

        assertThat(Math.abs(scores[0][0])).isCloseTo(5, within(1e-5f));
        assertThat(Math.abs(scores[1][2])).isCloseTo(0.5f, within(1e-5f));
        assertThat(scores[0][4]).isNaN();
    }

    /** The complex field is blurred by (a, 1, a), so intensities side by side correlate by (2a / (1 + 2a²))². */
    @Test
    void correlatedSpeckleHasItsLooksAndItsCorrelation() {
        Cube flat = new Cube(200, 200, new float[1][200 * 200]).map(value -> 1);
        float[] e = CorrelatedSpeckle.times(flat, 1).values()[0];
        double variance = 0;
        double covariance = 0;
        for (int i = 1; i < e.length; i++) {
            variance += (e[i] - 1) * (e[i] - 1) / e.length;
            covariance += (e[i] - 1) * (e[i - 1] - 1) / e.length;
        }
        assertThat(1 / variance).isCloseTo(4, withinPercentage(4));
        assertThat(covariance / variance).isCloseTo(Math.pow(0.9 / 1.405, 2), within(0.02));
    }

    /** For intensities 1 and 4 the statistic is 2 ln 2.5 - ln 4, and for equal ones 0. */
    @Test
    void theOmnibusStatisticHasItsClosedForm() {
        Cube pair = new Cube(1, 1, new float[][] {{1}, {4}});
        assertThat(ChangeDetection.omnibus(pair)[0]).isCloseTo(0.44629f, within(1e-5f));
        assertThat(ChangeDetection.omnibus(pair.map(value -> 3))[0]).isCloseTo(0, within(1e-6f));
    }

    @Test
    void detectionMeasuresMatchACountByHand() {
        Detection detection = new Detection(new float[] {1, 2, 3, 2, 4}, pixel -> pixel > 2, pixel -> pixel <= 2);
        assertThat(detection.auc()).isEqualTo(4.5 / 6);
        assertThat(detection.foundAt(0.01)).isEqualTo(0.5);
        assertThat(detection.kappa(3.5)).isCloseTo((0.8 - 0.56) / (1 - 0.56), within(1e-12));
    }

    /** Two unit Gaussians 2 apart can be told apart with probability Φ(1) at best. */
    @Test
    void theSvmComesCloseToTheBayesRateOnAnyScale() {
        SplittableRandom random = new SplittableRandom(1);
        float[] labels = new float[8000];
        float[] feature = new float[labels.length];
        for (int pixel = 0; pixel < labels.length; pixel++) {
            labels[pixel] = 1 + pixel % 2;
            feature[pixel] = (float) Math.exp(3 * (random.nextGaussian() + 2 * labels[pixel]));
        }
        Cube cube = new Cube(labels.length, 1, new float[][] {feature});
        double[] accuracies = new PixelSplit(cube, labels, 1).accuracies(cube.values());

        assertThat((accuracies[0] + accuracies[1]) / 2).isCloseTo(0.841, within(0.02));
    }

    /** The K distribution's second moment is (1 + 1/L)(1 + 1/ν), for L looks and a texture of shape ν. */
    @Test
    void theSimulatedWaterFollowsAKDistribution() {
        ClutterScene scene = ClutterScene.of(1);
        double[] noise = IntStream.range(0, scene.stack().pixels())
                .filter(pixel -> scene.labels()[pixel] == ClutterScene.CLASSES.indexOf("Water") + 1)
                .boxed()
                .flatMapToDouble(pixel -> IntStream.range(0, 9)
                        .mapToDouble(band -> scene.stack().values()[band][pixel]
                                / scene.expected().values()[band][pixel]))
                .toArray();

        assertThat(Arrays.stream(noise).average().orElseThrow()).isCloseTo(1, withinPercentage(2));
        assertThat(Arrays.stream(noise).map(e -> e * e).average().orElseThrow())
                .isCloseTo((1 + 1 / 3.0) * (1 + 1 / 4.0), withinPercentage(3));
    }
}
