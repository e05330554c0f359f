package org.snapnmf.mois.internal.change.scan;

import java.util.Arrays;
import org.snapnmf.mois.internal.change.scan.Piece.Kernel;
import org.snapnmf.mois.internal.kernel.Lanes;

/**
 * A track's residuals, summed over a window around each pixel and accumulated over the dates, so that any run costs one
 * subtraction. An instance is one thread's scratch space.
 *
 * <p>A run's information is the squared length of its indicator after the baseline has taken its share: n (N - n) / N
 * for n of N values, less what the other factors absorb. A step of size δ gives a sum of δ times the information, and
 * noise gives a variance in proportion to it. It is formed from the window's sums, which can only overstate it.
 */
public final class WindowSums {

    /** Added to the information, so that rounding is not taken for evidence where there is none. */
    private static final float FLOOR = 0.25f;

    private final Kernel kernel;
    private final Piece piece;
    private final TrackResiduals residuals;
    private final int[] before;
    private final int bands;

    /** These three hold, for 0 to all bands, the sum over that many. */
    private final float[][] sums;

    private final float[][] counts;
    private final float[][][] directions;

    /** The weight of a run of so many bands where nothing is missing, at rank 1. */
    private final float[] uniformWeights;

    private final float[] scratch;
    private boolean uniform;

    WindowSums(Kernel kernel, Piece piece, TrackResiduals residuals, int[] before) {
        this.kernel = kernel;
        this.piece = piece;
        this.residuals = residuals;
        this.before = before;
        bands = residuals.values.length;
        sums = piece.planes(bands + 1);
        counts = piece.planes(bands + 1);
        directions = new float[residuals.directions.length][][];
        Arrays.setAll(directions, r -> piece.planes(bands + 1));
        scratch = piece.plane();
        uniformWeights = new float[bands + 1];
        for (int m = 0; m <= bands; m++) {
            uniformWeights[m] = weight(contrast(kernel.total * m, kernel.total * bands));
        }
    }

    void load() {
        accumulate(sums, residuals.values);
        uniform = residuals.isComplete() && directions.length == 0;
        if (!uniform) {
            accumulate(counts, residuals.valid);
        }
        if (directions.length > 0) {
            loadDirections(piece.size());
        }
    }

    private void accumulate(float[][] totals, float[][] terms) {
        for (int m = 0; m < bands; m++) {
            piece.addWindow(kernel, totals[m + 1], totals[m], terms[m]);
        }
    }

    /** Divides by the root of the pixels that take part, so that a square is a sum of the pixels' squares. */
    private void loadDirections(int n) {
        for (int i = 0; i < n; i++) {
            scratch[i] = Math.min(1, residuals.count[i]);
        }
        piece.addWindow(kernel, scratch, piece.zeros, scratch);
        Planes.inverseRoot(scratch, scratch, Float.MIN_NORMAL, n);
        for (int r = 0; r < directions.length; r++) {
            accumulate(directions[r], residuals.directions[r]);
            for (int m = 1; m <= bands; m++) {
                Lanes.multiply(directions[r][m], directions[r][m], scratch, n);
            }
        }
    }

    private static float contrast(float inside, float all) {
        return inside * (all - inside) / (all + Float.MIN_NORMAL);
    }

    private static float weight(float information) {
        return 1 / (float) Math.sqrt(Math.abs(information) + FLOOR);
    }

    /** Whether the track has bands both inside and outside a run. */
    public boolean sees(int start, int end) {
        int inside = before[end] - before[start];
        return inside > 0 && inside < bands;
    }

    /** The sum over the root of its information. Under no change, its variance is the same for all runs and pixels. */
    public float z(int start, int end, int pixel) {
        int from = before[start];
        int to = before[end];
        float weight = uniform ? uniformWeights[to - from] : weight(information(start, end, pixel));
        return weight * (sums[to][pixel] - sums[from][pixel]);
    }

    /** The mean z of the nine wide windows that hold a pixel. */
    public float broadZ(int start, int end, int pixel) {
        float sum = 0;
        for (int offset : piece.windows) {
            sum += z(start, end, pixel + offset);
        }
        return sum / piece.windows.length;
    }

    /** out = factor z, at each offset from the pixel. */
    void z(int start, int end, int pixel, int[] offsets, float factor, float[] out) {
        float[] from = sums[before[start]];
        float[] to = sums[before[end]];
        float weight = uniformWeights[before[end] - before[start]];
        for (int j = 0; j < offsets.length; j++) {
            int at = pixel + offsets[j];
            out[j] = factor * (uniform ? weight : weight(information(start, end, at))) * (to[at] - from[at]);
        }
    }

    /** The step δ that fits a run best. */
    float step(int start, int end, int pixel) {
        float information = information(start, end, pixel);
        return information > FLOOR ? (sums[before[end]][pixel] - sums[before[start]][pixel]) / information : 0;
    }

    /** The weighted number of values in a run. */
    float count(int start, int end, int pixel) {
        return uniform
                ? kernel.total * (before[end] - before[start])
                : counts[before[end]][pixel] - counts[before[start]][pixel];
    }

    float information(int start, int end, int pixel) {
        float information = contrast(count(start, end, pixel), uniform ? kernel.total * bands : counts[bands][pixel]);
        for (float[][] direction : directions) {
            float absorbed = direction[before[end]][pixel] - direction[before[start]][pixel];
            information -= absorbed * absorbed;
        }
        return information;
    }

    /** The sum over the bands of z² for each by itself: all that the baseline leaves unexplained. */
    float energy(int pixel) {
        float energy = 0;
        for (int m = 0; m < bands; m++) {
            float sum = sums[m + 1][pixel] - sums[m][pixel];
            energy += sum * sum / ((uniform ? kernel.total : counts[m + 1][pixel] - counts[m][pixel]) + FLOOR);
        }
        return energy;
    }

    /** Adds factor z² to each pixel of a plane. */
    void addSquares(int start, int end, float factor, float[] out) {
        int from = before[start];
        int to = before[end];
        int n = piece.size();
        if (uniform) {
            Arrays.fill(scratch, 0, n, uniformWeights[to - from]);
        } else {
            contrasts(scratch, counts[to], counts[from], counts[bands], n);
            for (float[][] direction : directions) {
                Planes.addSquare(scratch, -1, piece.ones, direction[to], direction[from], n);
            }
            Planes.inverseRoot(scratch, scratch, FLOOR, n);
        }
        Planes.addSquare(out, factor, scratch, sums[to], sums[from], n);
    }

    private static void contrasts(float[] out, float[] to, float[] from, float[] all, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = contrast(to[i] - from[i], all[i]);
        }
    }
}
