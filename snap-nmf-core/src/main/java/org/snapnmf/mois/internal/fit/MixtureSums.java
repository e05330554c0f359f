package org.snapnmf.mois.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.snapnmf.mois.Mixture;
import org.snapnmf.mois.Mixture.Component;
import org.snapnmf.mois.internal.kernel.GammaMixtures;

/** One EM step of the mixture: the paper's equations (7) and (10) and its shape equation, in terms of deviances. */
public final class MixtureSums {

    /** Keeps a component that has lost all its values from a logarithm of zero. */
    public static final double MIN_WEIGHT = 1e-9;

    private final double[] shapes;
    private final double[] logPeaks;
    private final double[] shares;
    private final double[] counts;
    private final double[] deviances;
    private double logLikelihood;
    private double total;

    MixtureSums(Mixture mixture) {
        int size = mixture.components().size();
        shapes = new double[size];
        logPeaks = new double[size];
        for (int k = 0; k < size; k++) {
            shapes[k] = mixture.components().get(k).shape();
            logPeaks[k] = GammaMixtures.logPeak(
                    mixture.components().get(k).weight(),
                    mixture.components().get(k).shape());
        }
        shares = new double[size];
        counts = new double[size];
        deviances = new double[size];
    }

    /** Adds {@code count} values of one deviance. */
    void add(double deviance, double count) {
        logLikelihood += count * share(deviance);
        total += count;
        for (int k = 0; k < shapes.length; k++) {
            counts[k] += count * shares[k];
            deviances[k] += count * shares[k] * deviance;
        }
    }

    void add(MixtureSums other) {
        logLikelihood += other.logLikelihood;
        total += other.total;
        for (int k = 0; k < shapes.length; k++) {
            counts[k] += other.counts[k];
            deviances[k] += other.deviances[k];
        }
    }

    /** η = Σ γ_k α_k, with γ from this step's mixture and α from the next one. */
    double weight(double deviance, double[] nextShapes) {
        share(deviance);
        double weight = 0;
        for (int k = 0; k < shapes.length; k++) {
            weight += shares[k] * nextShapes[k];
        }
        return weight;
    }

    /** Sets the shares γ, and returns the log-likelihood of one value. */
    private double share(double deviance) {
        double top = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < shapes.length; k++) {
            shares[k] = logPeaks[k] - shapes[k] * deviance;
            top = Math.max(top, shares[k]);
        }
        double sum = 0;
        for (int k = 0; k < shapes.length; k++) {
            shares[k] = shares[k] == top ? 1 : Math.exp(shares[k] - top);
            sum += shares[k];
        }
        for (int k = 0; k < shapes.length; k++) {
            shares[k] /= sum;
        }
        return top + Math.log(sum);
    }

    /** The negative log-likelihood of ln e, per value. */
    double loss() {
        return -logLikelihood / total;
    }

    /** The shapes that fit the sums best, in the order of this step's components. */
    double[] nextShapes() {
        double[] next = new double[shapes.length];
        for (int k = 0; k < next.length; k++) {
            next[k] = counts[k] > MIN_WEIGHT * total ? shapeFor(deviances[k] / counts[k]) : shapes[k];
        }
        return next;
    }

    Mixture maximise() {
        double[] next = nextShapes();
        List<Component> components = new ArrayList<>();
        for (int k = 0; k < next.length; k++) {
            components.add(new Component(Math.max(MIN_WEIGHT, counts[k] / total), next[k]));
        }
        return new Mixture(components);
    }

    /** Solves ln α - ψ(α) = d by Newton's method in 1/α, in which the left side is nearly straight. */
    public static double shapeFor(double meanDeviance) {
        double d = Math.max(meanDeviance, 0.1 / GammaMixtures.MAX_SHAPE);
        double shape = (3 - d + Math.sqrt((d - 3) * (d - 3) + 24 * d)) / (12 * d);
        for (int i = 0; i < 4 && shape == GammaMixtures.cap(shape); i++) {
            double excess = Math.log(shape) - Digamma.value(shape) - d;
            shape = 1 / (1 / shape + excess / (shape - shape * shape * Trigamma.value(shape)));
        }
        return GammaMixtures.cap(shape);
    }
}
