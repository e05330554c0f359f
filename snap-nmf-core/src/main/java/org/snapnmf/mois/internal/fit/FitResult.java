package org.snapnmf.mois.internal.fit;

import java.util.List;
import org.snapnmf.mois.Mixture;

/**
 * Where a fit on a sample ended.
 *
 * @param signatures H, R rows of M, on any scale and in any order
 * @param losses one for each iteration
 */
public record FitResult(double[][] signatures, Mixture mixture, List<Double> losses, boolean converged) {

    /** Extrapolated steps are uneven, so one small change proves nothing. */
    private static final int PATIENCE = 4;

    /**
     * The size against which a change of the log-likelihood per value is measured. It is what the IS divergence times
     * the looks comes to, so that one tolerance means the same for both.
     */
    static final double LIKELIHOOD_SCALE = 0.5;

    /** Whether the losses now move by less than {@code step} an iteration, on average. */
    static boolean hasSettled(List<Double> losses, double step) {
        int end = losses.size();
        if (end < 2 * PATIENCE) {
            return false;
        }
        double change = 0;
        for (int i = end - PATIENCE; i < end; i++) {
            change += losses.get(i) - losses.get(i - PATIENCE);
        }
        return Math.abs(change) < PATIENCE * PATIENCE * step;
    }
}
