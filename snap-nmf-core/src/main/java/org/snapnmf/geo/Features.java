package org.snapnmf.geo;

import org.snapnmf.run.Choices;

/** How a patch is described. */
public enum Features {
    /** Five quantiles of each band, of log intensity for radar, balanced so that no band or brightness rules. */
    QUANTILES,
    /** The paper's: every pixel of every band, as amplitude for radar. */
    RAW;

    public static Features parse(String word) {
        return Choices.parse("features", word, values());
    }

    public String id() {
        return Choices.id(this);
    }
}
