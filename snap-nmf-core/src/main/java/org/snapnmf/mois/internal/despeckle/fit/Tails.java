package org.snapnmf.mois.internal.despeckle.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.snapnmf.mois.internal.despeckle.filter.GroupModel;
import org.snapnmf.mois.internal.despeckle.filter.Predictor;
import org.snapnmf.mois.internal.despeckle.filter.ScreenedSample;

/**
 * The speckle's distribution, as far as the filter needs it.
 *
 * @param looks one over the variance of x / q
 * @param targetRatio the x / q that speckle exceeds once in 100,000 values
 */
record Tails(double looks, double targetRatio) {

    private static final double TARGET_CHANCE = 1e-5;

    /** The 2nd percentile of log speckle lies at most 2.3 interquartile ranges below the median, at one look. */
    private static final double HEAVY = 3.2;

    /** Fewer bands cannot tell an outlier from structure. */
    private static final int FEWEST_BANDS = 4;

    private static final int FEWEST_VALUES = 1000;

    /** One Gamma distribution. */
    static Tails ofLooks(double looks) {
        return new Tails(looks, ratio(1, looks));
    }

    /** One Gamma distribution, whose logarithm has the given variance. */
    static Tails ofLogVariance(double variance) {
        return ofLooks(solve(Trigamma::value, variance));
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
        double narrow = ofLogVariance(variance).targetRatio;
        return new Tails(
                1 / (variance + squares / count),
                Math.max(narrow, ratio(outliers / count, outliers / (squares + variance))));
    }

    /**
     * Whether the errors of predicting each value have a far longer dark tail than any Gamma distribution. Only values
     * brighter than their band's level count, since a noise floor gives dark ones such a tail too.
     */
    static boolean areHeavy(ScreenedSample sample, Pixels pixels, GroupModel model) {
        if (model.bands() < FEWEST_BANDS) {
            return false;
        }
        float[][] weights = Predictor.aroundMedian(model).weights();
        float[][] deviations = pixels.differences(sample.logs(), sample.medians());
        float[][] medians = pixels.values(sample.medians());
        float[][] masks = pixels.values(sample.masks());
        float[] errors = new float[pixels.places().length];
        int count = 0;
        for (int i = 0; i < errors.length; i++) {
            int band = i % weights.length;
            if (masks[band][i] > 0 && medians[band][i] > 0) {
                errors[count] = deviations[band][i];
                for (int other = 0; other < weights.length; other++) {
                    errors[count] -= weights[band][other] * deviations[other][i];
                }
                count++;
            }
        }
        if (count < FEWEST_VALUES) {
            return false;
        }
        Arrays.sort(errors, 0, count);
        double dark = errors[count / 2] - errors[count / 50];
        double bright = errors[count - count / 50] - errors[count / 2];
        return dark > HEAVY * (errors[count * 3 / 4] - errors[count / 4]) && dark > 1.5 * bright;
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
