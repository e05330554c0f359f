package org.snapnmf.mois.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.snapnmf.mois.Mixture;
import org.snapnmf.mois.Mixture.Component;

/** What fitting and solving need of a {@link Mixture}: its bounds, its starting values and its tails. */
public final class GammaMixtures {

    /** Above this, float rounding would show in the weights, and no radar has so many looks. */
    public static final double MAX_SHAPE = 10_000;

    public static final double MIN_SHAPE = 0.01;

    private GammaMixtures() {}

    /** One Gamma distribution, written as {@code count} equal components. */
    public static Mixture ofSingleGamma(double shape, int count) {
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
    public static Mixture spreadAround(double shape, int count, double rarity) {
        double[] places = new double[count];
        Arrays.setAll(places, k -> k / Math.max(1.0, count - 1));
        double total =
                Arrays.stream(places).map(place -> Math.pow(rarity, place)).sum();
        List<Component> components = new ArrayList<>();
        for (double place : places) {
            components.add(new Component(Math.pow(rarity, place) / total, cap(1.5 * shape * Math.pow(0.1, place))));
        }
        return new Mixture(components);
    }

    /** The logarithm of weight times the density of ln e, at e = 1. Elsewhere it is less by α(e - ln e - 1). */
    public static double logPeak(double weight, double shape) {
        return Math.log(weight) + shape * Math.log(shape) - shape - LogGamma.value(shape);
    }

    /** Twice the probability of the smaller tail beyond e: 1 at the median, towards 0 on either side. */
    public static double twoSidedTail(Mixture mixture, double e) {
        double below = 0;
        double above = 0;
        for (Component component : mixture.components()) {
            below += component.weight() * RegularizedGamma.P.value(component.shape(), component.shape() * e);
            above += component.weight() * RegularizedGamma.Q.value(component.shape(), component.shape() * e);
        }
        return Math.min(1, 2 * Math.min(below, above));
    }

    /** Whether all shapes are equal, so that every value has the same weight, as in IS-NMF. */
    static boolean isSingleGamma(Mixture mixture) {
        return mixture.components().get(0).shape() == largestShape(mixture);
    }

    /** The mean weight of a value, Σ π α. */
    public static double meanShape(Mixture mixture) {
        double sum = 0;
        for (Component component : mixture.components()) {
            sum += component.weight() * component.shape();
        }
        return sum;
    }

    public static double largestShape(Mixture mixture) {
        return mixture.components().get(mixture.components().size() - 1).shape();
    }

    public static double cap(double shape) {
        return Math.max(MIN_SHAPE, Math.min(MAX_SHAPE, shape));
    }
}
