package org.snapnmf.geo.internal.patch;

import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.raster.internal.OutputNames;
import org.snapnmf.stack.InputScale;
import org.snapnmf.stack.Stack;

/** How the values of a band are taken. */
public enum BandRule {
    /** Optical and other values: as they are. */
    PLAIN,
    /** Radar intensity. Exactly zero is fill. A negative value, which noise removal leaves, is as dark as can be. */
    RADAR,
    /** A factor of MoIS-NMF: an intensity for which zero is a true value. */
    FACTOR;

    /**
     * The share of a pixel's total that is added to each of its factors. The logarithm then tells a weak factor from a
     * strong one, and not 10⁻⁹ from 10⁻⁶. Unlike a fixed floor, it does the same over water and over a town.
     */
    private static final float FACTOR_FLOOR = 0.1f;

    public static List<BandRule> of(Stack stack) {
        return IntStream.range(0, stack.bands().size())
                .mapToObj(b -> {
                    if (stack.scales().get(b) == InputScale.LINEAR) {
                        return PLAIN;
                    }
                    return OutputNames.isFactor(stack.bands().get(b).name()) ? FACTOR : RADAR;
                })
                .toList();
    }

    /** Makes fill NaN, and negative intensities 0, in the first {@code size} values. */
    public void clean(float[] band, int size) {
        if (this == RADAR) {
            for (int i = 0; i < size; i++) {
                if (band[i] <= 0) {
                    band[i] = band[i] == 0 ? Float.NaN : 0;
                }
            }
        } else if (this == FACTOR) {
            for (int i = 0; i < size; i++) {
                band[i] = Math.max(band[i], 0);
            }
        }
    }

    /** Adds their floor to the factors among the clean {@code values[band][pixel]}. */
    public static void raiseFactors(List<BandRule> rules, float[][] values, int size) {
        float[] total = new float[rules.contains(FACTOR) ? size : 0];
        for (int b = 0; b < rules.size(); b++) {
            float[] band = values[b];
            for (int i = 0; rules.get(b) == FACTOR && i < size; i++) {
                total[i] += band[i] > 0 ? band[i] : 0;
            }
        }
        for (int b = 0; b < rules.size(); b++) {
            if (rules.get(b) == FACTOR) {
                Columns.addScaled(values[b], FACTOR_FLOOR, total, 0, size);
            }
        }
    }
}
