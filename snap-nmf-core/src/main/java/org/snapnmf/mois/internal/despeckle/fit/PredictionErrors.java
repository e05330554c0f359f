package org.snapnmf.mois.internal.despeckle.fit;

import java.util.Arrays;
import org.snapnmf.mois.internal.despeckle.filter.GroupModel;
import org.snapnmf.mois.internal.despeckle.filter.Predictor;
import org.snapnmf.mois.internal.despeckle.filter.ScreenedSample;

/** What is left of each value after its background and its pixel's other bands have predicted it: mostly speckle. */
final class PredictionErrors {

    private static final int PIXELS = 4000;
    private static final int FEWEST_VALUES = 1000;

    /** Bands whose speckle differs by less than this factor, in standard deviation, count as equal. */
    private static final double EQUAL = 1.12;

    private static final double MOST_SPREAD = 4;

    /** The 2nd percentile of log speckle lies at most 2.3 interquartile ranges below the median, at one look. */
    private static final double HEAVY = 3.2;

    /** Fewer bands cannot tell an outlier from structure. */
    private static final int FEWEST_BANDS = 4;

    private final float[][] weights;

    /** {@code [band][value]}, sorted. */
    private final float[][] errors;

    /** Those of all bands where the background is above the band's level, in its interquartile ranges, sorted. */
    private final float[] brightErrors;

    PredictionErrors(ScreenedSample sample, Pixels candidates, GroupModel model) {
        weights = Predictor.aroundBackground(model).weights();
        Pixels pixels = candidates.atMost(PIXELS);
        int count = pixels.places().length;
        float[][] deviations = pixels.differences(sample.logs(), sample.backgrounds());
        float[][] backgrounds = pixels.values(sample.backgrounds());
        float[][] masks = pixels.values(sample.masks());
        errors = new float[weights.length][];
        float[] bright = new float[weights.length * count];
        int brightCount = 0;
        for (int band = 0; band < weights.length; band++) {
            float[] own = new float[count];
            int ownCount = 0;
            int firstBright = brightCount;
            for (int i = 0; i < count; i++) {
                if (masks[band][i] > 0) {
                    own[ownCount++] = error(deviations, band, i);
                    if (backgrounds[band][i] > 0) {
                        bright[brightCount++] = own[ownCount - 1];
                    }
                }
            }
            errors[band] = sorted(own, ownCount);
            float width = ownCount == 0 ? 0 : (float) range(errors[band], 0.25, 0.75);
            brightCount = width > 0 ? brightCount : firstBright;
            for (int i = firstBright; i < brightCount; i++) {
                bright[i] /= width;
            }
        }
        brightErrors = sorted(bright, brightCount);
    }

    private float error(float[][] deviations, int band, int pixel) {
        float error = deviations[band][pixel];
        for (int other = 0; other < weights.length; other++) {
            error -= weights[band][other] * deviations[other][pixel];
        }
        return error;
    }

    private static float[] sorted(float[] values, int count) {
        float[] sorted = Arrays.copyOf(values, count);
        Arrays.sort(sorted);
        return sorted;
    }

    private static double range(float[] sorted, double from, double to) {
        return sorted[(int) (to * sorted.length)] - sorted[(int) (from * sorted.length)];
    }

    /** For each band, the standard deviation of its speckle over that of the typical band. Mostly exactly 1. */
    double[] spreads() {
        double[] measured = Arrays.stream(errors)
                .mapToDouble(band -> band.length < FEWEST_VALUES ? 0 : range(band, 0.25, 0.75))
                .map(range -> range * range)
                .toArray();
        // An error holds the band's own speckle and, through the prediction, some of the others'.
        double[] variances = measured.clone();
        for (int round = 0; round < 4; round++) {
            double[] last = variances.clone();
            for (int band = 0; band < last.length; band++) {
                double expected = last[band];
                for (int other = 0; other < last.length; other++) {
                    expected += weights[band][other] * weights[band][other] * last[other];
                }
                variances[band] = measured[band] > 0 ? last[band] * measured[band] / expected : 0;
            }
        }
        double[] known = Arrays.stream(variances).filter(v -> v > 0).sorted().toArray();
        return Arrays.stream(variances)
                .map(variance -> variance > 0 ? Math.sqrt(variance / known[known.length / 2]) : 1)
                .map(spread -> Math.max(spread, 1 / spread) < EQUAL ? 1 : spread)
                .map(spread -> Math.max(1 / MOST_SPREAD, Math.min(MOST_SPREAD, spread)))
                .toArray();
    }

    /**
     * Whether the dark tail is far longer than any Gamma distribution's. Only bright areas count, since a noise floor
     * gives dark ones such a tail too.
     */
    boolean haveHeavyTails() {
        if (weights.length < FEWEST_BANDS || brightErrors.length < FEWEST_VALUES) {
            return false;
        }
        double dark = range(brightErrors, 0.02, 0.5);
        return dark > HEAVY * range(brightErrors, 0.25, 0.75) && dark > 1.5 * range(brightErrors, 0.5, 0.98);
    }
}
