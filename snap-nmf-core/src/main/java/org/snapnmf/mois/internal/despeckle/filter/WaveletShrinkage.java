package org.snapnmf.mois.internal.despeckle.filter;

/**
 * Removes speckle from one image by shrinking its undecimated Haar coefficients. A coefficient is kept as far as its
 * own energy, or that of a small or a large neighbourhood, exceeds the speckle's. This keeps fine texture.
 */
final class WaveletShrinkage {

    private static final int LEVELS = 3;

    /** The steps of the box that makes the small neighbourhood, by level. */
    private static final int[] NEAR_STEPS = {1, 1, 2};

    private static final int WIDE_STEP = 3;

    static final int REACH = (1 << LEVELS) - 1 + NEAR_STEPS[LEVELS - 1] + WIDE_STEP;

    /** The energies, as multiples of the speckle's, up to which nothing is kept. More values allow a lower one. */
    private static final float OWN_THRESHOLD = 7;

    private static final float[] NEAR_THRESHOLDS = {2, 3, 3};
    private static final float[] WIDE_THRESHOLDS = {1.25f, 1.4f, 1.8f};

    /** {@code [level][detail]}: one over the speckle's variance in the details along x, along y and along both. */
    private final float[][] precisions = new float[LEVELS][];

    WaveletShrinkage(Speckle speckle, double variance) {
        for (int level = 0; level < LEVELS; level++) {
            double sumX = gain(speckle.correlationX(), 1 << level, 1);
            double sumY = gain(speckle.correlationY(), 1 << level, 1);
            double differenceX = gain(speckle.correlationX(), 1 << level, -1);
            double differenceY = gain(speckle.correlationY(), 1 << level, -1);
            precisions[level] = new float[] {
                (float) (1 / (variance * differenceX * sumY)),
                (float) (1 / (variance * sumX * differenceY)),
                (float) (1 / (variance * differenceX * differenceY))
            };
        }
    }

    /** The variance of the sum or difference of two adjacent runs of {@code length} values with variance 1. */
    private static double gain(double[] correlation, int length, int sign) {
        double sum = 2 * length;
        for (int i = 0; i < 2 * length; i++) {
            for (int lag = 1; lag <= correlation.length && i + lag < 2 * length; lag++) {
                sum += 2 * correlation[lag - 1] * (i < length && i + lag >= length ? sign : 1);
            }
        }
        return Math.max(sum, 0.02 * length);
    }

    Plane apply(Plane image, Workspace space) {
        return apply(image, 0, space);
    }

    private Plane apply(Plane image, int level, Workspace space) {
        int step = 1 << level;
        Rows math = space.math;
        float[][] scratch = space.scratch;
        // The sum of four values, and their differences along x, along y and along both.
        Plane[] parts = new Plane[4];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = space.plane(image.top, image.bottom - step);
        }
        Plane energy = space.plane(image.top, image.bottom - step);
        float[][] row = new float[parts.length][];
        for (int y = energy.top; y < energy.bottom; y++) {
            Plane.rowsAt(parts, y, row);
            math.sumAndDifference(scratch[0], scratch[1], image.rows[y], image.rows[y + step]);
            math.sumAndDifference(row[0], row[1], scratch[0], math.shift(scratch[2], scratch[0], step));
            math.sumAndDifference(row[2], row[3], scratch[1], math.shift(scratch[2], scratch[1], step));
            energy(energy.rows[y], row[1], row[2], row[3], precisions[level], math.n);
        }
        if (level + 1 < LEVELS) {
            Plane sums = parts[0];
            parts[0] = apply(sums, level + 1, space);
            space.release(sums);
        }
        Plane near = space.boxes(energy, NEAR_STEPS[level]);
        Plane wide = space.box(near, WIDE_STEP);
        Plane out = merge(parts, near, wide, level, space);
        space.release(parts);
        space.release(near, wide);
        return out;
    }

    /** Shrinks the details, and gives each pixel the mean of the four squares that it belongs to. */
    private Plane merge(Plane[] parts, Plane near, Plane wide, int level, Workspace space) {
        int step = 1 << level;
        Rows math = space.math;
        float[][] scratch = space.scratch;
        int top = Math.max(parts[0].top, wide.top);
        Plane out = new Plane(top + step, Math.min(parts[0].bottom, wide.bottom));
        float nearScale = 1 / (3 * 9 * NEAR_THRESHOLDS[level]);
        float wideScale = 1 / (3 * 81 * WIDE_THRESHOLDS[level]);
        float[][] row = new float[parts.length][];
        for (int y = top; y < out.bottom; y++) {
            Plane.rowsAt(parts, y, row);
            evidence(scratch[0], near.rows[y], nearScale, wide.rows[y], wideScale, math.n);
            for (int detail = 0; detail < 3; detail++) {
                shrink(row[detail + 1], precisions[level][detail] / OWN_THRESHOLD, scratch[0], math.n);
            }
            math.sumAndDifference(scratch[0], scratch[1], row[0], row[2]);
            math.sumAndDifference(scratch[2], scratch[3], row[1], row[3]);
            if (y >= out.top) {
                out.rows[y] = space.row();
                math.mix(scratch[0], 1, scratch[0], 1, parts[0].rows[y - step]);
                math.mix(scratch[2], 1, scratch[2], 1, parts[1].rows[y - step]);
                math.sumAndDifference(scratch[0], scratch[2], scratch[0], scratch[2]);
                math.mix(out.rows[y], 1f / 16, scratch[0], 1f / 16, math.shift(scratch[4], scratch[2], -step));
            }
            // The lower halves wait in the spent rows for their turn.
            parts[0].rows[y] = scratch[1];
            parts[1].rows[y] = scratch[3];
            scratch[1] = row[0];
            scratch[3] = row[1];
            space.trim(near, y + 1, near.bottom);
            space.trim(wide, y + 1, wide.bottom);
        }
        return out;
    }

    private static void energy(float[] out, float[] a, float[] b, float[] c, float[] precision, int n) {
        float pa = precision[0];
        float pb = precision[1];
        float pc = precision[2];
        for (int i = 0; i < n; i++) {
            out[i] = pa * a[i] * a[i] + pb * b[i] * b[i] + pc * c[i] * c[i];
        }
    }

    private static void evidence(float[] out, float[] near, float nearScale, float[] wide, float wideScale, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.max(Math.max(near[i] * nearScale, wide[i] * wideScale), 1);
        }
    }

    /** The Wiener gain, 1 - threshold / energy, for whichever energy gives the largest. */
    private static void shrink(float[] details, float ownScale, float[] evidence, int n) {
        for (int i = 0; i < n; i++) {
            float detail = details[i];
            details[i] = detail - detail / Math.max(detail * detail * ownScale, evidence[i]);
        }
    }
}
