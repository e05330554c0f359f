package org.snapnmf.geo.internal.pixel;

import java.util.stream.DoubleStream;
import org.snapnmf.geo.internal.patch.BandRule;
import org.snapnmf.geo.internal.table.Columns;

/**
 * How a band is taken, and the range that held nearly all of the patches' means in the fit.
 *
 * @param low of a radar band, a fixed share of it is the floor under the logarithm
 */
public record BandRange(BandRule rule, double low, double high) {

    /** Speckle takes single pixels far below the mean of the darkest patch. */
    private static final double FLOOR = 0.01;

    /** The share of the values beyond each end. */
    private static final double TAIL = 0.002;

    /** Measures clean values, NaN where missing. Of radar and factors, only those above zero count. */
    static BandRange of(BandRule rule, float[] values) {
        double[] sorted = Columns.stream(values)
                .filter(value -> counts(rule, value))
                .sorted()
                .toArray();
        int cut = (int) (TAIL * sorted.length);
        return sorted.length == 0
                ? new BandRange(rule, 0, 0)
                : new BandRange(rule, sorted[cut], sorted[sorted.length - 1 - cut]);
    }

    boolean isRadar() {
        return rule != BandRule.PLAIN;
    }

    /** What a radar value at or below zero is raised to. */
    float floor() {
        return (float) Math.max(FLOOR * low, Float.MIN_NORMAL);
    }

    /** Whether most of some linear values lie far outside, as after another calibration. */
    public boolean excludesMost(DoubleStream values) {
        double from = isRadar() ? low / 4 : low - (high - low);
        double to = isRadar() ? high * 4 : high + (high - low);
        return high > low
                && values.filter(value -> counts(rule, value))
                                .map(value -> value < from || value > to ? 1 : -1)
                                .sum()
                        > 0;
    }

    private static boolean counts(BandRule rule, double value) {
        return rule == BandRule.PLAIN ? !Double.isNaN(value) : value > 0;
    }
}
