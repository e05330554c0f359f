package org.snapnmf.mois.internal.output;

import java.util.ArrayList;
import java.util.List;
import org.snapnmf.mois.MoisDiagnostics;
import org.snapnmf.mois.MoisModel;
import org.snapnmf.mois.NoiseHistogram;
import org.snapnmf.mois.ShapeEstimator;
import org.snapnmf.mois.internal.kernel.GammaMixtures;
import org.snapnmf.stack.Roi;

/** What a user should be told about a model and how it meets the scene. */
public final class FitWarnings {

    /** A scene like the one that a model was fitted on has a mean IS divergence of under 0.6 over the looks. */
    private static final double POOR_FIT = 2;

    private static final double MANY_LOOKS = 100;

    private FitWarnings() {}

    public static List<String> ofFit(MoisModel model, MoisDiagnostics diagnostics) {
        List<String> warnings = new ArrayList<>();
        if (!diagnostics.converged()) {
            warnings.add("The fit did not converge in " + diagnostics.losses().size()
                    + " iterations. Raise `maxIterations` or `tolerance`, or lower `rank`.");
        }
        if (GammaMixtures.largestShape(model.mixture()) >= GammaMixtures.MAX_SHAPE) {
            warnings.add("A shape hit the cap of " + (int) GammaMixtures.MAX_SHAPE + ", so the looks mean little. "
                    + (model.shapeEstimator() == ShapeEstimator.PAPER
                            ? "The published EM runs away like this. Set `shapeEstimator` to corrected."
                            : "Part of the stack has no speckle: look for copied dates or a constant noise floor."));
        } else if (model.mixture().looks() > MANY_LOOKS) {
            warnings.add("The stack has hardly any speckle. If it is in dB or amplitude, set `inputScale`. If it was"
                    + " filtered, the unfiltered stack suits the model better.");
        }
        return warnings;
    }

    public static List<String> ofSaved(MoisModel model, MoisDiagnostics diagnostics, Roi roi) {
        List<String> warnings = new ArrayList<>();
        warnings.add("The saved model is applied, with its own rank (" + model.rank() + ") and divergence ("
                + model.divergence().id() + ")."
                + (roi.isWhole() ? "" : " The ROI does not change its signatures."));
        double looks = Math.min(model.mixture().looks(), MANY_LOOKS);
        if (diagnostics.samplePixels() > 0 && boundedDivergence(diagnostics.noise()) * looks > POOR_FIT) {
            warnings.add("The model fits this scene poorly: the misfit is several times what its speckle explains."
                    + " Check the bands and `inputScale`, or fit a new model.");
        }
        return warnings;
    }

    /** The mean IS divergence with every ratio held inside the histogram, so that a few ships do not dominate it. */
    private static double boundedDivergence(NoiseHistogram noise) {
        double sum = 0;
        double beyond = 1;
        double divergence = 0;
        for (int bin = 0; bin < noise.densities().size(); bin++) {
            double e = (bin + 0.5) * noise.binWidth();
            double share = noise.densities().get(bin) * noise.binWidth();
            divergence = e - Math.log(e) - 1;
            sum += share * divergence;
            beyond -= share;
        }
        return sum + beyond * divergence;
    }
}
