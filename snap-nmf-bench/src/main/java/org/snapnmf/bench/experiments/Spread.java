package org.snapnmf.bench.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The mean of a measure over the seeds, and its sample standard deviation. */
record Spread(double mean, double deviation) {

    static <T> Spread of(List<T> trials, ToDoubleFunction<T> measure) {
        double[] values = trials.stream().mapToDouble(measure).toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        double squares = Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum();
        return new Spread(mean, values.length > 1 ? Math.sqrt(squares / (values.length - 1)) : 0);
    }

    static double[] means(List<Spread> spreads) {
        return spreads.stream().mapToDouble(Spread::mean).toArray();
    }

    static double[] deviations(List<Spread> spreads) {
        return spreads.stream().mapToDouble(Spread::deviation).toArray();
    }

    /** Such as "0.664 ± 0.012". A deviation that rounds to zero is left out. */
    String format(int decimals) {
        String text = String.format(Locale.ROOT, "%." + decimals + "f ± %." + decimals + "f", mean, deviation);
        return text.replaceFirst("^-(?=0\\.0* )", "").replaceFirst(" ± 0\\.0*$", "");
    }
}
