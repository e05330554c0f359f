package org.snapnmf.ui.form;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.stack.BandChoice;

/** What a form needs to know of its operator. Every default and every check comes from the core. */
interface Method {

    /**
     * What a run would do.
     *
     * @param hints by parameter name, a few words to show beside its field
     */
    record Preview(List<BandInfo> input, List<BandInfo> output, Map<String, String> hints) {}

    /** The fields that are always in view. */
    List<Field> basicFields();

    List<Field> advancedFields();

    BandChoice chooseBands(List<BandInfo> bands, List<String> patterns);

    /** The parameters that have no effect with these values. */
    Set<String> idleParameters(Values values);

    /** Throws an InputException for values that no source could make right. */
    void checkSettings(Values values);

    /** Throws an InputException if the operator would refuse these values on this source. Reads no pixels. */
    Preview preview(Values values, Raster source);
}
