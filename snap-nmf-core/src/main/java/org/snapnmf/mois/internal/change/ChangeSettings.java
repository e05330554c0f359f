package org.snapnmf.mois.internal.change;

import java.util.Objects;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.run.InputException;

/**
 * The settings of MoIS-Change.
 *
 * @param baseline not used with a saved model, which has its own
 * @param falseAlarmRate the share of unchanged pixels that is flagged
 */
public record ChangeSettings(CommonSettings common, Baseline baseline, double falseAlarmRate) {

    public static final Baseline DEFAULT_BASELINE = Baseline.PAST;
    public static final double DEFAULT_FALSE_ALARM_RATE = 0.001;

    private static final double LOWEST_RATE = 1e-100;
    private static final double HIGHEST_RATE = 0.2;

    public ChangeSettings {
        common.requireRadarScale();
        Objects.requireNonNull(baseline, "baseline");
        if (!(falseAlarmRate >= LOWEST_RATE && falseAlarmRate <= HIGHEST_RATE)) {
            throw new InputException("`falseAlarmRate` is " + falseAlarmRate + ". Give a share of the pixels from"
                    + " 1e-100 to " + HIGHEST_RATE + ", such as 0.001 for one in a thousand.");
        }
    }

    public static ChangeSettings defaults(CommonSettings common) {
        return new ChangeSettings(common, DEFAULT_BASELINE, DEFAULT_FALSE_ALARM_RATE);
    }
}
