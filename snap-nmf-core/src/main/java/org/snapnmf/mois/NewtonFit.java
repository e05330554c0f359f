package org.snapnmf.mois;

import java.util.ArrayList;
import java.util.List;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/** Fits every model but the published EM: first with equal weights, then, for {@code mois}, with the mixture's. */
final class NewtonFit {

    /** The start is refined on this many pixels, which takes most of the way at a fraction of the cost. */
    private static final int PILOT_PIXELS = 4096;

    private static final int PILOT_ITERATIONS = 40;

    /** A mixture must raise the log-likelihood per value by this much, or the speckle counts as one Gamma law. */
    private static final double SMALLEST_GAIN = 5e-4;

    /** Changes are measured against at least this loss, or data without noise would never be done. */
    private static final double SMALLEST_LOSS = 1e-3;

    private final MoisSettings settings;
    private final Monitor monitor;
    private final Factorisation state;
    private final List<Double> losses = new ArrayList<>();

    private NewtonFit(float[][] values, MoisSettings settings, Workers workers, Monitor monitor) {
        this.settings = settings;
        this.monitor = monitor;
        double[][] start = pilot(values, settings.rank(), settings.divergence(), workers, monitor);
        this.state = new Factorisation(values, values[0].length, start, settings.divergence(), workers);
    }

    /** Fits {@code values[m][pixel]}, whose pixels are in random order. */
    static Fit run(float[][] values, MoisSettings settings, Workers workers, Monitor monitor) {
        return new NewtonFit(values, settings, workers, monitor).fit();
    }

    /** A deterministic H that is close to the end. */
    static double[][] pilot(float[][] values, int rank, Divergence divergence, Workers workers, Monitor monitor) {
        int pixels = Math.min(PILOT_PIXELS, values[0].length);
        Factorisation pilot = new Factorisation(values, pixels, Start.of(values, pixels, rank), divergence, workers);
        for (int i = 0; i < PILOT_ITERATIONS; i++) {
            monitor.step("Fitting", 0);
            pilot.iterate();
        }
        return pilot.signatures();
    }

    private Fit fit() {
        boolean mois = settings.divergence() == Divergence.MOIS;
        int components = mois ? settings.mixtureComponents() : 1;
        int limit = settings.maxIterations();
        boolean converged = iterate(components > 1 ? (limit + 1) / 2 : limit);
        double leverage = leverage();
        double shape = shape(leverage);
        Mixture mixture = components > 1 ? supportedMixture(shape, components) : null;
        if (mixture == null && !converged && losses.size() < limit) {
            converged = iterate(limit);
            leverage = leverage();
            shape = shape(leverage);
        }
        if (mois) {
            expressAsLikelihood(shape, leverage);
        }
        if (mixture == null) {
            mixture = Mixture.ofOneLaw(shape, components);
        } else {
            state.useMixture(mixture);
            converged = iterate(limit);
            mixture = state.mixture();
        }
        return new Fit(state.signatures(), state.factorSums(), mixture, losses, converged);
    }

    /** Goes on until the loss has settled, or {@code limit} iterations have been made in all. */
    private boolean iterate(int limit) {
        int from = losses.size();
        while (losses.size() < limit) {
            monitor.step("Fitting", (double) losses.size() / settings.maxIterations());
            double loss = state.iterate();
            losses.add(loss);
            boolean plain = state.mixture() == null;
            double scale = plain ? Math.max(loss, SMALLEST_LOSS) : Fit.LIKELIHOOD_SCALE;
            if (Fit.hasSettled(losses, from, settings.tolerance() * scale)) {
                return true;
            }
        }
        return false;
    }

    private double leverage() {
        return settings.shapeEstimator() == ShapeEstimator.CORRECTED ? state.meanLeverage() : 0;
    }

    /** Solves ln α - ψ(α) = mean(e - ln e - 1) + leverage / 2α, the shape equation of one law. */
    private double shape(double leverage) {
        double deviance = state.deviances(Double.POSITIVE_INFINITY).mean();
        double shape = MixtureSums.shapeFor(deviance / Math.max(0.01, 1 - leverage));
        for (int i = 0; i < 100; i++) {
            shape = MixtureSums.shapeFor(deviance + leverage / (2 * shape));
        }
        return shape;
    }

    /** The best mixture for the present residuals, or null if it is no better than one law. */
    private Mixture supportedMixture(double shape, int components) {
        DevianceHistogram deviances = state.deviances(shape);
        Mixture mixture = deviances.improve(DevianceHistogram.spreadAround(shape, components), 100);
        double gain = deviances.loss(Mixture.ofOneLaw(shape, 1)) - deviances.loss(mixture);
        return gain > SMALLEST_GAIN ? mixture : null;
    }

    /** Under one law the likelihood is linear in the IS divergence, so both stages make one curve. */
    private void expressAsLikelihood(double shape, double leverage) {
        double peak = new Mixture.Component(1, shape).logPeak();
        losses.replaceAll(divergence -> shape * divergence + leverage / 2 - peak);
    }
}
