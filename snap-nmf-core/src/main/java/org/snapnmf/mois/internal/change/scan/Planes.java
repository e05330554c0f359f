package org.snapnmf.mois.internal.change.scan;

/**
 * Arithmetic on the first {@code n} elements of planes, under the rules of {@code Lanes}: loops that the JIT vectorises,
 * with the same bits in any lane. An output may be one of the inputs.
 */
final class Planes {

    private Planes() {}

    static void add(float[] out, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] + b[i];
        }
    }

    /** out = base + a + factor b + c. */
    static void addThree(float[] out, float[] base, float[] a, float factor, float[] b, float[] c, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = base[i] + (a[i] + factor * b[i] + c[i]);
        }
    }

    /** out = base + factor a b. */
    static void addProduct(float[] out, float[] base, float factor, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = base[i] + factor * a[i] * b[i];
        }
    }

    /** out += factor (weight (a - b))². */
    static void addSquare(float[] out, float factor, float[] weight, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            float difference = weight[i] * (a[i] - b[i]);
            out[i] += factor * (difference * difference);
        }
    }

    /** out = 1 / √(|a| + offset). */
    static void inverseRoot(float[] out, float[] a, float offset, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = 1 / (float) Math.sqrt(Math.abs(a[i]) + offset);
        }
    }

    /**
     * out[i] = a[i + offset], where that exists. The JIT does not vectorise a loop that reads its neighbours, so they
     * are copied into place first.
     */
    static void shift(float[] out, float[] a, int offset, int n) {
        System.arraycopy(a, Math.max(0, offset), out, Math.max(0, -offset), n - Math.abs(offset));
    }
}
