package org.snapnmf.mois;

import java.util.Arrays;
import java.util.List;
import org.snapnmf.mois.Mixture.Component;

/**
 * The mixture's E-step for a block: each value's deviance d = e - ln e - 1 + v/2, and from it the weight
 * η = Σ γ_k α_k with which the value counts. An instance is one thread's scratch space.
 */
final class SpeckleWeights {

    /** A mixture as the constants of the loops. Each component is taken relative to the widest, which is first. */
    static final class Law {

        private final float widest;
        private final float looks;
        private final float[] extraShapes;
        private final float[] odds;

        Law(Mixture mixture) {
            List<Component> components = mixture.components();
            Component first = components.get(0);
            widest = (float) first.shape();
            looks = (float) mixture.looks();
            extraShapes = new float[components.size() - 1];
            odds = new float[components.size() - 1];
            for (int k = 1; k < components.size(); k++) {
                extraShapes[k - 1] = (float) (components.get(k).shape() - first.shape());
                odds[k - 1] = (float) Math.exp(components.get(k).logPeak() - first.logPeak());
            }
        }

        /** Sets the weights from which the iteration starts: the looks, for every valid value. */
        void start(PixelBlock block, float[][] weights) {
            for (int m = 0; m < weights.length; m++) {
                Lanes.addScaled(weights[m], Lanes.ZEROS, looks, block.valid[m], block.size());
            }
        }
    }

    private final Leverage leverage;
    private final float[][] inverse;
    private final float[][] negatedVariance;
    private final float[] deviance = new float[Lanes.SIZE];
    private final float[] scratch = new float[Lanes.SIZE];
    private final float[] total = new float[Lanes.SIZE];

    SpeckleWeights(int bands, int rank) {
        leverage = new Leverage(rank);
        inverse = Lanes.rows(bands);
        negatedVariance = Lanes.rows(bands);
    }

    /** Takes note of the block's present reconstruction. It must precede the other calls. */
    void observe(PixelBlock block, Signatures h) {
        for (int m = 0; m < inverse.length; m++) {
            block.reconstruct(h, m, inverse[m]);
            Lanes.invert(inverse[m], 1, inverse[m], 0, block.size());
        }
    }

    /** Computes v for these weights. It holds until the next call, and is 0 before the first. */
    void correct(PixelBlock block, Signatures h, float[][] weights) {
        leverage.negated(block, h, inverse, weights, negatedVariance);
    }

    /** The sum of v over the block's valid values. */
    double varianceSum(PixelBlock block) {
        double sum = 0;
        for (int m = 0; m < inverse.length; m++) {
            sum -= Lanes.dot(negatedVariance[m], block.valid[m], block.size());
        }
        return sum;
    }

    /** The deviances of one band, in a row that the next call overwrites. */
    float[] deviance(PixelBlock block, int band) {
        return deviance(block, band, 1);
    }

    /** The deviances of one band, had the weights given to {@link #correct} been {@code scale} times as large. */
    float[] deviance(PixelBlock block, int band, double scale) {
        int n = block.size();
        Lanes.multiply(scratch, block.x[band], inverse[band], n);
        Misfit.deviance(deviance, scratch, n);
        Lanes.addScaled(deviance, deviance, (float) (-0.5 / scale), negatedVariance[band], n);
        return deviance;
    }

    /** Writes η for a row of deviances, and 0 where a value is not valid. */
    void weigh(Law law, float[] d, float[] valid, float[] out, int n) {
        Arrays.fill(total, 0, n, 1);
        for (int k = 0; k < law.odds.length; k++) {
            exponentialRoot(scratch, law.extraShapes[k] / 32, d, n);
            oddsOverPower(scratch, law.odds[k], n);
            Lanes.addScaled(total, total, 1, scratch, n);
            Lanes.addScaled(out, k == 0 ? Lanes.ZEROS : out, law.extraShapes[k], scratch, n);
        }
        float widest = law.widest;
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
