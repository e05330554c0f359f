package org.snapnmf.stack;

import org.snapnmf.run.Choices;

/** What the values of a band are. */
public enum InputScale {
    /** To be told from the band's unit, name and values. */
    AUTO,
    INTENSITY,
    AMPLITUDE,
    /** Ten times the decimal logarithm of intensity. */
    DB,
    /** Not radar backscatter: optical or other values, taken as they are. */
    LINEAR;

    private static final double NEPERS_PER_DB = StrictMath.log(10) / 10;

    /** No radar measures anything this far from 0 dB, so such values are fill that the file does not declare. */
    private static final float LARGEST_DB = 200;

    public static InputScale parse(String word) {
        return Choices.parse("inputScale", word, values());
    }

    public String id() {
        return Choices.id(this);
    }

    /**
     * Makes the first {@code count} values linear, in place. What is not finite becomes NaN. So do a negative amplitude
     * and exactly 0 dB, which SNAP writes for no-data, often without declaring it.
     */
    void toLinear(float[] values, int count) {
        if (this == DB) {
            for (int i = 0; i < count; i++) {
                float db = values[i];
                values[i] = db != 0 && Math.abs(db) < LARGEST_DB ? intensity(db) : Float.NaN;
            }
            return;
        }
        if (this == AMPLITUDE) {
            for (int i = 0; i < count; i++) {
                values[i] = values[i] < 0 ? Float.NaN : values[i] * values[i];
            }
        }
        // Zero times infinity is NaN, and this form is vectorised.
        for (int i = 0; i < count; i++) {
            values[i] += 0 * values[i];
        }
    }

    /** Puts the first {@code count} intensities on this scale, in place. Zero has no value in dB and becomes NaN. */
    public void fromIntensity(float[] values, int count) {
        if (this == DB) {
            for (int i = 0; i < count; i++) {
                values[i] = values[i] > 0 ? decibels(values[i]) : Float.NaN;
            }
        } else if (this == AMPLITUDE) {
            for (int i = 0; i < count; i++) {
                values[i] = (float) Math.sqrt(values[i]);
            }
        }
    }

    private static float intensity(float db) {
        double fast = Math.exp(NEPERS_PER_DB * db);
        return (float) (isNearTie(fast) ? StrictMath.exp(NEPERS_PER_DB * db) : fast);
    }

    private static float decibels(float intensity) {
        double fast = Math.log(intensity) / NEPERS_PER_DB;
        return (float) (isNearTie(fast) ? StrictMath.log(intensity) / NEPERS_PER_DB : fast);
    }

    /**
     * Whether a double lies within 16 ulps of the midpoint of two floats. Elsewhere Math, which is faster but may
     * differ by an ulp between machines, rounds to the same float as StrictMath.
     */
    static boolean isNearTie(double value) {
        return ((int) Double.doubleToRawLongBits(value) - 0x1000_0000 + 16 & 0x1FFF_FFFF) <= 32;
    }
}
