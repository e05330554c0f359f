package org.snapnmf.mois;

/**
 * The single Gamma law that describes the residuals of a fit with equal weights.
 *
 * @param leverage the pixels' free factors per value, or 0 for the paper's estimate
 */
record OneLaw(double shape, double leverage) {

    /** Solves ln α - ψ(α) = mean(e - ln e - 1) + leverage / 2α. */
    static OneLaw of(Factorisation state, ShapeEstimator estimator) {
        double leverage = estimator == ShapeEstimator.CORRECTED ? state.meanLeverage() : 0;
        double deviance = state.meanDeviance();
        double shape = MixtureSums.shapeFor(deviance / Math.max(0.01, 1 - leverage));
        for (int i = 0; i < 30; i++) {
            shape = MixtureSums.shapeFor(deviance + leverage / (2 * shape));
        }
        return new OneLaw(shape, leverage);
    }

    /** The negative log-likelihood per value at some mean deviance, on the scale of a mixture's loss. */
    double loss(double meanDeviance) {
        return shape * meanDeviance + leverage / 2 - new Mixture.Component(1, shape).logPeak();
    }
}
