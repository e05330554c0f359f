package org.snapnmf.mois.internal.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.internal.kernel.DivergenceTerms;
import org.snapnmf.mois.internal.kernel.PixelBlock;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Wording;

/** The sampled pixels, and what they show of each band's health. */
public final class Sample {

    /** Fewer values than this, all equal, may be chance. */
    private static final int FEWEST_FOR_CONSTANT = 10;

    private final float[][] values;
    private final List<String> names;
    private final Divergence divergence;
    private final int[] validCounts;
    private final int[] nonPositiveCounts;
    private final boolean[] constant;

    /** Takes {@code values[m][pixel]}. */
    public Sample(float[][] values, List<String> names, Divergence divergence) {
        this.values = values;
        this.names = names;
        this.divergence = divergence;
        validCounts = new int[values.length];
        nonPositiveCounts = new int[values.length];
        constant = new boolean[values.length];
        for (int m = 0; m < values.length; m++) {
            inspect(m);
        }
    }

    private void inspect(int band) {
        float low = Float.POSITIVE_INFINITY;
        float high = Float.NEGATIVE_INFINITY;
        for (float value : values[band]) {
            if (PixelBlock.accepts(divergence, value)) {
                validCounts[band]++;
                low = value < low ? value : low;
                high = value > high ? value : high;
            } else if (value <= 0) {
                nonPositiveCounts[band]++;
            }
        }
        constant[band] = low == high && (validCounts[band] >= FEWEST_FOR_CONSTANT || high == 0);
    }

    public int size() {
        return values[0].length;
    }

    public float[][] values(int[] bands) {
        return Arrays.stream(bands).mapToObj(m -> values[m]).toArray(float[][]::new);
    }

    public List<Double> missingShare() {
        return Arrays.stream(validCounts)
                .mapToObj(count -> 1 - (double) count / Math.max(1, size()))
                .toList();
    }

    /**
     * The bands that can take part in a fit of this rank. A constant band is no image of the scene, and would take a
     * whole factor for itself.
     */
    public int[] usableBands(int rank) {
        if (size() == 0) {
            throw new InputException("No pixel has different valid values in two bands. Values that are no-data, not"
                    + " finite, or at or below zero do not count. Check `sourceBandNames`, `inputScale` and the ROI.");
        }
        int[] usable = IntStream.range(0, values.length)
                .filter(m -> validCounts[m] > 0 && !constant[m])
                .toArray();
        if (usable.length <= rank) {
            throw new InputException("Only " + usable.length + " of the " + values.length
                    + " bands hold an image, which"
                    + " is too few for `rank` " + rank + ". Empty or constant: " + Wording.list(namesBesides(usable))
                    + ". " + (usable.length > 1 ? "Lower `rank` or add dates." : "Give a stack of two or more dates."));
        }
        if (highestRank(usable) < rank) {
            throw new InputException("No pixel has more than " + rank + " valid values, which is too few for `rank` "
                    + rank + ". Lower `rank`, or give dates that overlap.");
        }
        return usable;
    }

    /** One less than the most valid values that a pixel has in these bands. */
    public int highestRank(int[] bands) {
        int most = 0;
        for (int i = 0; i < size() && most < bands.length; i++) {
            int count = 0;
            for (int m : bands) {
                count += PixelBlock.accepts(divergence, values[m][i]) ? 1 : 0;
            }
            most = Math.max(most, count);
        }
        return most - 1;
    }

    /** What was done about the bands that are not {@code used}, and about the missing values of the others. */
    public List<String> notices(int[] used) {
        List<String> notices = new ArrayList<>();
        if (size() == 0) {
            return List.of("No pixel of the scene has different valid values in two bands.");
        }
        if (used.length < values.length) {
            notices.add("Not used, since empty or constant where the model was fitted: "
                    + Wording.list(namesBesides(used)) + ".");
        }
        double entries = (double) size() * used.length;
        double missing = 1 - Arrays.stream(used).mapToLong(m -> validCounts[m]).sum() / entries;
        double nonPositive =
                Arrays.stream(used).mapToLong(m -> nonPositiveCounts[m]).sum() / entries;
        if (missing > 0) {
            String low = DivergenceTerms.degree(divergence) == 0 ? " at or below zero" : " below zero";
            notices.add("Of the sampled values, " + Wording.percent(missing) + " are missing"
                    + (nonPositive > 0 ? " (" + Wording.percent(nonPositive) + low + ")" : " or not finite")
                    + ". Their pixels are solved from their other bands.");
        }
        return notices;
    }

    private List<String> namesBesides(int[] bands) {
        return IntStream.range(0, values.length)
                .filter(m -> Arrays.binarySearch(bands, m) < 0)
                .mapToObj(names::get)
                .toList();
    }
}
