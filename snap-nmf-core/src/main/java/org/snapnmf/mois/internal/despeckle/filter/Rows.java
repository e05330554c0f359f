package org.snapnmf.mois.internal.despeckle.filter;

/**
 * Arithmetic on the rows of one tile. An output may be one of the inputs, except in {@link #shift}.
 *
 * <p>The loops follow the rules of {@code Lanes}. The JIT vectorises a loop only if all its arrays have one index, so a
 * horizontal neighbour is reached by copying its row with {@link #shift}.
 */
final class Rows {

    /** The lanes in use. */
    final int n;

    Rows(int n) {
        this.n = n;
    }

    /** out[x] = a[x + by], where that exists. */
    float[] shift(float[] out, float[] a, int by) {
        System.arraycopy(a, Math.max(by, 0), out, Math.max(-by, 0), n - Math.abs(by));
        return out;
    }

    void add(float[] out, float[] a, float[] b, float[] c) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] + b[i] + c[i];
        }
    }

    /** out = p a + q b. */
    void mix(float[] out, float p, float[] a, float q, float[] b) {
        for (int i = 0; i < n; i++) {
            out[i] = p * a[i] + q * b[i];
        }
    }

    void sumAndDifference(float[] sum, float[] difference, float[] a, float[] b) {
        for (int i = 0; i < n; i++) {
            float first = a[i];
            float second = b[i];
            sum[i] = first + second;
            difference[i] = first - second;
        }
    }

    void multiply(float[] out, float[] a, float[] b) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] * b[i];
        }
    }

    void divide(float[] out, float[] a, float[] b) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] / b[i];
        }
    }

    /** out = a b + c d + e f. One array more, and the JIT would not vectorise it. */
    void products(float[] out, float[] a, float[] b, float[] c, float[] d, float[] e, float[] f) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] * b[i] + (c[i] * d[i] + e[i] * f[i]);
        }
    }

    /** out = base + a b + c d. */
    void addProducts(float[] out, float[] base, float[] a, float[] b, float[] c, float[] d) {
        for (int i = 0; i < n; i++) {
            out[i] = base[i] + (a[i] * b[i] + c[i] * d[i]);
        }
    }

    /** out = base + (a - b)². */
    void addSquaredDifference(float[] out, float[] base, float[] a, float[] b) {
        for (int i = 0; i < n; i++) {
            float difference = a[i] - b[i];
            out[i] = base[i] + difference * difference;
        }
    }

    /** out = share a + (1 - share) b, which is exactly a or b for a share of 1 or 0. */
    void blend(float[] out, float[] share, float[] a, float[] b) {
        for (int i = 0; i < n; i++) {
            out[i] = share[i] * a[i] + (1 - share[i]) * b[i];
        }
    }

    /** out = slope a + offset, but at least {@code floor} and at most {@code ceiling}. */
    void ramp(float[] out, float[] a, float slope, float offset, float[] floor, float ceiling) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.min(Math.max(slope * a[i] + offset, floor[i]), ceiling);
        }
    }

    void minimum(float[] out, float[] a, float[] b, float[] c) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.min(Math.min(a[i], b[i]), c[i]);
        }
    }

    void median(float[] out, float[] a, float[] b, float[] c) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.max(Math.min(a[i], b[i]), Math.min(Math.max(a[i], b[i]), c[i]));
        }
    }

    /** out = exp(a), for |a| up to 80: a series for exp(a / 256) - 1, squared eight times. */
    void exp(float[] out, float[] a) {
        for (int i = 0; i < n; i++) {
            float t = a[i] * (1f / 256);
            out[i] = t + t * t * (1f / 2 + t * (1f / 6 + t * (1f / 24 + t * (1f / 120))));
        }
        for (int i = 0; i < n; i++) {
            float y = out[i];
            y *= 2 + y;
            y *= 2 + y;
            y *= 2 + y;
            y *= 2 + y;
            y = 1 + y * (2 + y);
            y *= y;
            y *= y;
            out[i] = y * y;
        }
    }

    /** a = factor ln(a), for normal positive floats. Overwrites {@code exponents}. */
    void log(float[] a, float factor, float[] exponents) {
        int rootHalf = Float.floatToRawIntBits(0.70710678f);
        for (int i = 0; i < n; i++) {
            int bits = Float.floatToRawIntBits(a[i]);
            int exponent = bits - rootHalf >> 23;
            exponents[i] = exponent;
            a[i] = Float.intBitsToFloat(bits - (exponent << 23));
        }
        for (int i = 0; i < n; i++) {
            float t = (a[i] - 1) / (a[i] + 1);
            float square = t * t;
            float series = t * (2 + square * (2f / 3 + square * (2f / 5 + square * (2f / 7))));
            a[i] = factor * (0.69314718f * exponents[i] + series);
        }
    }
}
