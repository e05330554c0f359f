package org.snapnmf.mois;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The distribution of speckle e: Gamma distributions of mean 1, mixed. Component k has the density
 * α^α e^(α-1) exp(-αe) / Γ(α), with variance 1/α.
 *
 * @param components sorted by shape, with weights that add up to 1
 */
public record Mixture(List<Component> components) {

    /** One Gamma distribution and its share of the values. */
    public record Component(double weight, double shape) {}

    public Mixture {
        List<Component> sorted = new ArrayList<>(components);
        sorted.sort(Comparator.comparingDouble(Component::shape));
        components = List.copyOf(sorted);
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
            double shape = component.shape;
            sum += Math.exp(Math.log(component.weight)
                    + shape * Math.log(shape)
                    - shape
                    - LogGamma.value(shape)
                    - shape * deviance);
        }
        return sum / e;
    }
}
