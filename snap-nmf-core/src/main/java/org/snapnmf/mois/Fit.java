package org.snapnmf.mois;

import java.util.List;

/**
 * Where a fit on a sample ended.
 *
 * @param signatures H, R rows of M, on any scale and in any order
 * @param factorSums the sum of each column of W over the sample
 * @param losses one for each iteration
 */
record Fit(double[][] signatures, double[] factorSums, Mixture mixture, List<Double> losses, boolean converged) {

    /** Extrapolated steps are uneven, so one small change proves nothing. */
    private static final int PATIENCE = 5;

    /**
     * The size against which a change of the log-likelihood per value is measured. It is what the IS divergence times
     * the looks comes to, so that one tolerance means the same for both.
     */
    static final double LIKELIHOOD_SCALE = 0.5;

    /** Whether the last few losses, all at or after {@code from}, moved by less than {@code step} an iteration. */
    static boolean hasSettled(List<Double> losses, int from, double step) {
        if (losses.size() - from <= PATIENCE) {
            return false;
        }
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double loss : losses.subList(losses.size() - PATIENCE - 1, losses.size())) {
            low = Math.min(low, loss);
            high = Math.max(high, loss);
        }
        return high - low < PATIENCE * step;
    }
}
