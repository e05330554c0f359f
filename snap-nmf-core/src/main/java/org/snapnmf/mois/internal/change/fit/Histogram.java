package org.snapnmf.mois.internal.change.fit;

/**
 * Counts of positive values in bins of equal relative width. Counts add up the same in any order, so threads may share
 * an instance.
 */
final class Histogram {

    static final float LOWEST_SCORE = 0x1p-12f;

    private static final int MANTISSA_BITS = 23;

    private final int shift;
    private final int firstBin;
    private final int[] counts;
    private int total;

    /** Covers 2^lowest to 2^highest with 2^bits bins for each doubling. Smaller values are not counted. */
    Histogram(int lowest, int highest, int bits) {
        shift = MANTISSA_BITS - bits;
        firstBin = Float.floatToRawIntBits(Math.scalb(1f, lowest)) >> shift;
        counts = new int[highest - lowest << bits];
    }

    /** Fine enough to read a threshold from. */
    static Histogram ofScores() {
        return new Histogram(Math.getExponent(LOWEST_SCORE), 6, 6);
    }

    /** Counts {@code sign} times each of the first {@code n} values, which are not NaN. */
    synchronized void add(float[] values, int n, float sign) {
        int counted = 0;
        for (int i = 0; i < n; i++) {
            // A negative value has a negative bin. Half of them are, so there is no branch.
            int bin = (Float.floatToRawIntBits(sign * values[i]) >> shift) - firstBin;
            int one = ~bin >>> 31;
            counts[Math.max(0, Math.min(counts.length - 1, bin))] += one;
            counted += one;
        }
        total += counted;
    }

    int total() {
        return total;
    }

    private double edge(int bin) {
        return Float.intBitsToFloat(firstBin + bin << shift);
    }

    /** The value below which so many lie. */
    double valueAt(double count) {
        double left = count;
        for (int bin = 0; bin < counts.length; bin++) {
            if (counts[bin] > 0 && left <= counts[bin]) {
                return edge(bin) + left / counts[bin] * (edge(bin + 1) - edge(bin));
            }
            left -= counts[bin];
        }
        return edge(counts.length);
    }

    double quantile(double share) {
        return valueAt(share * total);
    }

    double countBelow(double limit) {
        return sumBelow(limit, false);
    }

    double squaresBelow(double limit) {
        return sumBelow(limit, true);
    }

    private double sumBelow(double limit, boolean squared) {
        double sum = 0;
        for (int bin = 0; bin < counts.length && edge(bin) < limit; bin++) {
            double low = edge(bin);
            double high = Math.min(limit, edge(bin + 1));
            double middle = (low + high) / 2;
            sum += counts[bin] * (high - low) / (edge(bin + 1) - low) * (squared ? middle * middle : 1);
        }
        return sum;
    }
}
