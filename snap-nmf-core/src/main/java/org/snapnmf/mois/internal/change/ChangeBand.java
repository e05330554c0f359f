package org.snapnmf.mois.internal.change;

import java.util.ArrayList;
import java.util.List;
import org.snapnmf.method.internal.Label;
import org.snapnmf.method.internal.OutputBand;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.internal.OutputNames;

/** The bands of a result, in their order. Where nothing changed, all but the significance are 0. */
public enum ChangeBand {
    CLASS(OutputNames.CHANGE_CLASS, "class", "0 no change, 1 darker, 2 brighter"),
    SIGNIFICANCE(OutputNames.CHANGE_SIGNIFICANCE, "-log10 p", "How unlikely the pixel's values are without change"),
    START(OutputNames.CHANGE_START, "date index", "The first changed date, from 1; 0 for no change"),
    END(OutputNames.CHANGE_END, "date index", "The last changed date, from 1; 0 for no change"),
    DECIBELS(OutputNames.CHANGE_DB, "dB", "The changed dates against the baseline; 0 for no change");

    public static final Label NO_CHANGE = new Label(0, "no change", 0x00FFFFFF);
    public static final Label DARKER = Label.opaque(1, "darker", 0x1F78E0);
    public static final Label BRIGHTER = Label.opaque(2, "brighter", 0xF0501E);

    private final String bandName;
    private final String unit;
    private final String description;

    ChangeBand(String bandName, String unit, String description) {
        this.bandName = bandName;
        this.unit = unit;
        this.description = description;
    }

    public String bandName() {
        return bandName;
    }

    public OutputBand output(List<String> dates) {
        List<Label> labels = new ArrayList<>();
        if (this == CLASS) {
            labels.addAll(List.of(NO_CHANGE, DARKER, BRIGHTER));
        } else if (this == START || this == END) {
            labels.add(NO_CHANGE);
            labels.addAll(Label.ofDates(dates));
        }
        return OutputBand.coded(new BandInfo(bandName, unit, description, List.of(), !labels.isEmpty()), labels);
    }
}
