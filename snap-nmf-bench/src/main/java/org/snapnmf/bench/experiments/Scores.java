package org.snapnmf.bench.experiments;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A table in the making: for each method and each measure, one value a seed. Rows and columns keep their order. */
final class Scores {

    /** The rule of a {@link Comparison}, for the page. */
    static final String RULE = "A win or a loss must hold for every seed, and by more than 1% on average.";

    private static final double MARGIN = 0.01;

    /** Our figure, the best rival's figure and name, and "win", "lose" or "tie". */
    record Comparison(String own, String rival, String verdict) {}

    private final Map<String, Map<String, List<Double>>> values = new LinkedHashMap<>();

    /** Adds the next seed's value. */
    void add(String method, String measure, double value) {
        values.computeIfAbsent(method, key -> new LinkedHashMap<>())
                .computeIfAbsent(measure, key -> new ArrayList<>())
                .add(value);
    }

    List<String> methods() {
        return List.copyOf(values.keySet());
    }

    List<String> measures() {
        return values.values().stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .toList();
    }

    Spread spread(String method, String measure) {
        return Spread.of(values.get(method).get(measure), Double::doubleValue);
    }

    double mean(String method, String measure) {
        return spread(method, measure).mean();
    }

    /** One spread for each measure. */
    List<Spread> row(String method) {
        return measures().stream().map(measure -> spread(method, measure)).toList();
    }

    /** Compares a method with the best of those that pass the filter, where a higher value is better. */
    Comparison byScore(String method, String measure, Predicate<String> rivals) {
        return compare(method, measure, rivals, 1);
    }

    /** The same where a lower value is better. */
    Comparison byError(String method, String measure, Predicate<String> rivals) {
        return compare(method, measure, rivals, -1);
    }

    private Comparison compare(String method, String measure, Predicate<String> rivals, int sign) {
        String best = methods().stream()
                .filter(rival -> !rival.equals(method)
                        && rivals.test(rival)
                        && values.get(rival).containsKey(measure))
                .max(Comparator.comparingDouble(rival -> sign * mean(rival, measure)))
                .orElseThrow();
        double[] own = seeds(method, measure);
        double[] theirs = seeds(best, measure);
        DoubleSummaryStatistics leads = IntStream.range(0, Math.min(own.length, theirs.length))
                .mapToDouble(seed -> sign * (own[seed] - theirs[seed]))
                .summaryStatistics();
        boolean clear = Math.abs(leads.getAverage()) > MARGIN * Math.abs(mean(method, measure));
        return new Comparison(
                String.format(Locale.ROOT, "%.2f", mean(method, measure)),
                String.format(Locale.ROOT, "%.2f, %s", mean(best, measure), best),
                clear && leads.getMin() > 0 ? "win" : clear && leads.getMax() < 0 ? "lose" : "tie");
    }

    double[] seeds(String method, String measure) {
        return values.get(method).get(measure).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    void writeTo(Page page, String corner, int decimals) {
        List<String> header = new ArrayList<>(List.of(corner));
        header.addAll(measures());
        List<List<String>> rows = new ArrayList<>();
        values.forEach((method, row) -> {
            List<String> cells = new ArrayList<>(List.of(method));
            for (String measure : measures()) {
                cells.add(row.containsKey(measure) ? spread(method, measure).format(decimals) : "");
            }
            rows.add(cells);
        });
        page.table(header, rows);
    }
}
