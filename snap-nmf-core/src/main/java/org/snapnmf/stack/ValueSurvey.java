package org.snapnmf.stack;

import java.util.ArrayList;
import java.util.List;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/** Counts of a band's raw values in a few blocks of the scene: enough to tell what kind of values they are. */
final class ValueSurvey {

    /** What the signs and sizes of the values suggest. */
    enum Sign {
        EMPTY,
        /** Positive, but for a few small values that noise removal or rounding has left below zero. */
        POSITIVE,
        DECIBELS,
        /** Of either sign, and not like dB. */
        SIGNED
    }

    private static final int BLOCKS = 8;
    private static final int BATCH = 4;
    /** Every fifth pixel is plenty. */
    private static final int STRIDE = 5;
    /** Values this low are fill that the file does not declare, such as -9999. */
    private static final float FILL = -998;

    private int count;
    private int negative;
    private int belowMinusOne;
    private int beyondDecibels;
    private int belowOne;
    private int fractional;
    private int pairs;
    private int roughPairs;
    private double negativeRoots;
    private double positiveRoots;

    /** Surveys the first few blocks that hold any value. Zeros are left out, since they are mostly no-data. */
    static List<ValueSurvey> of(Raster source, int[] bands, Workers workers, Monitor monitor) {
        List<ValueSurvey> surveys = new ArrayList<>();
        for (int i = 0; i < bands.length; i++) {
            surveys.add(new ValueSurvey());
        }
        BlockSpread spread = new BlockSpread(source.bounds(), 0);
        float[][][] values = new float[BATCH][bands.length][BlockSpread.SIDE * BlockSpread.SIDE];
        int filled = 0;
        while (filled < BLOCKS && spread.done() < 1) {
            monitor.step("Looking at the values", Math.max(spread.done(), (double) filled / BLOCKS));
            List<Window> blocks = spread.next(BATCH);
            workers.forEach(blocks.size(), i -> source.read(blocks.get(i), bands, values[i]));
            for (int i = 0; i < blocks.size(); i++) {
                boolean any = false;
                for (int band = 0; band < bands.length; band++) {
                    any |= surveys.get(band).add(values[i][band], blocks.get(i).size());
                }
                filled += any ? 1 : 0;
            }
        }
        return surveys;
    }

    private boolean add(float[] values, int size) {
        int before = count;
        for (int i = 0; i < size; i += STRIDE) {
            if (values[i] != 0 && values[i] > FILL && values[i] < Float.MAX_VALUE) {
                add(values[i], i + 1 < size ? values[i + 1] : Float.NaN);
            }
        }
        return count > before;
    }

    private void add(float value, float neighbour) {
        count++;
        beyondDecibels += value < -100 || value > 100 ? 1 : 0;
        belowOne += value < 1 ? 1 : 0;
        fractional += value != (char) value ? 1 : 0;
        if (value < 0) {
            negative++;
            belowMinusOne += value < -1 ? 1 : 0;
            negativeRoots += Math.sqrt(-value);
            return;
        }
        // Roots, so that one very bright ship does not rule the mean size.
        positiveRoots += Math.sqrt(value);
        if (neighbour > 0) {
            pairs++;
            roughPairs += Math.max(value, neighbour) > 1.15f * Math.min(value, neighbour) ? 1 : 0;
        }
    }

    Sign sign() {
        if (count == 0) {
            return Sign.EMPTY;
        }
        boolean inRange = beyondDecibels <= 0.01 * count;
        if (inRange && belowMinusOne > 0.6 * count) {
            return Sign.DECIBELS;
        }
        if (negative <= 0.02 * count) {
            return Sign.POSITIVE;
        }
        boolean small = negativeRoots / negative < 0.7 * positiveRoots / (count - negative);
        boolean brightDecibels = inRange && belowMinusOne > 0.5 * negative;
        return negative < 0.35 * count && small && !brightDecibels ? Sign.POSITIVE : Sign.SIGNED;
    }

    /** Whether the values lie where calibrated intensity does and dB do not: mostly between 0 and 1. */
    boolean isCalibratedIntensity() {
        return sign() == Sign.POSITIVE && belowOne > 0.5 * count;
    }

    /** Whether the values are whole numbers of up to 16 bits, as sensors deliver them. */
    boolean isDigitalNumbers() {
        return fractional == 0;
    }

    /** Whether most neighbours differ by over 15%, as speckle makes them do and optical scenes do not. */
    boolean isSpeckled() {
        return roughPairs > 0.5 * pairs;
    }
}
