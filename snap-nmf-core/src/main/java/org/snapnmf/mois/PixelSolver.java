package org.snapnmf.mois;

/**
 * Finds the factors of pixels under a fixed model. Every pixel takes the same fixed steps from the same start, so its
 * result depends on its own values alone. An instance is one thread's scratch space.
 */
final class PixelSolver {

    private static final int PLAIN_STEPS = Integer.getInteger("plain", 4);

    /** Plain steps that give the mixture's weights something to go on. */
    private static final int LEAD_IN_STEPS = Integer.getInteger("leadin", 2);

    private static final int MIXTURE_STEPS = Integer.getInteger("mix", 6);

    private final Signatures h;
    private final Divergence divergence;
    private final boolean corrected;
    private final PixelBlock block;
    private final FactorStep step;
    private final SpeckleWeights.Law law;
    private final SpeckleWeights speckle;
    private final float[][] weights;

    PixelSolver(Signatures h, Divergence divergence, ShapeEstimator estimator, Mixture mixture) {
        this.h = h;
        this.divergence = divergence;
        corrected = estimator == ShapeEstimator.CORRECTED;
        block = new PixelBlock(h.bands(), h.rank());
        step = new FactorStep(h.bands(), h.rank());
        boolean weighted = divergence == Divergence.MOIS && !mixture.isOneLaw();
        law = weighted ? new SpeckleWeights.Law(mixture) : null;
        speckle = weighted ? new SpeckleWeights(h.bands(), h.rank()) : null;
        weights = weighted ? Lanes.rows(h.bands()) : null;
    }

    PixelSolver(Signatures h, MoisModel model) {
        this(h, model.divergence(), model.shapeEstimator(), model.mixture());
    }

    /** A solver for the IS divergence. */
    static PixelSolver plain(Signatures h) {
        return new PixelSolver(h, Divergence.IS, ShapeEstimator.CORRECTED, Mixture.ofOneLaw(1, 1));
    }

    /** Solves up to {@link Lanes#SIZE} pixels of {@code values[m]}. The next call overwrites the block. */
    PixelBlock solve(float[][] values, int offset, int count) {
        block.load(values, offset, count, h, divergence);
        if (block.isEmpty()) {
            return block;
        }
        int extra = Math.min(h.rank() / 2, 6) + 2 * divergence.degree();
        for (int i = 0; i < extra + (law == null ? PLAIN_STEPS : LEAD_IN_STEPS); i++) {
            step.apply(block, h, divergence, block.valid);
        }
        if (law != null) {
            law.start(block, weights);
            for (int i = 0; i < MIXTURE_STEPS; i++) {
                reweigh(corrected && i % Integer.getInteger("every", 2) == 0);
                step.apply(block, h, divergence, weights);
            }
        }
        return block;
    }

    private void reweigh(boolean newVariances) {
        speckle.observe(block, h);
        if (newVariances) {
            speckle.correct(block, h, weights);
        }
        for (int m = 0; m < weights.length; m++) {
            speckle.weigh(law, speckle.deviance(block, m), block.valid[m], weights[m], block.size());
        }
    }
}
