package org.snapnmf.mois.internal.despeckle.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.snapnmf.mois.internal.despeckle.filter.ScreenedSample;

/**
 * The speckle's distribution, as far as the filter needs it.
 *
 * @param looks one over the variance of x / q
 * @param targetRatios {@code [band]}: the x / q that speckle exceeds once in 100,000 values
 */
record Tails(double looks, double[] targetRatios) {

    private static final double TARGET_CHANCE = 1e-5;

    /** One Gamma distribution for each band, with the given looks where the spread is 1. */
    static Tails ofGamma(double looks, double[] spreads) {
        double usual = ratio(1, looks);
        return new Tails(
                looks,
                Arrays.stream(spreads)
                        .map(spread -> spread == 1 ? usual : ratio(1, looks(Trigamma.value(looks) * spread * spread)))
                        .toArray());
    }

    /** The looks of the Gamma distribution whose logarithm has the given variance. */
    static double looks(double variance) {
        return solve(Trigamma::value, variance);
    }

    /** A narrow Gamma distribution with the given variance, and a wide one that explains what was screened out. */
    static Tails ofMixture(ScreenedSample sample, Pixels pixels, double variance) {
        float[][] removed = pixels.differences(sample.logs(), sample.screened());
        float[][] masks = pixels.values(sample.masks());
        double count = 0;
        double outliers = 1;
        double squares = 0;
        for (int band = 0; band < removed.length; band++) {
            for (int i = 0; i < removed[band].length; i++) {
                count += masks[band][i];
                if (masks[band][i] > 0 && Math.abs(removed[band][i]) > Math.sqrt(variance)) {
                    // The bound keeps ships out of the variance.
                    double excess = StrictMath.expm1(Math.min(removed[band][i], 3));
                    squares += excess * excess;
                    outliers++;
                }
            }
        }
        double[] ratios = new double[removed.length];
        Arrays.fill(
                ratios, Math.max(ratio(1, looks(variance)), ratio(outliers / count, outliers / (squares + variance))));
        return new Tails(1 / (variance + squares / count), ratios);
    }

    private static double ratio(double weight, double shape) {
        return Math.max(1, solve(ratio -> weight * RegularizedGamma.Q.value(shape, shape * ratio), TARGET_CHANCE));
    }

    /** Where a falling function has a value, between 0.01 and 10,000. */
    private static double solve(DoubleUnaryOperator falling, double value) {
        double low = 0.01;
        double high = 10_000;
        while (high > low * (1 + 1e-6)) {
            double middle = Math.sqrt(low * high);
            if (falling.applyAsDouble(middle) > value) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
