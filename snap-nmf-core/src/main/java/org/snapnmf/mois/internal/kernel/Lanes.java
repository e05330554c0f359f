package org.snapnmf.mois.internal.kernel;

/**
 * Arithmetic on rows of floats that hold one lane for each pixel of a block. An output may be one of the inputs.
 *
 * <p>The loops are shaped for the JIT's vectoriser: one index, no branch, no reduction, and a body small enough to be
 * unrolled. There are few of them, since each costs a short run its compilation. They use only operations that IEEE 754
 * rounds exactly, so a lane gets the same bits in vector and scalar code, wherever it lies and on any machine.
 */
public final class Lanes {

    /** The lanes of a row: enough to dwarf a loop's scalar head and tail, few enough to stay in the cache. */
    public static final int SIZE = 1024;

    private static final int PADDING = 12;

    /** Never written. */
    static final float[] ZEROS = new float[SIZE];

    private Lanes() {}

    /**
     * Rows that lie one after the other in memory. With its header, each fills a whole number of cache lines, so the
     * rows of one call start at the same place in a line. The JIT then aligns all of a loop's vectors by aligning one.
     */
    public static float[][] rows(int count) {
        return new float[count][SIZE + PADDING];
    }

    /** out = Σ coefficients[j] rows[j]. The output is none of the rows. */
    public static void combine(float[] out, float[] coefficients, float[][] rows, int n) {
        for (int from = 0; from < coefficients.length; from += 4) {
            addFour(out, coefficients, rows, from, n);
        }
    }

    /** Adds to out, or from 0 sets it to, Σ coefficients[j] rows[j] for up to four j starting at {@code from}. */
    static void addFour(float[] out, float[] coefficients, float[][] rows, int from, int n) {
        int left = coefficients.length - from;
        float c0 = coefficients[from];
        float c1 = left > 1 ? coefficients[from + 1] : 0;
        float[] a0 = rows[from];
        float[] a1 = left > 1 ? rows[from + 1] : ZEROS;
        if (left <= 2) {
            addTwo(out, from == 0 ? ZEROS : out, c0, a0, c1, a1, n);
            return;
        }
        float c2 = coefficients[from + 2];
        float c3 = left > 3 ? coefficients[from + 3] : 0;
        float[] a2 = rows[from + 2];
        float[] a3 = left > 3 ? rows[from + 3] : ZEROS;
        // A base row of its own would make these loops a tenth slower.
        if (from == 0) {
            for (int i = 0; i < n; i++) {
                out[i] = 0 + (c0 * a0[i] + c1 * a1[i]) + (c2 * a2[i] + c3 * a3[i]);
            }
        } else {
            for (int i = 0; i < n; i++) {
                out[i] = out[i] + (c0 * a0[i] + c1 * a1[i]) + (c2 * a2[i] + c3 * a3[i]);
            }
        }
    }

    private static void addTwo(float[] out, float[] base, float c0, float[] a0, float c1, float[] a1, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = base[i] + (c0 * a0[i] + c1 * a1[i]);
        }
    }

    /** out = base - a b - c d. */
    static void subtractProducts(float[] out, float[] base, float[] a, float[] b, float[] c, float[] d, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = base[i] - (a[i] * b[i] + c[i] * d[i]);
        }
    }

    /** out = base + factor a. */
    public static void addScaled(float[] out, float[] base, float factor, float[] a, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = base[i] + factor * a[i];
        }
    }

    public static void multiply(float[] out, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] * b[i];
        }
    }

    static void divide(float[] out, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] / b[i];
        }
    }

    /** out = numerator / (a + offset). */
    static void invert(float[] out, float numerator, float[] a, float offset, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = numerator / (a[i] + offset);
        }
    }

    /** NaN wins. */
    static void minimum(float[] out, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.min(a[i], b[i]);
        }
    }

    /** The sum of the products. A float sum is never vectorised, so four run side by side. */
    public static double dot(float[] a, float[] b, int n) {
        float s0 = 0;
        float s1 = 0;
        float s2 = 0;
        float s3 = 0;
        int i = 0;
        for (; i < n - 3; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < n; i++) {
            s0 += a[i] * b[i];
        }
        return (double) s0 + s1 + s2 + s3;
    }
}
