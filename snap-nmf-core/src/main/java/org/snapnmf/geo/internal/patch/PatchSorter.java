package org.snapnmf.geo.internal.patch;

import java.util.Arrays;

/**
 * Sorts the values of each patch of a tile, for their quantiles.
 *
 * <p>Small patches are sorted all at once by Batcher's network: each of its comparisons is one vectorised loop over the
 * patches, which is several times as fast as sorting each. Large patches are too few in a tile for that.
 */
public final class PatchSorter {

    private static final int LARGEST_IN_NETWORK = 256;

    private final boolean network;

    /** {@code [rank][patch]} for the network, else {@code [patch][rank]}. */
    private final float[][] values;

    private final int[] counts;

    public PatchSorter(int patches, int pixels) {
        network = pixels <= LARGEST_IN_NETWORK;
        values = network ? new float[pixels][patches] : new float[patches][pixels];
        counts = new int[patches];
    }

    /** Takes a patch's first {@code count} values, none of them NaN. */
    public void put(int patch, float[] given, int count) {
        counts[patch] = count;
        if (network) {
            Arrays.fill(given, count, values.length, Float.POSITIVE_INFINITY);
            for (int rank = 0; rank < values.length; rank++) {
                values[rank][patch] = given[rank];
            }
        } else {
            System.arraycopy(given, 0, values[patch], 0, count);
        }
    }

    public void sort() {
        if (!network) {
            for (int patch = 0; patch < counts.length; patch++) {
                Arrays.sort(values[patch], 0, counts[patch]);
            }
            return;
        }
        int size = values.length;
        for (int run = 1; run < size; run *= 2) {
            for (int gap = run; gap > 0; gap /= 2) {
                for (int start = gap % run; start + gap < size; start += 2 * gap) {
                    for (int i = start; i < Math.min(start + gap, size - gap); i++) {
                        if (i / (2 * run) == (i + gap) / (2 * run)) {
                            order(values[i], values[i + gap]);
                        }
                    }
                }
            }
        }
    }

    private static void order(float[] low, float[] high) {
        for (int i = 0; i < low.length; i++) {
            float a = low[i];
            float b = high[i];
            low[i] = Math.min(a, b);
            high[i] = Math.max(a, b);
        }
    }

    /** Interpolates between the two nearest ranks. NaN for a patch without values. */
    public float quantile(int patch, double share) {
        int last = counts[patch] - 1;
        if (last < 0) {
            return Float.NaN;
        }
        double rank = share * last;
        double below = at(patch, (int) rank);
        return (float) (below + (rank - (int) rank) * (at(patch, Math.min((int) rank + 1, last)) - below));
    }

    private float at(int patch, int rank) {
        return network ? values[rank][patch] : values[patch][rank];
    }
}
