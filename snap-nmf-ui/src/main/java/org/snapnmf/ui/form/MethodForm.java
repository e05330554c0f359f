package org.snapnmf.ui.form;

import java.util.List;
import java.util.Map;
import org.snapnmf.method.internal.Job;
import org.snapnmf.method.internal.OutputBand;
import org.snapnmf.op.internal.Method;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.stack.BandChoice;

/** The declaration of an operator's form. Every default and every check comes from the core. */
interface MethodForm {

    static MethodForm of(Method method) {
        return switch (method) {
            case DESPECKLE -> new DespeckleForm();
            case CHANGE -> new ChangeForm();
            case MOIS -> new MoisForm();
            case GEO -> new GeoForm();
        };
    }

    /**
     * What a run would do.
     *
     * @param hints by parameter name, a few words to show beside its field
     */
    record Preview(List<BandInfo> input, List<BandInfo> output, Map<String, String> hints) {

        static Preview of(Job<?> job, Map<String, String> hints) {
            return new Preview(
                    job.inputBands(),
                    job.outputs().stream().map(OutputBand::info).toList(),
                    hints);
        }
    }

    /** The fields that are always in view, below the bands. */
    List<Field> basicFields();

    /** The fields under Advanced, above {@link Field#files()}. */
    List<Field> advancedFields();

    default BandChoice chooseBands(List<BandInfo> bands, List<String> patterns) {
        return BandChoice.backscatter(bands, patterns);
    }

    /** The core's settings. Throws an InputException for values that no source could make right. */
    Object settings(Values values);

    /** Throws an InputException if the operator would refuse these values on this source. Reads no pixels. */
    Preview preview(Values values, Raster source);
}
