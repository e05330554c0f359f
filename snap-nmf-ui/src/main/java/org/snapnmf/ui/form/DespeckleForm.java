package org.snapnmf.ui.form;

import java.util.List;
import java.util.Map;
import org.snapnmf.mois.internal.despeckle.DespeckleJob;
import org.snapnmf.mois.internal.despeckle.DespeckleSettings;
import org.snapnmf.raster.Raster;

/** The form of MoIS-Despeckle. */
final class DespeckleForm implements MethodForm {

    @Override
    public List<Field> basicFields() {
        return List.of(
                Field.number("strength", DespeckleSettings.DEFAULT_STRENGTH).withHint("more is smoother"),
                Field.flag("keepTargets", DespeckleSettings.DEFAULT_KEEP_TARGETS));
    }

    @Override
    public List<Field> advancedFields() {
        return List.of(
                Field.mask(),
                Field.radarScale(),
                Field.empty("looks", Field.Kind.NUMBER).forFit().withHint("empty to measure them"),
                Field.seed());
    }

    @Override
    public DespeckleSettings settings(Values values) {
        return new DespeckleSettings(
                values.common(), values.real("strength"), values.optionalReal("looks"), values.flag("keepTargets"));
    }

    @Override
    public Preview preview(Values values, Raster source) {
        return Preview.of(DespeckleJob.plan(source, settings(values)), Map.of());
    }
}
