package org.snapnmf.mois.internal.fit;

import org.snapnmf.mois.internal.kernel.Lanes;

/**
 * The sums over pixels that take most of a fit's time. The JIT does not vectorise a float sum, and a single one waits
 * for its loads. So four are taken at once, from two rows by two, each with the bits of {@link Lanes#dot}.
 */
final class DotProducts {

    private DotProducts() {}

    /** Adds the product of {@code a[j]} and {@code b[k]} to {@code sums[first + j][k]}, for the rows j of a that count. */
    static void add(double[][] sums, int first, float[][] a, float[][] b, int n) {
        int rows = Math.min(2, sums.length - first);
        int k = 0;
        for (; rows == 2 && n % 4 == 0 && k + 1 < b.length; k += 2) {
            addFour(sums[first], sums[first + 1], k, a, b, n);
        }
        for (; k < b.length; k++) {
            for (int j = 0; j < rows; j++) {
                sums[first + j][k] += Lanes.dot(a[j], b[k], n);
            }
        }
    }

    private static void addFour(double[] sums0, double[] sums1, int k, float[][] a, float[][] b, int n) {
        float[] a0 = a[0];
        float[] a1 = a[1];
        float[] b0 = b[k];
        float[] b1 = b[k + 1];
        float p0 = 0, p1 = 0, p2 = 0, p3 = 0;
        float q0 = 0, q1 = 0, q2 = 0, q3 = 0;
        float r0 = 0, r1 = 0, r2 = 0, r3 = 0;
        float s0 = 0, s1 = 0, s2 = 0, s3 = 0;
        for (int i = 0; i < n - 3; i += 4) {
            p0 += a0[i] * b0[i];
            q0 += a0[i] * b1[i];
            r0 += a1[i] * b0[i];
            s0 += a1[i] * b1[i];
            p1 += a0[i + 1] * b0[i + 1];
            q1 += a0[i + 1] * b1[i + 1];
            r1 += a1[i + 1] * b0[i + 1];
            s1 += a1[i + 1] * b1[i + 1];
            p2 += a0[i + 2] * b0[i + 2];
            q2 += a0[i + 2] * b1[i + 2];
            r2 += a1[i + 2] * b0[i + 2];
            s2 += a1[i + 2] * b1[i + 2];
            p3 += a0[i + 3] * b0[i + 3];
            q3 += a0[i + 3] * b1[i + 3];
            r3 += a1[i + 3] * b0[i + 3];
            s3 += a1[i + 3] * b1[i + 3];
        }
        sums0[k] += (double) p0 + p1 + p2 + p3;
        sums0[k + 1] += (double) q0 + q1 + q2 + q3;
        sums1[k] += (double) r0 + r1 + r2 + r3;
        sums1[k + 1] += (double) s0 + s1 + s2 + s3;
    }
}
