package org.snapnmf.mois.internal.kernel;

import java.util.Arrays;
import java.util.List;
import org.snapnmf.mois.Mixture;
import org.snapnmf.mois.Mixture.Component;

/**
 * The mixture's E-step for a row of values: from the deviance d = e - ln e - 1 + v/2, the weight η = Σ γ_k α_k with
 * which a value counts. An instance is one thread's scratch space.
 */
public final class SpeckleWeights {

    /** A mixture as the constants of the loops. Each component is taken relative to the widest, which is first. */
    public static final class Terms {

        private final float widest;
        private final float[] extraShapes;
        private final float[] rates;
        private final float[] odds;

        /** The terms for which a deviance d counts as {@code sharpness * (d + variance / 2)}. */
        public Terms(Mixture mixture, double sharpness, double variance) {
            List<Component> components = mixture.components();
            Component first = components.get(0);
            widest = (float) first.shape();
            extraShapes = new float[components.size() - 1];
            rates = new float[extraShapes.length];
            odds = new float[extraShapes.length];
            for (int k = 0; k < extraShapes.length; k++) {
                Component component = components.get(k + 1);
                double extra = component.shape() - first.shape();
                extraShapes[k] = (float) extra;
                rates[k] = (float) (sharpness * extra / 32);
                odds[k] = (float) Math.exp(GammaMixtures.logPeak(component.weight(), component.shape())
                        - GammaMixtures.logPeak(first.weight(), first.shape())
                        - sharpness * extra * variance / 2);
            }
        }
    }

    private final float[] deviance = new float[Lanes.SIZE];
    private final float[] scratch = new float[Lanes.SIZE];
    private final float[] total = new float[Lanes.SIZE];

    /** e - ln e - 1 for one band, in a row that the next call overwrites. */
    public float[] deviance(PixelBlock block, Signatures h, int band) {
        block.ratio(h, band, scratch);
        DivergenceTerms.deviance(deviance, scratch, block.size());
        return deviance;
    }

    /** Writes η for a row of deviances, and 0 where a value is not valid. */
    public void weigh(Terms terms, float[] d, float[] valid, float[] out, int n) {
        Arrays.fill(total, 0, n, 1);
        for (int k = 0; k < terms.odds.length; k++) {
            exponentialRoot(scratch, terms.rates[k], d, n);
            oddsOverPower(scratch, terms.odds[k], n);
            Lanes.addScaled(total, total, 1, scratch, n);
            Lanes.addScaled(out, k == 0 ? Lanes.ZEROS : out, terms.extraShapes[k], scratch, n);
        }
        float widest = terms.widest;
        float[] sum = total;
        for (int i = 0; i < n; i++) {
            out[i] = (widest + out[i] / sum[i]) * valid[i];
        }
    }

    /**
     * The JIT does not vectorise an exponential. This is the cubic Taylor polynomial of exp(t/32), whose 32nd power is
     * within 0.1% of exp(t) up to t = 5 and 1% up to 10, and keeps rising.
     */
    private static void exponentialRoot(float[] out, float rate, float[] d, int n) {
        for (int i = 0; i < n; i++) {
            float s = rate * d[i];
            out[i] = 1 + s * (1 + s * (0.5f + s * (1f / 6)));
        }
    }

    /** The power may overflow, which rightly gives 0. */
    private static void oddsOverPower(float[] root, float odds, int n) {
        for (int i = 0; i < n; i++) {
            float p = root[i] * root[i];
            p *= p;
            p *= p;
            p *= p;
            root[i] = odds / (p * p);
        }
    }
}
