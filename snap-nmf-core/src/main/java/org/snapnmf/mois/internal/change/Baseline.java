package org.snapnmf.mois.internal.change;

import org.snapnmf.run.Choices;

/** What a pixel's dates are compared with. */
public enum Baseline {
    /** The pixel's own other dates, less the gain that each date has over the whole scene. */
    PAST,

    /** The fitted factors, so that what a whole land cover does together is no change. */
    SEASON;

    public static Baseline parse(String word) {
        return Choices.parse("baseline", word, values());
    }

    @Override
    public String toString() {
        return Choices.id(this);
    }
}
