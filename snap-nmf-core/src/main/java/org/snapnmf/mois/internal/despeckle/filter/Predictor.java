package org.snapnmf.mois.internal.despeckle.filter;

import java.util.Arrays;

/**
 * The best linear prediction of each band from a pixel's other bands.
 *
 * @param weights {@code [band][other band]}, with zeros on the diagonal
 * @param deviations {@code [band]}: the standard deviation of the prediction's error
 */
public record Predictor(float[][] weights, float[] deviations) {

    /** For the logarithms themselves. */
    static Predictor inScene(GroupModel model) {
        return of(model.axes(), model.sceneVariances(), model.spreads(), false);
    }

    /** For the logarithms less their backgrounds. From three bands on, what is bright on all of them is no outlier. */
    public static Predictor aroundBackground(GroupModel model) {
        return of(model.axes(), model.localVariances(), model.spreads(), model.bands() > 2);
    }

    /**
     * For bands with the given variances along orthonormal axes.
     *
     * @param freeLevel whether any level that all bands share is taken as likely, however rare it is in the scene
     */
    private static Predictor of(double[][] axes, double[] variances, double[] spreads, boolean freeLevel) {
        int bands = axes.length;
        double[][] precision = new double[bands][bands];
        for (int axis = 0; axis < bands; axis++) {
            for (int a = 0; a < bands; a++) {
                for (int b = 0; b < bands; b++) {
                    precision[a][b] += axes[axis][a] * axes[axis][b] / variances[axis];
                }
            }
        }
        if (freeLevel) {
            removeLevel(precision, spreads);
        }
        float[][] weights = new float[bands][bands];
        float[] deviations = new float[bands];
        for (int a = 0; a < bands; a++) {
            for (int b = 0; b < bands; b++) {
                weights[a][b] = a == b ? 0 : (float) (-precision[a][b] / precision[a][a]);
            }
            deviations[a] = (float) Math.sqrt(1 / precision[a][a]);
        }
        return new Predictor(weights, deviations);
    }

    /** The Sherman-Morrison formula, for an infinite variance along the level, which is 1 / spread in each band. */
    private static void removeLevel(double[][] precision, double[] spreads) {
        double[] sums = new double[precision.length];
        double total = 0;
        for (int a = 0; a < sums.length; a++) {
            for (int b = 0; b < sums.length; b++) {
                sums[a] += precision[a][b] / spreads[b];
            }
            total += sums[a] / spreads[a];
        }
        for (int a = 0; a < sums.length; a++) {
            double[] row = precision[a];
            double share = sums[a] / total;
            Arrays.setAll(row, b -> row[b] - share * sums[b]);
        }
    }
}
