package org.snapnmf.method.internal;

import java.util.List;
import java.util.OptionalInt;
import org.snapnmf.raster.BandInfo;

/**
 * One band of a result, as it is known before the fit.
 *
 * @param sourceBand the index in the source of the band that it stands in for, if any
 * @param labels the meanings of its values; empty for measurements
 */
public record OutputBand(BandInfo info, OptionalInt sourceBand, List<Label> labels) {

    public static OutputBand of(BandInfo info) {
        return coded(info, List.of());
    }

    public static OutputBand standingIn(BandInfo info, int sourceBand) {
        return new OutputBand(info, OptionalInt.of(sourceBand), List.of());
    }

    public static OutputBand coded(BandInfo info, List<Label> labels) {
        return new OutputBand(info, OptionalInt.empty(), List.copyOf(labels));
    }

    /** The labels' colours as 0xRRGGBB, for a colour table. */
    public List<Integer> colours() {
        return labels.stream().map(label -> label.argb() & 0xFFFFFF).toList();
    }
}
