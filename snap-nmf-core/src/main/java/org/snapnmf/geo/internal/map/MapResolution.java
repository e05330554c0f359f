package org.snapnmf.geo.internal.map;

import org.snapnmf.run.Choices;

/** What gets a class. */
public enum MapResolution {
    /** Each pixel, from a model that is applied tile by tile. */
    PIXEL,
    /** Each patch, by k-means on the factors of the whole scene, as in the paper. */
    PATCH;

    public static MapResolution parse(String word) {
        return Choices.parse("mapResolution", word, values());
    }

    public String id() {
        return Choices.id(this);
    }
}
