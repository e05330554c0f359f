package org.snapnmf.mois.internal.change.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.snapnmf.mois.internal.change.scan.Patch;
import org.snapnmf.raster.Window;

/** The course over a track's dates of small cells of the sample, in which speckle is averaged down. */
final class Profiles {

    /** Enough to know a gain to a few hundredths of a dB. */
    private static final int WANTED = 3000;

    private Profiles() {}

    /**
     * [cell][band]: the logarithm of the mean of x^¼. It is NaN for a band that lacks many of the cell's pixels.
     * Each cell has two different values.
     */
    static List<float[]> of(List<Patch> patches, int[] bands, int side) {
        List<float[]> profiles = new ArrayList<>();
        long cells = patches.stream()
                .mapToLong(patch -> patch.tile().core().size() / (side * side))
                .sum();
        long every = Math.max(1, cells / WANTED) | 1;
        long number = 0;
        for (Patch patch : patches) {
            for (Window cell : patch.tile().core().tiles(side, side)) {
                float[] profile = number++ % every == 0 ? profile(patch, cell, bands) : null;
                if (profile != null) {
                    profiles.add(profile);
                }
            }
        }
        return profiles;
    }

    private static float[] profile(Patch patch, Window cell, int[] bands) {
        Window outer = patch.tile().outer();
        int corner = (cell.y() - outer.y()) * outer.width() + cell.x() - outer.x();
        float[] sums = new float[bands.length];
        int[] counts = new int[bands.length];
        int most = 0;
        for (int m = 0; m < bands.length; m++) {
            float[] values = patch.values()[bands[m]];
            for (int y = 0; y < cell.height(); y++) {
                for (int x = 0; x < cell.width(); x++) {
                    float value = values[corner + y * outer.width() + x];
                    if (value > 0) {
                        sums[m] += (float) Math.sqrt((float) Math.sqrt(value));
                        counts[m]++;
                    }
                }
            }
            most = Math.max(most, counts[m]);
        }
        float seen = Float.NaN;
        boolean varies = false;
        for (int m = 0; m < bands.length; m++) {
            sums[m] = 4 * counts[m] > 3 * most ? (float) StrictMath.log(sums[m] / counts[m]) : Float.NaN;
            varies |= sums[m] < seen || sums[m] > seen;
            seen = Float.isNaN(sums[m]) ? seen : sums[m];
        }
        return varies ? sums : null;
    }

    /** out = profile - centre, less its own mean, and 0 where missing. Returns the number of values. */
    static int deviation(float[] profile, double[] centre, double[] out) {
        double sum = 0;
        int count = 0;
        for (int m = 0; m < profile.length; m++) {
            if (!Float.isNaN(profile[m])) {
                sum += profile[m] - centre[m];
                count++;
            }
        }
        double mean = sum / count;
        for (int m = 0; m < profile.length; m++) {
            out[m] = Float.isNaN(profile[m]) ? 0 : profile[m] - centre[m] - mean;
        }
        return count;
    }

    /** χ² over its degrees of freedom, at the quantile where a unit Gaussian is z (Wilson and Hilferty). */
    static double varianceQuantile(double z, int freedom) {
        double spread = 2.0 / (9 * freedom);
        return StrictMath.pow(1 - spread + z * Math.sqrt(spread), 3);
    }

    /** The value below which a share of the values lie. */
    static double quantile(double[] values, double share) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[(int) (share * sorted.length)];
    }
}
