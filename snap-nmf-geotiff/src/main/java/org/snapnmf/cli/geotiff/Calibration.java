package org.snapnmf.cli.geotiff;

/**
 * Turns a band's stored numbers into physical values: {@code scale * stored + offset}, or ten to that power.
 *
 * @param hasNoData whether the file declares a no-data value, be it NaN
 * @param noData the stored number that stands for no value; NaN where there is none
 */
record Calibration(boolean hasNoData, double noData, double scale, double offset, boolean log10) {

    static final Calibration NONE = new Calibration(false, Double.NaN, 1, 0, false);

    /** Files give the largest float, a common no-data value, with as few as five digits. */
    private static final float NEARLY_LARGEST = 3.4028e38f;

    float apply(double stored) {
        if (stored == noData) {
            return Float.NaN;
        }
        return (float) (isPlain() ? stored : scaled(stored));
    }

    double scaled(double stored) {
        double scaled = scale * stored + offset;
        return log10 ? StrictMath.pow(10, scaled) : scaled;
    }

    /** Calibrates stored floats in place. */
    void apply(float[] values, int from, int to) {
        float missing = (float) noData;
        if (Math.abs(missing) >= NEARLY_LARGEST) {
            float sign = Math.signum(missing);
            for (int i = from; i < to; i++) {
                values[i] = sign * values[i] >= NEARLY_LARGEST ? Float.NaN : values[i];
            }
        } else if (!Float.isNaN(missing)) {
            for (int i = from; i < to; i++) {
                if (values[i] == missing) {
                    values[i] = Float.NaN;
                }
            }
        }
        if (!isPlain()) {
            for (int i = from; i < to; i++) {
                values[i] = apply(values[i]);
            }
        }
    }

    boolean isPlain() {
        return scale == 1 && offset == 0 && !log10;
    }
}
