package org.snapnmf.mois.internal.output;

import java.util.Arrays;
import org.snapnmf.mois.internal.kernel.DivergenceTerms;
import org.snapnmf.mois.internal.kernel.Lanes;
import org.snapnmf.mois.internal.kernel.Leverage;
import org.snapnmf.mois.internal.kernel.PixelBlock;
import org.snapnmf.mois.internal.kernel.Signatures;

/**
 * The ratio e = x/q, corrected for each value's pull on its own pixel's fit, which makes e narrower than the speckle.
 *
 * <p>The corrected ratio e* is as unlikely with q known as e is with q fitted. With leverage l, the other dates act as
 * n = (1 - l)/l values of ratio o = (1 - l e)/(1 - l), and d(e*) = d(e) + n d(o), where d(e) = e - ln e - 1. At rank 1
 * that is the likelihood ratio. An instance is one thread's scratch space.
 */
final class CorrectedRatios {

    private static final float LOWEST_LEVERAGE = 0.005f;
    private static final float HIGHEST_LEVERAGE = 0.9f;

    /** Above rank 1 the formula for o is only approximate, and may even fall below zero. */
    private static final float LOWEST_OTHERS = 0.25f;

    private final Signatures h;
    private final Leverage leverage;
    private final float[] e = new float[Lanes.SIZE];
    private final float[] others = new float[Lanes.SIZE];
    private final float[] count = new float[Lanes.SIZE];
    private final float[] own = new float[Lanes.SIZE];
    private final float[] allFactors = new float[Lanes.SIZE];
    private final float[] levelAlone = new float[Lanes.SIZE];
    private final float[] weightSum = new float[Lanes.SIZE];
    private final float[] ratioSum = new float[Lanes.SIZE];

    CorrectedRatios(Signatures h) {
        this.h = h;
        this.leverage = new Leverage(h.bands(), h.rank());
    }

    /** Takes a solved block, with the weights of its values as {@code [band][pixel]}. */
    void prepare(PixelBlock block, float[][] weights) {
        leverage.compute(block, h, weights);
        sumRatios(block, weights);
    }

    /** One band's d(e*), signed as e* - 1 is, and NaN without a positive value. The next call overwrites it. */
    float[] signedDeviance(PixelBlock block, float[][] weights, int band) {
        int n = block.size();
        block.ratio(h, band, e);
        DivergenceTerms.deviance(own, e, n);
        underAllFactors(leverage.variance(band), weights[band], n);
        gain(allFactors, n);
        underLevelAlone(weights[band], n);
        gain(levelAlone, n);
        float[] valid = block.valid[band];
        for (int i = 0; i < n; i++) {
            float theirs = levelAlone[i] > allFactors[i] ? levelAlone[i] : allFactors[i];
            own[i] = valid[i] * e[i] > 0 ? Math.copySign(own[i] + theirs, e[i] - 1) : Float.NaN;
        }
        return own;
    }

    private void sumRatios(PixelBlock block, float[][] weights) {
        Arrays.fill(weightSum, 0);
        Arrays.fill(ratioSum, 0);
        for (int m = 0; m < h.bands(); m++) {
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
}
