package org.snapnmf.mois;

import java.util.ArrayList;
import java.util.List;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/**
 * Fits every model but the published EM. A pilot on a few pixels goes most of the way, and shows whether the speckle is
 * a mixture at all. If it is not, {@code mois} is IS-NMF, which costs half as much a pixel.
 */
final class NewtonFit {

    private static final int PILOT_PIXELS = 4096;
    private static final int PILOT_ITERATIONS = 30;

    /** The iterations after which a mixture must have shown its worth. */
    private static final int TRIAL_ITERATIONS = 10;

    /** A mixture must raise the log-likelihood per value by this much, or the speckle counts as one Gamma law. */
    private static final double SMALLEST_GAIN = 0.002;

    /** Its shapes must also differ by this factor, or its weights would hardly differ. */
    private static final double SMALLEST_CONTRAST = 1.5;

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
    NewtonFit(float[][] values, MoisSettings settings, Workers workers, Monitor monitor) {
        this.values = values;
        this.settings = settings;
        this.workers = workers;
        this.monitor = monitor;
        this.pilotPixels = Math.min(PILOT_PIXELS, values[0].length);
        this.start = Start.of(values, pilotPixels, settings.rank());
    }

    Fit run() {
        boolean mois = settings.divergence() == Divergence.MOIS;
        int components = mois ? settings.mixtureComponents() : 1;
        Factorisation pilot = components > 1 ? betterPilot(components) : plainPilot();
        boolean plain = pilot.mixture() == null;
        Factorisation state = open(values[0].length, pilot.signatures(), pilot.mixture());
        List<Double> losses = new ArrayList<>();
        boolean converged = false;
        while (!converged && losses.size() < settings.maxIterations()) {
            monitor.step("Fitting", (double) losses.size() / settings.maxIterations());
            double loss = state.iterate();
            losses.add(loss);
            double scale = plain ? Math.max(loss, SMALLEST_LOSS) : Fit.LIKELIHOOD_SCALE;
            converged = Fit.hasSettled(losses, settings.tolerance() * scale);
        }
        if (!plain) {
            return new Fit(state.signatures(), state.mixture(), losses, converged);
        }
        OneLaw law = OneLaw.of(state, settings.shapeEstimator());
        if (mois) {
            losses.replaceAll(law::loss);
        }
        return new Fit(state.signatures(), Mixture.ofOneLaw(law.shape(), components), losses, converged);
    }

    /** Fits the first few pixels with equal weights. */
    Factorisation plainPilot() {
        Factorisation pilot = open(pilotPixels, start, null);
        iterate(pilot, PILOT_ITERATIONS);
        return pilot;
    }

    /**
     * The pilot with a mixture if that is clearly more likely, else the plain one. The mixture begins from the start
     * again: with equal weights, outliers have bent the signatures and hidden themselves in the factors.
     */
    private Factorisation betterPilot(int components) {
        Factorisation plain = plainPilot();
        OneLaw law = OneLaw.of(plain, settings.shapeEstimator());
        Factorisation mixed =
                open(pilotPixels, start, Mixture.spreadAround(0.75 * law.shape(), components, STARTING_RARITY));
        double gain = law.loss(law.deviance()) - iterate(mixed, TRIAL_ITERATIONS);
        double contrast = mixed.mixture().largestShape() / mixed.mixture().components().get(0).shape();
        if (gain > SMALLEST_GAIN && contrast > SMALLEST_CONTRAST) {
            iterate(mixed, PILOT_ITERATIONS - TRIAL_ITERATIONS);
            return mixed;
        }
        return plain;
    }

    /** Returns the last loss. */
    private double iterate(Factorisation pilot, int count) {
        double loss = Double.NaN;
        for (int i = 0; i < count; i++) {
            monitor.step("Fitting", 0);
            loss = pilot.iterate();
        }
        return loss;
    }

    private Factorisation open(int pixels, double[][] h, Mixture mixture) {
        return new Factorisation(values, new SampleBlocks(pixels, workers), h, settings.divergence(), mixture);
    }
}
