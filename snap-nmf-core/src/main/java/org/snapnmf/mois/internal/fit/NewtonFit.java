package org.snapnmf.mois.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.Mixture;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.mois.ShapeEstimator;
import org.snapnmf.mois.internal.kernel.GammaMixtures;
import org.snapnmf.mois.internal.sample.SampleBlocks;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/** Fits every model but the published EM: first a pilot on a few pixels, which goes most of the way, then all. */
public final class NewtonFit {

    private static final int PILOT_PIXELS = 4096;
    private static final int PILOT_ITERATIONS = 30;

    /** Real outliers are rare, and an EM that starts from equal weights takes hundreds of steps to find that out. */
    private static final double STARTING_RARITY = 0.02;

    /** Changes are measured against at least this loss, or data without noise would never be done. */
    private static final double SMALLEST_LOSS = 1e-3;

    private final float[][] values;
    private final MoisSettings settings;
    private final Workers workers;
    private final Monitor monitor;
    private final int pilotPixels;
    private final double[][] start;

    /** Prepares to fit {@code values[m][pixel]}, whose pixels are in random order. */
    public NewtonFit(float[][] values, MoisSettings settings, Workers workers, Monitor monitor) {
        this.values = values;
        this.settings = settings;
        this.workers = workers;
        this.monitor = monitor;
        this.pilotPixels = Math.min(PILOT_PIXELS, values[0].length);
        this.start = ProfileInitialisation.of(values, pilotPixels, settings.rank());
    }

    public FitResult run() {
        boolean mois = settings.divergence() == Divergence.MOIS;
        int components = mois ? settings.mixtureComponents() : 1;
        boolean plain = components == 1;
        AlternatingNewton pilot = pilot(plain ? null : startingMixture(components));
        AlternatingNewton state = open(values[0].length, pilot.signatures(), pilot.mixture());
        List<Double> losses = new ArrayList<>();
        boolean converged = false;
        while (!converged && losses.size() < settings.maxIterations()) {
            monitor.step("Fitting", (double) losses.size() / settings.maxIterations());
            double loss = state.iterate();
            losses.add(loss);
            double scale = plain ? Math.max(loss, SMALLEST_LOSS) : FitResult.LIKELIHOOD_SCALE;
            converged = FitResult.hasSettled(losses, settings.tolerance() * scale);
        }
        if (!plain) {
            return new FitResult(state.signatures(), state.simplestMixture(), losses, converged);
        }
        SingleGamma gamma = SingleGamma.of(state, settings.shapeEstimator());
        if (mois) {
            losses.replaceAll(gamma::loss);
        }
        return new FitResult(state.signatures(), GammaMixtures.ofSingleGamma(gamma.shape(), 1), losses, converged);
    }

    /**
     * Fits the first few pixels, with equal weights if the mixture is null. A mixture is used from the first step: with
     * equal weights, outliers would bend the signatures and hide in the factors.
     */
    AlternatingNewton pilot(Mixture mixture) {
        AlternatingNewton pilot = open(pilotPixels, start, mixture);
        for (int i = 0; i < PILOT_ITERATIONS; i++) {
            monitor.step("Fitting", 0);
            pilot.iterate();
        }
        return pilot;
    }

    private Mixture startingMixture(int components) {
        double shape = SingleGamma.of(open(pilotPixels, start, null), ShapeEstimator.CORRECTED)
                .shape();
        return GammaMixtures.spreadAround(shape, components, STARTING_RARITY);
    }

    private AlternatingNewton open(int pixels, double[][] h, Mixture mixture) {
        return new AlternatingNewton(values, new SampleBlocks(pixels, workers), h, settings.divergence(), mixture);
    }
}
