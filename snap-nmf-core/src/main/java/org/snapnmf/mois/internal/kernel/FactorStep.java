package org.snapnmf.mois.internal.kernel;

import static org.snapnmf.mois.internal.kernel.Signatures.pair;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.snapnmf.mois.Divergence;

/**
 * One Newton step on the factors of all pixels of a block, with H fixed. Each pixel's quadratic model is minimised
 * under bounds by coordinate descent. Its fixed points are those of the paper's equation (11), reached in a handful of
 * steps instead of hundreds. An instance is one thread's scratch space.
 */
public final class FactorStep {

    private static final int SWEEPS = 3;

    /** A step takes at most this share off a factor: the quadratic model does not see the wall at q = 0. */
    private static final float LARGEST_FALL = 0.9f;

    /** Where a factor that the pixel has no use for ends, relative to the pixel's level. */
    private static final float FLOOR = 1e-6f;

    private final float[][] slopes;
    private final float[][] curvatures;
    private final float[][] gradient;
    private final float[][] hessian;
    private final float[][] change;
    private final float[] rest;
    private final float[] zeros;

    public FactorStep(int bands, int rank) {
        // One allocation, since nearly every loop of a step runs over these rows alone.
        Iterator<float[]> rows =
                List.of(Lanes.rows(10 + 2 * rank + Signatures.pairs(rank))).iterator();
        slopes = fourRowsInTurn(bands, rows);
        curvatures = fourRowsInTurn(bands, rows);
        gradient = take(rank, rows);
        hessian = take(Signatures.pairs(rank), rows);
        change = take(rank, rows);
        rest = rows.next();
        zeros = rows.next();
    }

    private static float[][] take(int count, Iterator<float[]> rows) {
        float[][] taken = new float[count][];
        Arrays.setAll(taken, i -> rows.next());
        return taken;
    }

    /** Bands are summed four at a time, so four rows that stay in the cache serve them all. */
    private static float[][] fourRowsInTurn(int bands, Iterator<float[]> rows) {
        float[][] four = take(4, rows);
        float[][] inTurn = new float[bands][];
        Arrays.setAll(inTurn, m -> four[m % 4]);
        return inTurn;
    }

    /** Improves {@code block.w}, where value m of a pixel counts {@code weights[m][pixel]} times. */
    public void apply(PixelBlock block, Signatures h, Divergence divergence, float[][] weights) {
        int n = block.size();
        for (int from = 0; from < h.bands(); from += 4) {
            for (int m = from; m < Math.min(from + 4, h.bands()); m++) {
                block.reconstruct(h, m, slopes[m]);
                DivergenceTerms.derive(divergence, block.x[m], weights[m], slopes[m], curvatures[m], n);
            }
            accumulate(gradient, h.byFactor, slopes, from, n);
            accumulate(hessian, h.products, curvatures, from, n);
        }
        descend(block.w, n);
    }

    private static void accumulate(float[][] sums, float[][] coefficients, float[][] rows, int from, int n) {
        for (int j = 0; j < sums.length; j++) {
            Lanes.addFour(sums[j], coefficients[j], rows, from, n);
        }
    }

    private void descend(float[][] w, int n) {
        int rank = w.length;
        for (int r = 0; r < rank; r++) {
            Lanes.invert(hessian[pair(r, r)], 1, hessian[pair(r, r)], PixelBlock.SMALLEST, n);
        }
        for (int sweep = 0; sweep < (rank == 1 ? 1 : SWEEPS); sweep++) {
            for (int r = 0; r < rank; r++) {
                // In the first sweep only the earlier factors have moved.
                bound(change[r], remainingSlope(r, sweep == 0 ? r : rank - 1, n), hessian[pair(r, r)], w[r], n);
            }
        }
        for (int r = 0; r < rank; r++) {
            Lanes.addScaled(w[r], w[r], 1, change[r], n);
        }
    }

    /** The slope along factor r after the changes of the first {@code others} factors besides r. */
    private float[] remainingSlope(int r, int others, int n) {
        float[] slope = gradient[r];
        for (int j = 0; j < others; j += 2) {
            int s = j < r ? j : j + 1;
            int t = j + 1 < r ? j + 1 : j + 2;
            boolean two = j + 1 < others;
            Lanes.subtractProducts(
                    rest,
                    slope,
                    hessian[pair(r, s)],
                    change[s],
                    two ? hessian[pair(r, t)] : zeros,
                    two ? change[t] : zeros,
                    n);
            slope = rest;
        }
        return slope;
    }

    private static void bound(float[] out, float[] slope, float[] inverseCurvature, float[] w, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.max(slope[i] * inverseCurvature[i], FLOOR - LARGEST_FALL * w[i]);
        }
    }
}
