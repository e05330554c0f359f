package org.snapnmf.bench.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;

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
        assertThat(Arrays.copyOf(pca.reconstruction(1)[1], 4))
                .containsExactly(new float[] {24, 16, 20, 20}, within(1e-4f));
    }

    @Test
    void pcaRecoversAStackOfItsRank() {
        Cube truth = Cube.of(new SimulatedStack(40, 40, 9, 3, 1, Speckle.gamma(1)).truth());
        Pca pca = new Pca(truth.values());

        assertThat(truth.with(pca.reconstruction(3)).errorAgainst(truth, pixel -> true))
                .isLessThan(1e-3);
    }

    /** Quegan and Yu (2001): M N L / (M + N - 1), for M dates, N pixels in the window and L looks. */
    @Test
    void queganGainsTheLooksOfItsFormula() {
        Cube flat = new Cube(200, 200, new float[8][200 * 200]).map(value -> 1);
        Cube speckled = Cube.of(Speckle.gamma(4).applyTo(flat.raster(), 1));
        float[] filtered = QueganFilter.apply(speckled, SpatialFilter.BOXCAR).values()[0];
        double variance = IntStream.range(0, filtered.length)
                .mapToDouble(pixel -> Math.pow(filtered[pixel] - 1, 2))
                .average()
                .orElseThrow();

        assertThat(1 / variance).isCloseTo(8 * 49 * 4 / (8 + 49 - 1.0), withinPercentage(5));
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

    /** The K law's second moment is (1 + 1/L)(1 + 1/ν), for L looks and a texture of shape ν. */
    @Test
    void theSimulatedWaterFollowsAKLaw() {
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
