package org.snapnmf.mois.internal.fit;

import org.snapnmf.mois.ShapeEstimator;
import org.snapnmf.mois.internal.kernel.GammaMixtures;

/**
 * The single Gamma distribution that describes the residuals of a fit with equal weights.
 *
 * @param leverage the pixels' free factors per value, or 0 for the paper's estimate
 */
record SingleGamma(double shape, double leverage) {

    /** Solves ln α - ψ(α) = mean(e - ln e - 1) + leverage / 2α. */
    static SingleGamma of(AlternatingNewton state, ShapeEstimator estimator) {
        double leverage = estimator == ShapeEstimator.CORRECTED ? state.meanLeverage() : 0;
        double deviance = state.meanDeviance();
        double shape = MixtureSums.shapeFor(deviance / Math.max(0.01, 1 - leverage));
        for (int i = 0; i < 30; i++) {
            shape = MixtureSums.shapeFor(deviance + leverage / (2 * shape));
        }
        return new SingleGamma(shape, leverage);
    }

    /** The negative log-likelihood per value at some mean deviance, on the scale of a mixture's loss. */
    double loss(double meanDeviance) {
        return shape * meanDeviance + leverage / 2 - GammaMixtures.logPeak(1, shape);
    }
}
