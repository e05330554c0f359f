package org.snapnmf.mois.internal.fit;

import org.snapnmf.mois.Mixture;

/**
 * Deviances in bins 4% wide. The mixture's EM sees a value only through its deviance, so it can run on a few hundred
 * bins instead of on every value.
 */
final class DevianceHistogram {

    /** A float's exponent and first four bits of mantissa number the bin. */
    private static final int SHIFT = 19;

    private static final int FIRST = Float.floatToRawIntBits(0x1p-20f) >> SHIFT;
    private static final int BINS = (Float.floatToRawIntBits(0x1p20f) >> SHIFT) - FIRST;

    private final double[] counts = new double[BINS];
    private final double[] sums = new double[BINS];

    void add(float[] deviances, float[] valid, int n) {
        for (int i = 0; i < n; i++) {
            int bin = Math.min(BINS - 1, Math.max(0, (Float.floatToRawIntBits(deviances[i]) >> SHIFT) - FIRST));
            counts[bin] += valid[i];
            sums[bin] += valid[i] * deviances[i];
        }
    }

    void add(DevianceHistogram other) {
        for (int bin = 0; bin < BINS; bin++) {
            counts[bin] += other.counts[bin];
            sums[bin] += other.sums[bin];
        }
    }

    /** The negative log-likelihood of ln e, per value. */
    double loss(Mixture mixture) {
        return expect(mixture).loss();
    }

    /** Runs EM steps on the weights and shapes. */
    Mixture improve(Mixture start, int steps) {
        Mixture mixture = start;
        for (int i = 0; i < steps; i++) {
            mixture = expect(mixture).maximise();
        }
        return mixture;
    }

    private MixtureSums expect(Mixture mixture) {
        MixtureSums expected = new MixtureSums(mixture);
        for (int bin = 0; bin < BINS; bin++) {
            if (counts[bin] > 0) {
                expected.add(sums[bin] / counts[bin], counts[bin]);
            }
        }
        return expected;
    }
}
