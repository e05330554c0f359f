package org.snapnmf.geo;

import org.snapnmf.run.Choices;

/** How strong the links of the geographic graph are. */
public enum GeoLinks {
    /** Weaker between unlike patches, which keeps edges sharp. */
    WEIGHTED,
    /** The paper's: every link has weight 1. */
    BINARY;

    public static GeoLinks parse(String word) {
        return Choices.parse("geoLinks", word, values());
    }

    public String id() {
        return Choices.id(this);
    }
}
