package org.snapnmf.stack;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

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

    /** Every fifth pixel is plenty. */
    private static final int STRIDE = 5;
    /** Values this low are fill that the file does not declare, such as -9999. */
    private static final float FILL = -998;

    private static final int FEWEST = 50;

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
    private int flatPairs;
    private double negativeSquares;
    private double positiveSquares;
    private float lowest = Float.POSITIVE_INFINITY;
    private float highest = Float.NEGATIVE_INFINITY;

    /** Values that no radar gives in dB. One that repeats is a floor or fill, and counts once. */
    private int unlikelyDecibels;

    private int impossibleDecibels;
    private float lastUnlikely;

    /** The different values, or null once there are more than 8 bits can hold. */
    private Set<Float> levels = new HashSet<>();

    /** Zeros are left out, since they are mostly no-data. */
    static boolean isData(float value) {
        return value != 0 && value > FILL && value < Float.MAX_VALUE;
    }

    /** True if the first {@code size} values hold any data. */
    boolean add(float[] values, int size) {
        int before = count;
        for (int i = 0; i < size; i += STRIDE) {
            if (isData(values[i])) {
                addLevel(values[i]);
                add(values[i], i + 1 < size ? values[i + 1] : Float.NaN);
            }
        }
        return count > before;
    }

    private void addLevel(float value) {
        lowest = value < lowest ? value : lowest;
        highest = value > highest ? value : highest;
        if (levels != null && levels.add(value) && levels.size() > 256) {
            levels = null;
        }
        if ((value < -60 || value > 120) && value != lastUnlikely) {
            lastUnlikely = value;
            unlikelyDecibels++;
            impossibleDecibels += value < -100 || value > 0 ? 1 : 0;
        }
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
            negativeSquares += (double) value * value;
            return;
        }
        // Roots, so that one very bright ship does not dominate the mean size.
        positiveRoots += Math.sqrt(value);
        positiveSquares += (double) value * value;
        if (neighbour > 0) {
            pairs++;
            flatPairs += value == neighbour ? 1 : 0;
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
        return negative < 0.35 * count && small && !mayBeBrightDecibels() ? Sign.POSITIVE : Sign.SIGNED;
    }

    private boolean mayBeBrightDecibels() {
        return beyondDecibels <= 0.01 * count && belowMinusOne > 0.5 * negative;
    }

    /**
     * Whether signed values can be intensity less its thermal noise. Over calm sea up to 60% of those are negative,
     * but speckle is skewed, so the positive ones are larger.
     */
    boolean mayBeDenoised() {
        return negative < 0.65 * count && positiveSquares > 1.25 * negativeSquares && !mayBeBrightDecibels();
    }

    /** Whether they also end sharply, above the highest noise level of calibrated data. */
    boolean looksDenoised() {
        return mayBeDenoised() && lowest > -0.1 && lowest > -6 * Math.sqrt(negativeSquares / negative);
    }

    double negativeShare() {
        return (double) negative / count;
    }

    /** Whether the values are too large in size for dB, as tenths of a dB and digital numbers are. */
    boolean exceedsDecibels() {
        return count >= FEWEST && (impossibleDecibels > 0.05 * count || unlikelyDecibels > 0.5 * count);
    }

    /** For messages. */
    String range() {
        return String.format(Locale.ROOT, "from %.4g to %.4g", lowest, highest);
    }

    /** Whether there are enough different values for their kind to be evidence against a name or the user. */
    boolean isTelling() {
        return count >= FEWEST && !isConstant();
    }

    boolean isFinelyGraded() {
        return levels == null;
    }

    /** Also true without any value. */
    boolean isConstant() {
        return !(lowest < highest);
    }

    /** Whether real pixels may have exactly this value: a digital number, or the level at which the band saturates. */
    boolean mayAlsoHold(float value) {
        return value > 0 && isDigitalNumbers() || value >= highest && !isConstant();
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

    /** As {@link #isSpeckled()}, outside flat areas. */
    boolean isSpeckledWhereNotFlat() {
        return roughPairs > 0.5 * (pairs - flatPairs);
    }
}
