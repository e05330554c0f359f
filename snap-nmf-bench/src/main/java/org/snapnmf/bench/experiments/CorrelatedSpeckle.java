package org.snapnmf.bench.experiments;

import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/** Speckle as an oversampled product has it: 4 looks, each from a blurred Gaussian field. Neighbours correlate by 0.41. */
final class CorrelatedSpeckle {

    private static final int LOOKS = 4;
    private static final double[] BLUR = {0.45, 1, 0.45};

    private CorrelatedSpeckle() {}

    static Cube times(Cube truth, long seed) {
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(RandomSource.XO_RO_SHI_RO_128_PP.create(seed));
        int stride = truth.width() + 2;
        double variance = Math.pow(1 + 2 * BLUR[0] * BLUR[0], 2);
        float[][] values = new float[truth.bands()][truth.pixels()];
        for (int band = 0; band < truth.bands(); band++) {
            for (int part = 0; part < 2 * LOOKS; part++) {
                double[] white =
                        normal.samples((long) stride * (truth.height() + 2)).toArray();
                for (int pixel = 0; pixel < truth.pixels(); pixel++) {
                    int corner = pixel / truth.width() * stride + pixel % truth.width();
                    double field = 0;
                    for (int tap = 0; tap < 9; tap++) {
                        field += BLUR[tap / 3] * BLUR[tap % 3] * white[corner + tap / 3 * stride + tap % 3];
                    }
                    values[band][pixel] += (float) (truth.values()[band][pixel] * field * field / variance / 2 / LOOKS);
                }
            }
        }
        return truth.with(values);
    }
}
