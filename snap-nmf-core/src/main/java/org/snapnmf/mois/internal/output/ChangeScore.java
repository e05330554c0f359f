package org.snapnmf.mois.internal.output;

import java.util.Arrays;
import org.snapnmf.mois.Mixture;
import org.snapnmf.mois.internal.kernel.GammaMixtures;
import org.snapnmf.mois.internal.kernel.Lanes;
import org.snapnmf.mois.internal.kernel.PixelBlock;
import org.snapnmf.mois.internal.kernel.Signatures;

/**
 * The largest -log₁₀ of the two-sided tail probability of e = x/q over a pixel's dates, and the date on which it occurs.
 * It is taken at the {@link CorrectedRatios corrected ratio} e*. An instance is one thread's scratch space.
 */
public final class ChangeScore {

    /** The score as a function of d(e*), signed as e* - 1 is. Immutable. */
    public static final class Table {

        /** A float's exponent and first five bits of mantissa number the node: 32 nodes from d to 2d. */
        private static final int SHIFT = 18;

        private static final float LOWEST = 0x1p-16f;
        private static final float HIGHEST = 0x1p12f;
        private static final int FIRST = Float.floatToRawIntBits(LOWEST) >> SHIFT;
        private static final int NODES = (Float.floatToRawIntBits(HIGHEST) >> SHIFT) - FIRST + 2;
        private static final double SMALLEST_TAIL = 1e-300;

        private final float[] bright = new float[NODES];
        private final float[] dark = new float[NODES];

        public Table(Mixture mixture) {
            for (int i = 0; i < NODES; i++) {
                double d = Float.intBitsToFloat(FIRST + i << SHIFT);
                bright[i] = score(mixture, ratio(d, Math.log(2 + 2 * d)));
                dark[i] = score(mixture, ratio(d, -1 - d));
            }
        }

        private static float score(Mixture mixture, double e) {
            return (float) Math.abs(Math.log10(Math.max(SMALLEST_TAIL, GammaMixtures.twoSidedTail(mixture, e))));
        }

        /** Solves d(e) = d by Newton's method in ln e, from beyond the root that is wanted. */
        private static double ratio(double d, double logStart) {
            double log = logStart;
            for (int i = 0; i < 16; i++) {
                double rise = Math.expm1(log);
                log -= (rise - log - d) / rise;
            }
            return Math.exp(log);
        }

        public float of(float signedDeviance) {
            float[] nodes = signedDeviance > 0 ? bright : dark;
            int bits = Float.floatToRawIntBits(Math.max(LOWEST, Math.min(HIGHEST, Math.abs(signedDeviance))));
            int node = (bits >> SHIFT) - FIRST;
            float fraction = (bits & (1 << SHIFT) - 1) / (float) (1 << SHIFT);
            return nodes[node] + fraction * (nodes[node + 1] - nodes[node]);
        }
    }

    /** After {@link #compute}, each pixel's score; NaN without a positive valid value. */
    final float[] score = new float[Lanes.SIZE];

    /** After {@link #compute}, the number of the input band that has the score, from 1. */
    final float[] index = new float[Lanes.SIZE];

    private final Table table;
    private final int[] used;
    private final CorrectedRatios ratios;
    private final float[] low = new float[Lanes.SIZE];
    private final float[] lowIndex = new float[Lanes.SIZE];

    /** Prepares for blocks whose band m is input band {@code used[m]}. */
    ChangeScore(Table table, Signatures h, int[] used) {
        this.table = table;
        this.used = used;
        this.ratios = new CorrectedRatios(h);
    }

    /** Scores a solved block. The score only rises away from the median, so just a pixel's extremes are looked up. */
    void compute(PixelBlock block, float[][] weights) {
        int n = block.size();
        Arrays.fill(score, Float.NEGATIVE_INFINITY);
        Arrays.fill(low, Float.POSITIVE_INFINITY);
        ratios.prepare(block, weights);
        for (int m = 0; m < used.length; m++) {
            keepExtremes(ratios.signedDeviance(block, weights, m), used[m] + 1, n);
        }
        for (int i = 0; i < n; i++) {
            boolean known = low[i] <= score[i];
            float bright = known ? table.of(score[i]) : Float.NaN;
            float dark = known ? table.of(low[i]) : Float.NaN;
            index[i] = known ? (bright >= dark ? index[i] : lowIndex[i]) : Float.NaN;
            score[i] = Math.max(bright, dark);
        }
    }

    private void keepExtremes(float[] signed, int number, int n) {
        for (int i = 0; i < n; i++) {
            if (signed[i] > score[i]) {
                score[i] = signed[i];
                index[i] = number;
            }
            if (signed[i] < low[i]) {
                low[i] = signed[i];
                lowIndex[i] = number;
            }
        }
    }
}
