package org.snapnmf.ui.form;

import java.util.List;
import java.util.Map;
import org.snapnmf.mois.internal.change.Baseline;
import org.snapnmf.mois.internal.change.ChangeJob;
import org.snapnmf.mois.internal.change.ChangeSettings;
import org.snapnmf.raster.Raster;

/** The form of MoIS-Change. */
final class ChangeForm implements MethodForm {

    @Override
    public List<Field> basicFields() {
        return List.of(
                Field.choice("baseline", ChangeSettings.DEFAULT_BASELINE)
                        .forFit()
                        .withHint("for farmland, choose season"),
                Field.number("falseAlarmRate", ChangeSettings.DEFAULT_FALSE_ALARM_RATE)
                        .withHint("for each pixel"),
                Field.mask());
    }

    @Override
    public List<Field> advancedFields() {
        return List.of(Field.radarScale(), Field.seed());
    }

    @Override
    public ChangeSettings settings(Values values) {
        return new ChangeSettings(
                values.common(), Baseline.parse(values.text("baseline")), values.real("falseAlarmRate"));
    }

    @Override
    public Preview preview(Values values, Raster source) {
        return Preview.of(ChangeJob.plan(source, settings(values)), Map.of());
    }
}
