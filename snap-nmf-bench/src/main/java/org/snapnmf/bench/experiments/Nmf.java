package org.snapnmf.bench.experiments;

import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.mois.ShapeEstimator;

/** A variant of the factorisation, under the first paper's name for it. */
record Nmf(String name, Divergence divergence, int components, ShapeEstimator estimator) {

    /** The published EM needs many slow iterations, so it gets a smaller sample. */
    static final int PUBLISHED_SAMPLE_SIZE = 4000;

    static final Nmf EUC = new Nmf("EUC", Divergence.EUCLIDEAN, 1, ShapeEstimator.CORRECTED);
    static final Nmf KL = new Nmf("KL", Divergence.KL, 1, ShapeEstimator.CORRECTED);
    static final Nmf IS = new Nmf("IS", Divergence.IS, 1, ShapeEstimator.CORRECTED);
    static final Nmf DEFAULT = corrected(MoisSettings.DEFAULT_MIXTURE_COMPONENTS);

    static Nmf corrected(int components) {
        return new Nmf(components + "C-MoIS", Divergence.MOIS, components, ShapeEstimator.CORRECTED);
    }

    static Nmf published(int components) {
        return new Nmf(components + "C-paper", Divergence.MOIS, components, ShapeEstimator.PAPER);
    }

    MoisSettings.Builder settings(int rank, long seed) {
        return MoisFit.settings(rank, seed)
                .divergence(divergence)
                .mixtureComponents(components)
                .shapeEstimator(estimator)
                .sampleSize(
                        estimator == ShapeEstimator.PAPER ? PUBLISHED_SAMPLE_SIZE : MoisSettings.DEFAULT_SAMPLE_SIZE);
    }
}
