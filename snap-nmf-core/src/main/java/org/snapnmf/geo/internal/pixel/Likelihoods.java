package org.snapnmf.geo.internal.pixel;

import java.util.Arrays;
import java.util.List;
import org.snapnmf.geo.internal.table.Columns;

/**
 * The likelihood of each class along a row of pixels, relative to the likeliest. The loops have one index and a small
 * body, so that the JIT vectorises them, and use only operations that IEEE 754 rounds exactly.
 */
final class Likelihoods {

    /** Keeps the sixth power, and its products with the neighbours' votes, out of the slow subnormal range. */
    private static final float LEAST_RATIO = 1e-3f;

    private static final int HALF = PixelFeatures.MAX_AXES / 2;

    private final int axes;

    /** {@code [class][axis]}: a row of the whitening, padded with zeros, and last its constant term. */
    private final float[][][] terms;

    private final float[] widths;

    /** {@code [axis][x]}. */
    private final float[][] row;

    private final float[] partial;
    private final float[] least;

    Likelihoods(List<StudentClass> classes, int maxWidth) {
        axes = classes.get(0).mean().length;
        terms = new float[classes.size()][axes][PixelFeatures.MAX_AXES + 1];
        widths = new float[classes.size()];
        for (int c = 0; c < widths.length; c++) {
            StudentClass one = classes.get(c);
            widths[c] = (float) one.width();
            double scale = Math.sqrt(one.width() / one.freedom());
            for (int a = 0; a < axes; a++) {
                double constant = 0;
                for (int b = 0; b <= a; b++) {
                    terms[c][a][b] = (float) (scale * one.whitening()[a][b]);
                    constant -= scale * one.whitening()[a][b] * one.mean()[b];
                }
                terms[c][a][PixelFeatures.MAX_AXES] = (float) constant;
            }
        }
        row = new float[PixelFeatures.MAX_AXES][maxWidth];
        partial = new float[maxWidth];
        least = new float[maxWidth];
    }

    /** Takes row {@code y} of {@code features[axis][pixel]}, which are finite, to {@code out[class][y][x]}. */
    void compute(float[][] features, int y, int width, float[][][] out) {
        for (int a = 0; a < axes; a++) {
            System.arraycopy(features[a], y * width, row[a], 0, width);
        }
        Arrays.fill(least, 0, width, Float.MAX_VALUE);
        for (int c = 0; c < widths.length; c++) {
            float[] sum = out[c][y];
            Arrays.fill(sum, 0, width, widths[c]);
            for (int a = 0; a < axes; a++) {
                float[] term = terms[c][a];
                firstHalf(term, width);
                if (a < HALF) {
                    Columns.addSquaredDifference(sum, partial, 0, 0, width);
                } else {
                    addSquareWithSecondHalf(sum, term, width);
                }
            }
            lower(least, sum, width);
        }
        for (int c = 0; c < widths.length; c++) {
            sixthPowerOfRatio(out[c][y], least, width);
        }
    }

    private void firstHalf(float[] term, int n) {
        float[] out = partial;
        float[] a = row[0];
        float[] b = row[1];
        float[] c = row[2];
        float p = term[0];
        float q = term[1];
        float r = term[2];
        float constant = term[PixelFeatures.MAX_AXES];
        for (int i = 0; i < n; i++) {
            out[i] = constant + p * a[i] + (q * b[i] + r * c[i]);
        }
    }

    private void addSquareWithSecondHalf(float[] sum, float[] term, int n) {
        float[] first = partial;
        float[] a = row[HALF];
        float[] b = row[HALF + 1];
        float[] c = row[HALF + 2];
        float p = term[HALF];
        float q = term[HALF + 1];
        float r = term[HALF + 2];
        for (int i = 0; i < n; i++) {
            float white = first[i] + p * a[i] + (q * b[i] + r * c[i]);
            sum[i] += white * white;
        }
    }

    private static void lower(float[] least, float[] values, int n) {
        for (int i = 0; i < n; i++) {
            least[i] = Math.min(least[i], values[i]);
        }
    }

    private static void sixthPowerOfRatio(float[] values, float[] least, int n) {
        for (int i = 0; i < n; i++) {
            float ratio = least[i] / values[i] + LEAST_RATIO;
            float cube = ratio * ratio * ratio;
            values[i] = cube * cube;
        }
    }
}
