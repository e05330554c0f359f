package org.snapnmf.run.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as a reader wants them, the same in every locale. */
public final class Numbers {

    private Numbers() {}

    /** So many significant digits without trailing zeros, with an exponent only if the value is tiny or huge. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "n/a";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        String text = exponent >= -4 && exponent < 7
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
        return text.replace('-', '−');
    }

    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** A share that is neither nothing nor all never shows as 0% or 100%. */
    public static String percent(double share) {
        if (share > 0 && share < 0.001) {
            return "<0.1%";
        }
        if (share > 0.999 && share < 1) {
            return ">99.9%";
        }
        return fixed(100 * share, share == 0 || share == 1 ? 0 : 1) + "%";
    }
}
