package org.snapnmf.mois;

import java.util.List;
import java.util.Optional;
import org.snapnmf.mois.internal.despeckle.DespeckleModel;

/** A fitted model: all that is needed to solve any part of the stack. Immutable. */
public final class MoisModel {

    private final Divergence divergence;
    private final ShapeEstimator shapeEstimator;
    private final List<String> bands;
    private final double[][] signatures;
    private final Mixture mixture;
    private final Optional<DespeckleModel> despeckler;

    MoisModel(
            Divergence divergence,
            ShapeEstimator shapeEstimator,
            List<String> bands,
            double[][] signatures,
            Mixture mixture,
            Optional<DespeckleModel> despeckler) {
        this.divergence = divergence;
        this.shapeEstimator = shapeEstimator;
        this.bands = List.copyOf(bands);
        this.signatures = signatures;
        this.mixture = mixture;
        this.despeckler = despeckler;
    }

    /** The model whose signatures are {@code h} on the bands {@code used}, and 0 on the others. */
    static MoisModel of(MoisSettings settings, List<String> bands, int[] used, double[][] h, Mixture mixture) {
        double[][] signatures = new double[h.length][bands.size()];
        for (int r = 0; r < h.length; r++) {
            for (int m = 0; m < used.length; m++) {
                signatures[r][used[m]] = h[r][m];
            }
        }
        return new MoisModel(
                settings.divergence(), settings.shapeEstimator(), bands, signatures, mixture, Optional.empty());
    }

    MoisModel with(DespeckleModel filter) {
        return new MoisModel(divergence, shapeEstimator, bands, signatures, mixture, Optional.of(filter));
    }

    /** The filter that the stack passes before its factors are solved. */
    Optional<DespeckleModel> despeckler() {
        return despeckler;
    }

    public Divergence divergence() {
        return divergence;
    }

    public ShapeEstimator shapeEstimator() {
        return shapeEstimator;
    }

    public int rank() {
        return signatures.length;
    }

    /** The names of the bands that the model was fitted on. */
    public List<String> bands() {
        return bands;
    }

    /** Row {@code factor} of H, counted from 0: a value for each band, with mean 1 over the bands in use. */
    public double[] signature(int factor) {
        return signatures[factor].clone();
    }

    /** False for a band that was empty or constant. All its signature values are 0, and it is never read. */
    public boolean uses(int band) {
        for (double[] signature : signatures) {
            if (signature[band] > 0) {
                return true;
            }
        }
        return false;
    }

    /** The distribution of x/q. It has one component unless the divergence is {@code mois}. */
    public Mixture mixture() {
        return mixture;
    }
}
