package org.snapnmf.mois;

import java.util.List;

/**
 * How a fit went, and how well the model describes the sample.
 *
 * @param samplePixels the pixels that the figures rest on; 0 if a saved model met a scene without data
 * @param losses one for each iteration, and none for a saved model. For {@code mois} it is the negative log-likelihood
 *     of ln(x/q) per value; otherwise the mean divergence, with the sample scaled to a mean of about 1
 * @param converged whether the loss settled within the iterations allowed; true for a saved model
 * @param meanIsDivergence the mean of x/q - ln(x/q) - 1 over the sample's positive values
 * @param missingShare for each input band, its share of missing values among the sample's pixels
 */
public record MoisDiagnostics(
        int samplePixels,
        List<Double> losses,
        boolean converged,
        double meanIsDivergence,
        NoiseHistogram noise,
        List<Double> missingShare) {

    public MoisDiagnostics {
        losses = List.copyOf(losses);
        missingShare = List.copyOf(missingShare);
    }
}
