package org.snapnmf.bench.experiments;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Nine dates of buildings, water and vegetation, in place of the first paper's ERS images. Each value is a class's
 * level on that date, times a lasting texture, times a texture of that date, times speckle. Gamma texture gives the K
 * distribution and inverse Gamma texture the G⁰ distribution; neither is a mixture of unit-mean Gamma distributions.
 *
 * @param expected each value without its speckle and without the texture of its date
 */
record ClutterScene(Cube stack, Cube expected, float[] labels) {

    static final List<String> CLASSES = List.of("Buildings", "Water", "Vegetation");

    static final String DESCRIPTION =
            "nine dates of 160 × 160 pixels with 3 looks. Buildings (25%) follow a G⁰ distribution,"
                    + " and water (15%, changed by the wind) and vegetation (60%, with seasons) follow K distributions, so the clutter"
                    + " is not drawn from the model of MoIS-NMF";

    private static final int SIDE = 160;
    private static final double LOOKS = 3;

    /** The textures are given by the shapes of their distributions: the lower, the rougher. */
    private record Terrain(int rows, double[] decibels, boolean heavyTailed, double lastingShape, double dailyShape) {}

    private static final List<Terrain> TERRAINS = List.of(
            new Terrain(40, new double[] {-4, -4.5, -4, -3.5, -4, -4, -4.5, -4, -3.5}, true, 2.5, 4),
            new Terrain(24, new double[] {-17, -10, -16, -18, -9, -15, -17, -12, -16}, false, 20, 4),
            new Terrain(96, new double[] {-8, -10, -12, -11, -8.5, -8, -10.5, -12, -9}, false, 8, 8));

    static ClutterScene of(long seed) {
        UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
        ContinuousSampler speckle = texture(random, false, LOOKS);
        int dates = TERRAINS.get(0).decibels().length;
        float[][] values = new float[dates][SIDE * SIDE];
        float[][] expected = new float[dates][SIDE * SIDE];
        float[] labels = new float[SIDE * SIDE];
        int pixel = 0;
        for (Terrain terrain : TERRAINS) {
            ContinuousSampler lasting = texture(random, terrain.heavyTailed(), terrain.lastingShape());
            ContinuousSampler daily = texture(random, terrain.heavyTailed(), terrain.dailyShape());
            for (int end = pixel + terrain.rows() * SIDE; pixel < end; pixel++) {
                labels[pixel] = TERRAINS.indexOf(terrain) + 1;
                double brightness = lasting.sample();
                for (int date = 0; date < dates; date++) {
                    expected[date][pixel] = (float) (brightness * StrictMath.pow(10, terrain.decibels()[date] / 10));
                    values[date][pixel] = (float) (expected[date][pixel] * daily.sample() * speckle.sample());
                }
            }
        }
        return new ClutterScene(new Cube(SIDE, SIDE, values), new Cube(SIDE, SIDE, expected), labels);
    }

    /** A Gamma or an inverse Gamma distribution with a mean of 1. */
    private static ContinuousSampler texture(UniformRandomProvider random, boolean inverse, double shape) {
        ContinuousSampler gamma = AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1);
        return inverse ? () -> (shape - 1) / gamma.sample() : () -> gamma.sample() / shape;
    }
}
