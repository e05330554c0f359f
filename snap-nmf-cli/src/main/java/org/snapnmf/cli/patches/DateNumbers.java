package org.snapnmf.cli.patches;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;

/** Recognises a column of dates that a spreadsheet or Earth Engine has saved as numbers. */
final class DateNumbers {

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

    /** From 2000 to 2035, without the seconds, whose span is too wide to tell. */
    private static final double[][] RECENT_YEAR = {{36_526, 49_310}, {20_000_100, 20_350_102}, {9.46e11, 2.06e12}};

    private DateNumbers() {}

    /** Takes the words of the column's name, and its values with NaN for an empty cell. */
    static boolean areDates(List<String> words, float[] values) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (float value : values) {
            if (!Float.isNaN(value)) {
                range.accept(value);
            }
        }
        return fits(range, Collections.disjoint(words, WORDS) ? RECENT_YEAR : ANY_YEAR);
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
