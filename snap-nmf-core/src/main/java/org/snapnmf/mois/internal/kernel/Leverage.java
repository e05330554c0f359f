package org.snapnmf.mois.internal.kernel;

import static org.snapnmf.mois.internal.kernel.Signatures.pair;

/**
 * The variance of ln q that a pixel's own fit causes: v_m = a_mᵀ F⁻¹ a_m, with a_m = h_m / q_m and F = Σ η_m a_m a_mᵀ.
 * An instance is one thread's scratch space.
 */
public final class Leverage {

    /**
     * A factor at zero is not free. Adding this over w² to its diagonal entry of F pins such a factor, and leaves alone
     * one that is above a few percent of the pixel's level.
     */
    private static final float PIN = 1e-4f;

    /** Keeps F invertible in floats where two signatures nearly coincide. */
    private static final float RIDGE = 1.0001f;

    private final float[][] inverse;
    private final float[][] variances;
    private final float[][] information;
    private final float[][] column;
    private final float[] scratch = new float[Lanes.SIZE];

    public Leverage(int bands, int rank) {
        inverse = Lanes.rows(bands);
        variances = Lanes.rows(bands);
        information = Lanes.rows(Signatures.pairs(rank));
        column = Lanes.rows(rank);
    }

    /** Computes v for every value of a block, with η given as [m][pixel]. */
    public void compute(PixelBlock block, Signatures h, float[][] weights) {
        int n = block.size();
        for (int m = 0; m < h.bands(); m++) {
            block.reconstruct(h, m, inverse[m]);
            Lanes.invert(inverse[m], 1, inverse[m], 0, n);
            timesSquare(variances[m], 1, weights[m], inverse[m], n);
        }
        for (int p = 0; p < information.length; p++) {
            Lanes.combine(information[p], h.products[p], variances, n);
        }
        for (int r = 0; r < h.rank(); r++) {
            pin(information[pair(r, r)], block.w[r], n);
        }
        for (int k = 0; k < h.rank(); k++) {
            sweep(k, h.rank(), n);
        }
        for (int m = 0; m < h.bands(); m++) {
            Lanes.combine(variances[m], h.quadratic[m], information, n);
            timesSquare(variances[m], -1, variances[m], inverse[m], n);
        }
    }

    /** One band's v, until the next block is computed. */
    public float[] variance(int band) {
        return variances[band];
    }

    /** The symmetric sweep operator. After sweeping every k, the triangle holds -F⁻¹. */
    private void sweep(int k, int rank, int n) {
        Lanes.invert(scratch, 1, information[pair(k, k)], 0, n);
        for (int r = 0; r < rank; r++) {
            Lanes.multiply(column[r], information[pair(r, k)], scratch, n);
        }
        for (int r = 0; r < rank; r++) {
            for (int s = 0; s <= r; s++) {
                if (r != k && s != k) {
                    float[] entry = information[pair(r, s)];
                    Lanes.subtractProducts(
                            entry, entry, column[r], information[pair(s, k)], Lanes.ZEROS, Lanes.ZEROS, n);
                }
            }
        }
        for (int r = 0; r < rank; r++) {
            System.arraycopy(column[r], 0, information[pair(r, k)], 0, n);
        }
        Lanes.addScaled(information[pair(k, k)], Lanes.ZEROS, -1, scratch, n);
    }

    private static void timesSquare(float[] out, float sign, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = sign * a[i] * b[i] * b[i];
        }
    }

    private static void pin(float[] diagonal, float[] w, int n) {
        for (int i = 0; i < n; i++) {
            diagonal[i] = RIDGE * diagonal[i] + PIN / (w[i] * w[i]);
        }
    }
}
