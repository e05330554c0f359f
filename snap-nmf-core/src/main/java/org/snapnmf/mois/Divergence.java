package org.snapnmf.mois;

import org.snapnmf.run.Choices;

/** How the misfit between a value x and its reconstruction q is measured. */
public enum Divergence {
    /** A mixture of Itakura-Saito divergences: the likelihood of speckle from a mixture of Gamma laws. */
    MOIS,
    /** Itakura-Saito, x/q - ln(x/q) - 1: the likelihood of speckle from one Gamma law. */
    IS,
    /** Generalised Kullback-Leibler, x ln(x/q) - x + q. */
    KL,
    /** The squared difference. */
    EUCLIDEAN;

    public static Divergence parse(String word) {
        return Choices.parse("divergence", word, values());
    }

    public String id() {
        return Choices.id(this);
    }

    /** The power p for which scaling x and q by c scales the divergence by c^p. */
    int degree() {
        return switch (this) {
            case MOIS, IS -> 0;
            case KL -> 1;
            case EUCLIDEAN -> 2;
        };
    }

    /**
     * Whether a value counts. The Gamma law is undefined at zero, and an epsilon in its place would rule the fit. Values
     * at the ends of the float range are fill.
     */
    boolean accepts(float value) {
        return value <= PixelBlock.LARGEST && (value >= PixelBlock.SMALLEST || value >= 0 && degree() > 0);
    }
}
