package org.snapnmf.mois;

import org.snapnmf.run.Choices;

/** How the shapes of the speckle's Gamma distributions are estimated. */
public enum ShapeEstimator {
    /** Charges each value for the freedom that its pixel's own factors give it, so that the shapes read as looks. */
    CORRECTED,
    /** The published EM. Its shapes are too high, and with several components one may grow until it is capped. */
    PAPER;

    public static ShapeEstimator parse(String word) {
        return Choices.parse("shapeEstimator", word, values());
    }

    public String id() {
        return Choices.id(this);
    }
}
