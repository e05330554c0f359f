package org.snapnmf.op;

import org.esa.snap.core.gpf.OperatorSpi;
import org.esa.snap.core.gpf.annotations.OperatorMetadata;
import org.esa.snap.core.gpf.annotations.Parameter;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.method.internal.Job;
import org.snapnmf.mois.internal.change.Baseline;
import org.snapnmf.mois.internal.change.ChangeJob;
import org.snapnmf.mois.internal.change.ChangeResult;
import org.snapnmf.mois.internal.change.ChangeSettings;
import org.snapnmf.op.internal.Method;
import org.snapnmf.raster.Raster;

/** MoIS-Change as a GPF operator. */
@OperatorMetadata(
        alias = Method.CHANGE_ALIAS,
        category = "Raster/Change Detection",
        version = "1.1",
        authors = "The SNAP-NMF project",
        copyright = "GPL-3.0",
        description =
                "Finds where a co-registered SAR stack became darker or brighter, from which date to which, by how"
                        + " many dB, and how significant that is.")
public final class MoISChangeOp extends FittingOperator<ChangeResult> {

    @Parameter(
            label = "Baseline",
            defaultValue = "past",
            description = "past compares each pixel with its own other dates: for floods, building and clearing."
                    + " season ignores what whole land covers do together: for farmland, with 6 dates or more.")
    private String baseline;

    @Parameter(
            label = "False alarm rate",
            defaultValue = "" + ChangeSettings.DEFAULT_FALSE_ALARM_RATE,
            description = "The share of the unchanged pixels that is marked as changed.")
    private double falseAlarmRate;

    public MoISChangeOp() {
        super(Method.CHANGE);
    }

    @Override
    Job<ChangeResult> plan(Raster bands, CommonSettings common) {
        return ChangeJob.plan(bands, new ChangeSettings(common, Baseline.parse(baseline), falseAlarmRate));
    }

    /** Registers the operator with GPF. */
    public static final class Spi extends OperatorSpi {
        public Spi() {
            super(MoISChangeOp.class);
        }
    }
}
