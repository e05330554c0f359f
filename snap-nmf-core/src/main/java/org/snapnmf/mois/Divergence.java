package org.snapnmf.mois;

import org.snapnmf.run.Choices;

/** How the misfit between a value x and its reconstruction q is measured. */
public enum Divergence {
    /** A mixture of Itakura-Saito divergences: the likelihood of speckle from a mixture of Gamma distributions. */
    MOIS,
    /** Itakura-Saito, x/q - ln(x/q) - 1: the likelihood of speckle from one Gamma distribution. */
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
}
