package org.snapnmf.mois;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The law of speckle e: Gamma laws of mean 1, mixed. Component k has the density
 * α^α e^(α-1) exp(-αe) / Γ(α), with variance 1/α.
 *
 * @param components sorted by shape, with weights that add up to 1
 */
public record Mixture(List<Component> components) {

    /** Above this, float rounding would show in the weights, and no radar has so many looks. */
    static final double MAX_SHAPE = 10_000;

    static final double MIN_SHAPE = 0.01;

    /** One Gamma law and its share of the values. */
    public record Component(double weight, double shape) {

        /** The logarithm of weight times the density of ln e, at e = 1. Elsewhere it is less by α(e - ln e - 1). */
        double logPeak() {
            return Math.log(weight) + shape * Math.log(shape) - shape - LogGamma.value(shape);
        }
    }

    public Mixture {
        List<Component> sorted = new ArrayList<>(components);
        sorted.sort(Comparator.comparingDouble(Component::shape));
        components = List.copyOf(sorted);
    }

    /** One Gamma law, written as {@code count} equal components. */
    static Mixture ofOneLaw(double shape, int count) {
        List<Component> components = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            components.add(new Component(1.0 / count, shape));
        }
        return new Mixture(components);
    }

    /**
     * A start for the EM: shapes from {@code 1.5 * shape} down to a tenth of that, each weighing {@code rarity} times as
     * much at the wide end as at the narrow end.
     */
    static Mixture spreadAround(double shape, int count, double rarity) {
        double[] places = new double[count];
        Arrays.setAll(places, k -> k / Math.max(1.0, count - 1));
        double total =
                Arrays.stream(places).map(place -> Math.pow(rarity, place)).sum();
        List<Component> components = new ArrayList<>();
        for (double place : places) {
            components.add(new Component(
                    Math.pow(rarity, place) / total, MixtureSums.cap(1.5 * shape * Math.pow(0.1, place))));
        }
        return new Mixture(components);
    }

    /** The equivalent number of looks, 1 / Σ π/α: the inverse of the variance of e. */
    public double looks() {
        double variance = 0;
        for (Component component : components) {
            variance += component.weight / component.shape;
        }
        return 1 / variance;
    }

    /** The density at e, and 0 for e at or below 0. */
    public double density(double e) {
        if (e <= 0) {
            return 0;
        }
        double deviance = e - Math.log(e) - 1;
        double sum = 0;
        for (Component component : components) {
            sum += Math.exp(component.logPeak() - component.shape * deviance);
        }
        return sum / e;
    }

    /** Twice the probability of the smaller tail beyond e: 1 at the median, towards 0 on either side. */
    double twoSidedTail(double e) {
        double below = 0;
        double above = 0;
        for (Component component : components) {
            below += component.weight * RegularizedGamma.P.value(component.shape, component.shape * e);
            above += component.weight * RegularizedGamma.Q.value(component.shape, component.shape * e);
        }
        return Math.min(1, 2 * Math.min(below, above));
    }

    /** Whether all shapes are equal, so that every value has the same weight, as in IS-NMF. */
    boolean isOneLaw() {
        return components.get(0).shape == largestShape();
    }

    /** The mean weight of a value, Σ π α. */
    double meanShape() {
        double sum = 0;
        for (Component component : components) {
            sum += component.weight * component.shape;
        }
        return sum;
    }

    double largestShape() {
        return components.get(components.size() - 1).shape;
    }
}
