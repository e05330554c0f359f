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

    /** A mixture must raise the log-likelihood per value by this much, or the speckle counts as one Gamma law. */
    private static final double SMALLEST_GAIN = 5e-4;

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
        Factorisation pilot = pilot(null);
        Mixture mixture = components > 1 ? supportedMixture(pilot, components) : null;
        if (mixture != null) {
            // From the start again: equal weights have let the outliers bend the signatures.
            pilot = pilot(mixture);
        }
        Factorisation state = open(values[0].length, pilot.signatures(), pilot.mixture());
        List<Double> losses = new ArrayList<>();
        boolean converged = false;
        while (!converged && losses.size() < settings.maxIterations()) {
            monitor.step("Fitting", (double) losses.size() / settings.maxIterations());
            double loss = state.iterate();
            losses.add(loss);
            double scale = mixture == null ? Math.max(loss, SMALLEST_LOSS) : Fit.LIKELIHOOD_SCALE;
            converged = Fit.hasSettled(losses, settings.tolerance() * scale);
        }
        if (mixture != null) {
            return new Fit(state.signatures(), state.factorSums(), state.mixture(), losses, converged);
        }
        double leverage = leverage(state);
        double shape = shape(state, leverage);
        if (mois) {
            // Under one law the likelihood is linear in the IS divergence.
            double peak = new Mixture.Component(1, shape).logPeak();
            losses.replaceAll(divergence -> shape * divergence + leverage / 2 - peak);
        }
        return new Fit(state.signatures(), state.factorSums(), Mixture.ofOneLaw(shape, components), losses, converged);
    }

    /** Fits the first few pixels, with equal weights if the mixture is null. */
    Factorisation pilot(Mixture mixture) {
        Factorisation pilot = open(pilotPixels, start, mixture);
        for (int i = 0; i < PILOT_ITERATIONS; i++) {
            monitor.step("Fitting", 0);
            pilot.iterate();
        }
        return pilot;
    }

    private Factorisation open(int pixels, double[][] h, Mixture mixture) {
        return new Factorisation(values, new SampleBlocks(pixels, workers), h, settings.divergence(), mixture);
    }

    private double leverage(Factorisation state) {
        return settings.shapeEstimator() == ShapeEstimator.CORRECTED ? state.meanLeverage() : 0;
    }

    /** Solves ln α - ψ(α) = mean(e - ln e - 1) + leverage / 2α, the shape equation of one law. */
    private static double shape(Factorisation state, double leverage) {
        double deviance = state.deviances(Double.POSITIVE_INFINITY).mean();
        double shape = MixtureSums.shapeFor(deviance / Math.max(0.01, 1 - leverage));
        for (int i = 0; i < 30; i++) {
            shape = MixtureSums.shapeFor(deviance + leverage / (2 * shape));
        }
        return shape;
    }

    /** The best mixture for the present residuals, or null if it is no better than one law. */
    private Mixture supportedMixture(Factorisation state, int components) {
        double shape = shape(state, leverage(state));
        DevianceHistogram deviances = state.deviances(shape);
        // Real outliers are rare, and an EM that starts from equal weights takes hundreds of steps to find that out.
        Mixture mixture = deviances.improve(Mixture.spreadAround(shape, components, 0.1), 30);
        double gain = deviances.loss(Mixture.ofOneLaw(shape, 1)) - deviances.loss(mixture);
        return gain > SMALLEST_GAIN ? mixture : null;
    }
}
