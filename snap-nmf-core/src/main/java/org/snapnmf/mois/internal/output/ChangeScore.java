package org.snapnmf.mois.internal.output;

import java.util.Arrays;
import org.snapnmf.mois.Mixture;
import org.snapnmf.mois.internal.kernel.DivergenceTerms;
import org.snapnmf.mois.internal.kernel.GammaMixtures;
import org.snapnmf.mois.internal.kernel.Lanes;
import org.snapnmf.mois.internal.kernel.Leverage;
import org.snapnmf.mois.internal.kernel.PixelBlock;
import org.snapnmf.mois.internal.kernel.Signatures;

/**
 * The largest -log₁₀ of the two-sided tail probability of e = x/q over a pixel's dates, and the date on which it occurs.
 *
 * <p>A changed date pulls its pixel's fit towards itself, which hides part of the change and makes similar dates look
 * dark. So e is first replaced by the ratio e* that is as unlikely with q known as e is with q fitted. With leverage l,
 * the other dates act as n = (1 - l)/l values of ratio o = (1 - l e)/(1 - l), and d(e*) = d(e) + n d(o), where
 * d(e) = e - ln e - 1. At rank 1 that is the likelihood ratio. An instance is one thread's scratch space.
 */
public final class ChangeScore {

    private static final float LOWEST_LEVERAGE = 0.005f;
    private static final float HIGHEST_LEVERAGE = 0.9f;

    /** Above rank 1 the formula for o is only approximate, and may even fall below zero. */
    private static final float LOWEST_OTHERS = 0.25f;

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
    private final Signatures h;
    private final int[] used;
    private final Leverage leverage;
    private final float[] low = new float[Lanes.SIZE];
    private final float[] lowIndex = new float[Lanes.SIZE];
    private final float[] e = new float[Lanes.SIZE];
    private final float[] others = new float[Lanes.SIZE];
    private final float[] count = new float[Lanes.SIZE];
    private final float[] own = new float[Lanes.SIZE];
    private final float[] allFactors = new float[Lanes.SIZE];
    private final float[] levelAlone = new float[Lanes.SIZE];
    private final float[] weightSum = new float[Lanes.SIZE];
    private final float[] ratioSum = new float[Lanes.SIZE];

    /** Prepares for blocks whose band m is input band {@code used[m]}. */
    ChangeScore(Table table, Signatures h, int[] used) {
        this.table = table;
        this.h = h;
        this.used = used;
        this.leverage = new Leverage(h.bands(), h.rank());
    }

    /** Scores a solved block. The score only rises away from the median, so just a pixel's extremes are looked up. */
    void compute(PixelBlock block, float[][] weights) {
        int n = block.size();
        Arrays.fill(score, Float.NEGATIVE_INFINITY);
        Arrays.fill(low, Float.POSITIVE_INFINITY);
        leverage.compute(block, h, weights);
        sumRatios(block, weights);
        for (int m = 0; m < used.length; m++) {
            block.ratio(h, m, e);
            DivergenceTerms.deviance(own, e, n);
            underAllFactors(leverage.variance(m), weights[m], n);
            gain(allFactors, n);
            underLevelAlone(weights[m], n);
            gain(levelAlone, n);
            keepExtremes(block.valid[m], used[m] + 1, n);
        }
        for (int i = 0; i < n; i++) {
            boolean known = low[i] <= score[i];
            float bright = known ? table.of(score[i]) : Float.NaN;
            float dark = known ? table.of(low[i]) : Float.NaN;
            index[i] = known ? (bright >= dark ? index[i] : lowIndex[i]) : Float.NaN;
            score[i] = Math.max(bright, dark);
        }
    }

    private void sumRatios(PixelBlock block, float[][] weights) {
        Arrays.fill(weightSum, 0);
        Arrays.fill(ratioSum, 0);
        for (int m = 0; m < used.length; m++) {
            block.ratio(h, m, e);
            Lanes.multiply(e, e, weights[m], block.size());
            Lanes.addScaled(ratioSum, ratioSum, 1, e, block.size());
            Lanes.addScaled(weightSum, weightSum, 1, weights[m], block.size());
        }
    }

    /** out = n d(o): what the other dates would gain if this one were left out. */
    private void gain(float[] out, int n) {
        DivergenceTerms.deviance(out, others, n);
        Lanes.multiply(out, out, count, n);
    }

    /** Exact if only the pixel's level were fitted again. It is a lower bound, and the larger one for a vast change. */
    private void underLevelAlone(float[] weight, int n) {
        for (int i = 0; i < n; i++) {
            float rest = weightSum[i] - weight[i];
            count[i] = Math.min(rest / weight[i], 1 / LOWEST_LEVERAGE);
            others[i] = Math.abs(ratioSum[i] - weight[i] * e[i]) / rest;
        }
    }

    private void underAllFactors(float[] variance, float[] weight, int n) {
        for (int i = 0; i < n; i++) {
            float share = Math.max(LOWEST_LEVERAGE, Math.min(HIGHEST_LEVERAGE, variance[i] * weight[i]));
            count[i] = (1 - share) / share;
            others[i] = Math.max(LOWEST_OTHERS, (1 - share * e[i]) / (1 - share));
        }
    }

    private void keepExtremes(float[] valid, int number, int n) {
        for (int i = 0; i < n; i++) {
            if (valid[i] * e[i] > 0) {
                float theirs = levelAlone[i] > allFactors[i] ? levelAlone[i] : allFactors[i];
                float signed = Math.copySign(own[i] + theirs, e[i] - 1);
                if (signed > score[i]) {
                    score[i] = signed;
                    index[i] = number;
                }
                if (signed < low[i]) {
                    low[i] = signed;
                    lowIndex[i] = number;
                }
            }
        }
    }
}
