package org.snapnmf.mois.internal.kernel;

import java.util.Arrays;
import org.snapnmf.mois.Divergence;

/**
 * Up to {@link Lanes#SIZE} pixels with their factors, one row a band or factor.
 *
 * <p>Each pixel is divided by its own level. So nothing overflows, the solver's constants are relative to the pixel,
 * and a very bright pixel cannot harm another.
 */
public final class PixelBlock {

    static final float SMALLEST = 1e-30f;
    static final float LARGEST = 1e30f;

    /** A pixel above this level may hold a value above {@link #LARGEST}, and gets a closer look. */
    private static final float USUAL_LEVEL = 1e20f;

    /** The values over the level, as [m][pixel]; 0 where missing. */
    public final float[][] x;

    /** 1 for a value that counts, else 0. All 0 for a pixel that cannot be solved. */
    public final float[][] valid;

    /** The factors over the level, as [r][pixel]; always positive. */
    public final float[][] w;

    /** NaN for a pixel with fewer valid values than the rank. */
    public final float[] level = new float[Lanes.SIZE];

    private int size;
    private int solvable;
    private boolean allValid;

    public PixelBlock(int bands, int rank) {
        x = Lanes.rows(bands);
        valid = Lanes.rows(bands);
        w = Lanes.rows(rank);
    }

    public int size() {
        return size;
    }

    boolean isEmpty() {
        return solvable == 0;
    }

    /** Takes {@code count} pixels of {@code values[m]} from {@code offset}, and starts them with equal factors. */
    public void load(float[][] values, int offset, int count, Signatures h, Divergence divergence) {
        size = count;
        solvable = count;
        // The factors are not needed yet, so their first row serves as scratch.
        float[] scratch = w[0];
        for (int m = 0; m < x.length; m++) {
            System.arraycopy(values[m], offset, x[m], 0, count);
            Lanes.minimum(scratch, m == 0 ? x[0] : scratch, x[m], count);
            if (!allValid) {
                Arrays.fill(valid[m], 1);
            }
        }
        allValid = true;
        Lanes.combine(level, h.toLevel, x, count);
        mendFlawedPixels(scratch, h, divergence);
        for (float[] row : x) {
            Lanes.multiply(row, row, scratch, count);
        }
        for (float[] row : w) {
            Arrays.fill(row, 0, count, 1);
        }
    }

    /** Takes each pixel's lowest value, and leaves the factor that brings the pixel to level 1. */
    private void mendFlawedPixels(float[] lowest, Signatures h, Divergence divergence) {
        for (int i = 0; i < size; i++) {
            if (lowest[i] >= SMALLEST && level[i] <= USUAL_LEVEL) {
                lowest[i] = 1 / level[i];
            } else {
                mend(i, h, divergence);
                lowest[i] = level[i] >= Float.MIN_NORMAL ? 1 / level[i] : 0;
            }
        }
    }

    private void mend(int i, Signatures h, Divergence divergence) {
        allValid = false;
        int count = 0;
        float sum = 0;
        for (int m = 0; m < x.length; m++) {
            if (PixelBlock.accepts(divergence, x[m][i])) {
                count++;
                sum += h.toLevel[m] * x[m][i];
            } else {
                x[m][i] = 0;
                valid[m][i] = 0;
            }
        }
        level[i] = sum * x.length / count;
        if (count < w.length) {
            solvable--;
            level[i] = Float.NaN;
            for (float[] row : valid) {
                row[i] = 0;
            }
        }
    }

    /** The ratio e = x/q of one band; 0 where x is missing. */
    public void ratio(Signatures h, int band, float[] out) {
        reconstruct(h, band, out);
        Lanes.divide(out, x[band], out, size);
    }

    /** The reconstruction q of one band, over the level. */
    public void reconstruct(Signatures h, int band, float[] out) {
        Lanes.combine(out, h.byBand[band], w, size);
    }

    /**
     * Whether a value counts. The Gamma distribution is undefined at zero, and an epsilon in its place would dominate
     * the fit. Values at the ends of the float range are fill.
     */
    public static boolean accepts(Divergence divergence, float value) {
        return value <= LARGEST && (value >= SMALLEST || value >= 0 && DivergenceTerms.degree(divergence) > 0);
    }
}
