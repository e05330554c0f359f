package org.snapnmf.mois.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.Mixture;
import org.snapnmf.mois.MoisModel;
import org.snapnmf.mois.ShapeEstimator;

/**
 * Finds the factors of pixels under a fixed model. Every pixel takes the same fixed steps from the same start, so its
 * result depends on its own values alone. An instance is one thread's scratch space.
 */
public final class PixelSolver {

    /** Steps at rank 1. Higher ranks get more, and so do the baselines, for which equal factors are a worse start. */
    private static final int STEPS = 4;

    /**
     * A mixture's likelihood has several maxima: either of two values that disagree may be the outlier. So the first
     * step sees only this share of each deviance, and each further step twice as much, up to the whole.
     */
    private static final double FIRST_SHARPNESS = 0.15;

    private final Signatures h;
    private final Divergence divergence;
    private final int steps;
    private final List<SpeckleWeights.Terms> termsByStep = new ArrayList<>();
    private final PixelBlock block;
    private final FactorStep step;
    private final SpeckleWeights speckle = new SpeckleWeights();
    private final float[][] weights;

    public PixelSolver(Signatures h, Divergence divergence, ShapeEstimator estimator, Mixture mixture) {
        this.h = h;
        this.divergence = divergence;
        boolean weighted = divergence == Divergence.MOIS && !GammaMixtures.isSingleGamma(mixture);
        steps = STEPS + Math.min(h.rank() / 2, 6) + 2 * DivergenceTerms.degree(divergence);
        block = new PixelBlock(h.bands(), h.rank());
        step = new FactorStep(h.bands(), h.rank());
        weights = weighted ? Lanes.rows(h.bands()) : block.valid;
        // The mean of v stands in for each value's own: the factors are as good, at half the cost.
        double variance = estimator == ShapeEstimator.CORRECTED ? h.rank() / mixture.looks() / h.bands() : 0;
        for (int i = 0; i < steps && weighted; i++) {
            termsByStep.add(new SpeckleWeights.Terms(mixture, Math.min(1, Math.scalb(FIRST_SHARPNESS, i)), variance));
        }
    }

    public PixelSolver(Signatures h, MoisModel model) {
        this(h, model.divergence(), model.shapeEstimator(), model.mixture());
    }

    /** A solver for the IS divergence. */
    public static PixelSolver plain(Signatures h) {
        return new PixelSolver(h, Divergence.IS, ShapeEstimator.CORRECTED, GammaMixtures.ofSingleGamma(1, 1));
    }

    /** Solves up to {@link Lanes#SIZE} pixels of {@code values[m]}. The next call overwrites the block. */
    public PixelBlock solve(float[][] values, int offset, int count) {
        block.load(values, offset, count, h, divergence);
        if (!block.isEmpty()) {
            solve(block, weights);
        }
        return block;
    }

    /** The weights of the values in the last step on this solver's own block. */
    public float[][] weights() {
        return weights;
    }

    /** Solves a freshly loaded block. Under a mixture {@code eta} receives the weights; else it must hold them. */
    public void solve(PixelBlock pixels, float[][] eta) {
        for (int i = 0; i < steps; i++) {
            for (int m = 0; m < eta.length && !termsByStep.isEmpty(); m++) {
                speckle.weigh(
                        termsByStep.get(i), speckle.deviance(pixels, h, m), pixels.valid[m], eta[m], pixels.size());
            }
            step.apply(pixels, h, divergence, eta);
        }
    }
}
