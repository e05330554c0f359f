package org.snapnmf.report;

import java.util.stream.IntStream;
import org.snapnmf.run.internal.Numbers;

/** One quantity at the size of a picture, row by row, with NaN where there is nothing to show. */
record Layer(int width, int height, float[] values) {

    private static final float DECIBEL_RANGE = 28;

    /** The values that are shown as the darkest and the brightest. */
    record Stretch(double low, double high) {

        String describe() {
            return "from " + Numbers.significant(low, 3) + " to " + Numbers.significant(high, 3);
        }

        /** From 0 to 1, and NaN for NaN. */
        double level(double value) {
            return Math.max(0, Math.min(1, high > low ? (value - low) / (high - low) : 0.5 + Math.signum(value - low)));
        }
    }

    /** Intensities in dB. Those far below the bright parts are raised to a floor, since a factor may be zero. */
    Layer decibels() {
        float[] decibels = new float[values.length];
        for (int i = 0; i < decibels.length; i++) {
            decibels[i] = (float) (10 * Math.log10(Math.max(0, values[i])));
        }
        Layer layer = new Layer(width, height, decibels);
        float floor = (float) layer.stretch().high() - DECIBEL_RANGE;
        for (int i = 0; i < decibels.length; i++) {
            decibels[i] = Math.max(floor, decibels[i]);
        }
        return layer;
    }

    /** From the 2nd to the 98th percentile, so that one bright ship does not darken the rest. */
    Stretch stretch() {
        double[] sorted = IntStream.range(0, values.length)
                .mapToDouble(i -> values[i])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        int clipped = sorted.length / 50;
        return sorted.length == 0
                ? new Stretch(0, 0)
                : new Stretch(sorted[clipped], sorted[sorted.length - 1 - clipped]);
    }
}
