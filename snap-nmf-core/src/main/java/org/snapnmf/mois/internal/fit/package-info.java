/**
 * Fits the signatures H, {@code [factor][band]}, and the speckle mixture to a sample. Start at {@code NewtonFit};
 * {@code PaperFit} is the published EM, and {@code RankSearch} scores ranks.
 */
package org.snapnmf.mois.internal.fit;
