package org.snapnmf.mois;

import java.util.Arrays;

/**
 * The largest -log₁₀ of the two-sided tail probability of e = x/q over a pixel's dates, and the date on which it
 * occurs. The score only rises away from the median, so just a pixel's lowest and highest e are looked up.
 */
final class ChangeScore {

    /** A float's exponent and first six bits of mantissa number the node: 64 nodes from e to 2e. */
    private static final int SHIFT = 17;

    private static final float LOWEST = 0x1p-32f;
    private static final float HIGHEST = 0x1p12f;
    private static final int FIRST = Float.floatToRawIntBits(LOWEST) >> SHIFT;
    private static final double SMALLEST_TAIL = 1e-300;

    private final float[] nodes = new float[(Float.floatToRawIntBits(HIGHEST) >> SHIFT) - FIRST + 2];

    ChangeScore(Mixture mixture) {
        for (int i = 0; i < nodes.length; i++) {
            double tail = mixture.twoSidedTail(Float.intBitsToFloat(FIRST + i << SHIFT));
            nodes[i] = (float) Math.abs(Math.log10(Math.max(SMALLEST_TAIL, tail)));
        }
    }

    /** The score of one ratio, interpolated between nodes. */
    float of(float e) {
        int bits = Float.floatToRawIntBits(Math.max(LOWEST, Math.min(HIGHEST, e)));
        int node = (bits >> SHIFT) - FIRST;
        float fraction = (bits & (1 << SHIFT) - 1) / (float) (1 << SHIFT);
        return nodes[node] + fraction * (nodes[node + 1] - nodes[node]);
    }

    /**
     * Scores a solved block. A pixel without a positive valid value gets NaN.
     *
     * @param used for each band of the block, its place among the input bands
     * @param rows five rows: the first two receive the score and the band's number from 1, the rest is scratch
     */
    void score(PixelBlock block, Signatures h, int[] used, float[][] rows) {
        int n = block.size();
        float[] high = rows[0];
        float[] highBand = rows[1];
        float[] low = rows[2];
        float[] lowBand = rows[3];
        float[] q = rows[4];
        Arrays.fill(high, 0);
        Arrays.fill(low, Float.POSITIVE_INFINITY);
        for (int m = 0; m < used.length; m++) {
            block.reconstruct(h, m, q);
            for (int i = 0; i < n; i++) {
                float e = block.x[m][i] * block.valid[m][i] / q[i];
                if (e > high[i]) {
                    high[i] = e;
                    highBand[i] = used[m] + 1;
                }
                if (e < low[i] && e > 0) {
                    low[i] = e;
                    lowBand[i] = used[m] + 1;
                }
            }
        }
        for (int i = 0; i < n; i++) {
            float bright = high[i] > 0 ? of(high[i]) : Float.NaN;
            float dark = high[i] > 0 ? of(low[i]) : Float.NaN;
            highBand[i] = high[i] > 0 ? (bright >= dark ? highBand[i] : lowBand[i]) : Float.NaN;
            high[i] = Math.max(bright, dark);
        }
    }
}
