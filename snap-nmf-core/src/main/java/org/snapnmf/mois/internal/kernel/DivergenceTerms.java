package org.snapnmf.mois.internal.kernel;

import org.snapnmf.mois.Divergence;

/** The divergences between x and q and their derivatives, for one row of lanes. */
public final class DivergenceTerms {

    private DivergenceTerms() {}

    /**
     * The downhill slope in q of the weighted divergence, and the curvature for a Newton step.
     *
     * <p>The true IS curvature, (2e - 1)/q² with e = x/q, is negative for dark values and gives tiny steps for bright
     * ones. Its expectation 1/q² overshoots and can cycle. The curvature √((1 + e)/2)/q² lies between the two.
     *
     * @param slope holds q on entry
     */
    public static void derive(
            Divergence divergence, float[] x, float[] weight, float[] slope, float[] curvature, int n) {
        switch (divergence) {
            case MOIS, IS -> {
                Lanes.invert(slope, 1, slope, 0, n);
                is(x, weight, slope, curvature, n);
            }
            case KL -> kl(x, weight, slope, curvature, n);
            case EUCLIDEAN -> {
                Lanes.addScaled(slope, x, -1, slope, n);
                Lanes.multiply(slope, slope, weight, n);
                System.arraycopy(weight, 0, curvature, 0, n);
            }
        }
    }

    /** {@code slope} holds 1/q on entry. */
    private static void is(float[] x, float[] weight, float[] slope, float[] curvature, int n) {
        for (int i = 0; i < n; i++) {
            float t = slope[i];
            float value = x[i];
            float scaled = weight[i] * t;
            curvature[i] = (float) Math.sqrt(0.5f + 0.5f * value * t) * (scaled * t);
            slope[i] = (value * t - 1) * scaled;
        }
    }

    private static void kl(float[] x, float[] weight, float[] slope, float[] curvature, int n) {
        for (int i = 0; i < n; i++) {
            float t = 1 / slope[i];
            float e = x[i] * t;
            slope[i] = weight[i] * (e - 1);
            curvature[i] = (float) Math.sqrt(0.5f + 0.5f * e) * (weight[i] * t);
        }
    }

    /**
     * out = e - ln e - 1, for ratios e that are not {@code out}.
     *
     * <p>The JIT does not vectorise a logarithm. This one is 8 times the [3/3] Padé approximant of ln r at the eighth
     * root r of e: within 2e-5 for e from 0.02 to 50, within 0.2% from 1e-4 to 1e4, and never below -30.
     */
    public static void deviance(float[] out, float[] e, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = (float) Math.sqrt((float) Math.sqrt((float) Math.sqrt(e[i])));
        }
        logarithmOfEighthPower(out, n);
        for (int i = 0; i < n; i++) {
            out[i] = Math.abs(e[i] - 1 - out[i]);
        }
    }

    private static void logarithmOfEighthPower(float[] root, int n) {
        for (int i = 0; i < n; i++) {
            float r = root[i];
            root[i] = (r - 1) * ((88 * r + 304) * r + 88) / (((3 * r + 27) * r + 27) * r + 3);
        }
    }

    /** The weighted sum of the divergence. {@code q} and {@code scratch} are overwritten. */
    public static double sum(Divergence divergence, float[] x, float[] weight, float[] q, float[] scratch, int n) {
        switch (divergence) {
            case MOIS, IS -> {
                Lanes.divide(q, x, q, n);
                deviance(scratch, q, n);
            }
            case KL -> {
                for (int i = 0; i < n; i++) {
                    scratch[i] = x[i] > 0 ? (float) (x[i] * Math.log((double) x[i] / q[i]) - x[i] + q[i]) : q[i];
                }
            }
            case EUCLIDEAN -> {
                Lanes.addScaled(q, x, -1, q, n);
                Lanes.multiply(scratch, q, q, n);
            }
        }
        return Lanes.dot(scratch, weight, n);
    }

    /** The power p for which scaling x and q by c scales the divergence by c^p. */
    public static int degree(Divergence divergence) {
        return switch (divergence) {
            case MOIS, IS -> 0;
            case KL -> 1;
            case EUCLIDEAN -> 2;
        };
    }
}
