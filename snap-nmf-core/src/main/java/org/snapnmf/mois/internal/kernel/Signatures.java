package org.snapnmf.mois.internal.kernel;

import java.util.stream.IntStream;
import org.snapnmf.mois.MoisModel;

/** H, R rows of M, laid out as the coefficients that the lane loops need. Immutable. */
public final class Signatures {

    /** H as [r][m]. */
    final float[][] byFactor;

    /** H as [m][r]. */
    final float[][] byBand;

    /** The products h_rm h_sm as [pair(r, s)][m]. */
    final float[][] products;

    /** The coefficients of the quadratic form h_mᵀ A h_m in the packed triangle of A, as [m][pair(r, s)]. */
    final float[][] quadratic;

    /** 1 / (M Σ_r h_rm): turns a pixel's values into the level at which equal factors fit it best. */
    final float[] toLevel;

    public Signatures(double[][] h) {
        int rank = h.length;
        int bands = h[0].length;
        byFactor = new float[rank][bands];
        byBand = new float[bands][rank];
        products = new float[pairs(rank)][bands];
        quadratic = new float[bands][pairs(rank)];
        toLevel = new float[bands];
        for (int m = 0; m < bands; m++) {
            double sum = 0;
            for (int r = 0; r < rank; r++) {
                sum += h[r][m];
                byFactor[r][m] = (float) h[r][m];
                byBand[m][r] = (float) h[r][m];
                for (int s = 0; s <= r; s++) {
                    products[pair(r, s)][m] = (float) (h[r][m] * h[s][m]);
                    quadratic[m][pair(r, s)] = (r == s ? 1 : 2) * products[pair(r, s)][m];
                }
            }
            toLevel[m] = (float) (1 / (bands * sum));
        }
    }

    /** The entries in the triangle of a symmetric matrix. */
    public static int pairs(int rank) {
        return rank * (rank + 1) / 2;
    }

    /** The place of entry (r, s) of a symmetric matrix in its packed triangle. */
    public static int pair(int r, int s) {
        return r >= s ? pairs(r) + s : pairs(s) + r;
    }

    public int rank() {
        return byFactor.length;
    }

    public int bands() {
        return byBand.length;
    }

    /** The model's H without the bands that are not in use. */
    public static Signatures of(MoisModel model) {
        int[] used = usedBands(model);
        double[][] h = new double[model.rank()][];
        for (int r = 0; r < h.length; r++) {
            double[] signature = model.signature(r);
            h[r] = IntStream.of(used).mapToDouble(m -> signature[m]).toArray();
        }
        return new Signatures(h);
    }

    public static int[] usedBands(MoisModel model) {
        return IntStream.range(0, model.bands().size()).filter(model::uses).toArray();
    }
}
