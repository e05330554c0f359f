package org.snapnmf.cli.patches;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;

/** How likely a column of numbers is to hold dates, which a spreadsheet or Earth Engine has saved as numbers. */
enum DateNumbers {
    NO,
    /** The values would fit, but neither the name nor their being whole says so. */
    PERHAPS,
    YES;

    private static final Set<String> WORDS = Set.of(
            "date",
            "datetime",
            "day",
            "time",
            "timestamp",
            "millis",
            "acquired",
            "acquisition",
            "datum",
            "zeit",
            "fecha",
            "data");

    /** From 1970 to 2100: a spreadsheet's days, 20200131, and Unix time in seconds and milliseconds. */
    private static final double[][] ANY_YEAR = {{25_569, 73_051}, {19_700_100, 21_000_102}, {1e8, 4.2e9}, {1e11, 4.2e12}
    };

    /** From 2000 to 2035, in the first two forms. */
    private static final double[][] RECENT_YEAR = {{36_526, 49_310}, {20_000_100, 20_350_102}};

    /** Takes the words of the column's name, and its values with NaN for an empty cell. */
    static DateNumbers of(List<String> words, float[] values) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        boolean whole = true;
        for (float value : values) {
            if (!Float.isNaN(value)) {
                range.accept(value);
                whole &= value == Math.rint(value);
            }
        }
        if (!Collections.disjoint(words, WORDS) && fits(range, ANY_YEAR)) {
            return YES;
        }
        if (!fits(range, RECENT_YEAR)) {
            return NO;
        }
        return whole ? YES : PERHAPS;
    }

    private static boolean fits(DoubleSummaryStatistics range, double[][] forms) {
        for (double[] form : forms) {
            if (range.getCount() > 0 && range.getMin() >= form[0] && range.getMax() <= form[1]) {
                return true;
            }
        }
        return false;
    }
}
