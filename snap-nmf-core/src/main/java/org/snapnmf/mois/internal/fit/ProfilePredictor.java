package org.snapnmf.mois.internal.fit;

import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.internal.kernel.Lanes;
import org.snapnmf.mois.internal.kernel.PixelBlock;
import org.snapnmf.mois.internal.kernel.PixelSolver;
import org.snapnmf.mois.internal.kernel.Signatures;

/**
 * Predicts a pixel's value in one band from its other bands, as the mean over the fitted profiles of a few hundred
 * pixels, each scaled to this one and weighted by its likelihood. The pixel's own factors would predict with their own
 * speckle, and so charge every rank for noise instead of showing what it has learned. Immutable.
 */
final class ProfilePredictor {

    private static final int PROFILES = 512;

    /** A profile whose log-likelihood is this far below the best has no say. */
    private static final double NEGLIGIBLE = 10;

    private final float[][] profiles;
    private final float[][] inverses;
    private final float[][] logarithms;
    private final double looks;
    private final int count;

    /** Takes the profiles from the first pixels of {@code values[m]}, which are in random order. */
    ProfilePredictor(float[][] values, FitResult fit) {
        Signatures h = new Signatures(fit.signatures());
        PixelBlock block = PixelSolver.plain(h).solve(values, 0, Math.min(PROFILES, values[0].length));
        count = block.size();
        looks = fit.mixture().looks();
        profiles = Lanes.rows(values.length);
        inverses = Lanes.rows(values.length);
        logarithms = Lanes.rows(values.length);
        for (int m = 0; m < values.length; m++) {
            block.reconstruct(h, m, profiles[m]);
            for (int j = 0; j < count; j++) {
                inverses[m][j] = 1 / profiles[m][j];
                logarithms[m][j] = (float) Math.log(profiles[m][j]);
            }
        }
    }

    /**
     * The prediction for one pixel of {@code values[m]}, or NaN if it has no valid value.
     *
     * @param scratch two rows
     */
    double predict(float[][] values, int pixel, int band, float[][] scratch) {
        float[] x = new float[values.length];
        float[] valid = new float[values.length];
        int known = 0;
        for (int m = 0; m < values.length; m++) {
            if (PixelBlock.accepts(Divergence.IS, values[m][pixel])) {
                x[m] = values[m][pixel];
                valid[m] = 1;
                known++;
            }
        }
        float[] levels = scratch[0];
        float[] costs = scratch[1];
        Lanes.combine(levels, x, inverses, count);
        Lanes.combine(costs, valid, logarithms, count);
        float lowest = Float.POSITIVE_INFINITY;
        for (int j = 0; j < count; j++) {
            costs[j] = (float) (looks * (costs[j] + known * Math.log(levels[j] / levels[0])));
            lowest = costs[j] < lowest ? costs[j] : lowest;
        }
        double sum = 0;
        double total = 0;
        for (int j = 0; j < count; j++) {
            if (costs[j] < lowest + NEGLIGIBLE) {
                double weight = Math.exp(lowest - costs[j]);
                sum += weight * levels[j] * profiles[band][j];
                total += weight;
            }
        }
        return sum / total / known;
    }
}
