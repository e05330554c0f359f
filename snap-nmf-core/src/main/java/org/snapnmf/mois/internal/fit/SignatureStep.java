package org.snapnmf.mois.internal.fit;

import static org.snapnmf.mois.internal.kernel.Signatures.pair;

import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.internal.kernel.DivergenceTerms;
import org.snapnmf.mois.internal.kernel.Lanes;
import org.snapnmf.mois.internal.kernel.PixelBlock;
import org.snapnmf.mois.internal.kernel.Signatures;
import org.snapnmf.mois.internal.sample.SampleBlocks;

/**
 * The sums over pixels for one Newton step on H with W fixed, and that step. Its fixed points are those of the paper's
 * equation (12).
 */
final class SignatureStep {

    private static final int SWEEPS = 50;

    /** A step leaves at least this share of a value: the quadratic model does not see the wall at q = 0. */
    private static final double SMALLEST_REST = 0.2;

    /** One thread's scratch space. */
    static final class Rows {

        private final float[][] products;
        private final float[][] slopes = Lanes.rows(2);
        private final float[][] curvatures = Lanes.rows(2);

        Rows(int rank) {
            products = Lanes.rows(Signatures.pairs(rank));
        }
    }

    private final double[][] gradient;
    private final double[][] hessian;

    SignatureStep(int bands, int rank) {
        gradient = new double[bands][rank];
        hessian = new double[bands][Signatures.pairs(rank)];
    }

    void add(PixelBlock block, Signatures h, Divergence divergence, float[][] weights, Rows rows) {
        int n = block.size();
        for (int r = 0; r < h.rank(); r++) {
            for (int s = 0; s <= r; s++) {
                Lanes.multiply(rows.products[pair(r, s)], block.w[r], block.w[s], n);
            }
        }
        for (int m = 0; m < h.bands(); m += 2) {
            int bands = Math.min(2, h.bands() - m);
            for (int j = 0; j < bands; j++) {
                block.reconstruct(h, m + j, rows.slopes[j]);
                DivergenceTerms.derive(
                        divergence, block.x[m + j], weights[m + j], rows.slopes[j], rows.curvatures[j], n);
            }
            DotProducts.add(gradient, m, rows.slopes, block.w, n);
            DotProducts.add(hessian, m, rows.curvatures, rows.products, n);
        }
    }

    void add(SignatureStep other) {
        for (int m = 0; m < gradient.length; m++) {
            SampleBlocks.addTo(gradient[m], other.gradient[m]);
            SampleBlocks.addTo(hessian[m], other.hessian[m]);
        }
    }

    /**
     * Adds for each factor the penalty -s Σ_m ln(u_m / mean of u), where u_m is the factor's share of band m. It is least
     * for a signature that runs like the others, and no band's calibration changes it. s is {@code strength} times the
     * factor's information per band, so that a factor which few pixels use is held no harder than a common one.
     */
    void holdOffZero(double[][] h, double strength) {
        int bands = gradient.length;
        double[] totals = new double[bands];
        for (double[] signature : h) {
            SampleBlocks.addTo(totals, signature);
        }
        for (int r = 0; r < h.length; r++) {
            double meanShare = 0;
            double s = 0;
            for (int m = 0; m < bands; m++) {
                meanShare += h[r][m] / totals[m] / bands;
                s += strength * hessian[m][pair(r, r)] * h[r][m] * h[r][m] / bands;
            }
            for (int m = 0; m < bands; m++) {
                gradient[m][r] += s * (1 / h[r][m] - 1 / (meanShare * totals[m]));
                hessian[m][pair(r, r)] += s / (h[r][m] * h[r][m]);
            }
        }
    }

    /** The next H, by coordinate descent on each band's quadratic model. */
    double[][] next(double[][] h) {
        int rank = h.length;
        double[][] next = new double[rank][gradient.length];
        for (int m = 0; m < gradient.length; m++) {
            double[] change = descend(h, m);
            for (int r = 0; r < rank; r++) {
                next[r][m] = h[r][m] + change[r];
            }
        }
        return next;
    }

    private double[] descend(double[][] h, int m) {
        double[] change = new double[h.length];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int r = 0; r < h.length; r++) {
                double slope = gradient[m][r];
                for (int s = 0; s < h.length; s++) {
                    slope -= hessian[m][pair(r, s)] * change[s];
                }
                double curvature = hessian[m][pair(r, r)];
                if (curvature > 0) {
                    change[r] = Math.max(change[r] + slope / curvature, (SMALLEST_REST - 1) * h[r][m]);
                }
            }
        }
        return change;
    }
}
