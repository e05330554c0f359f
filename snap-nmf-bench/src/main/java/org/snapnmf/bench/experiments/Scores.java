package org.snapnmf.bench.experiments;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A table in the making: for each method and each measure, one value a seed. Rows and columns keep their order. */
final class Scores {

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

    /** How a method stands against all others where a higher value is better, as in "behind A; ahead of B". */
    String standingByScore(String method, String measure) {
        return against(Standing.ofScores(seeds(method, measure)), method, measure);
    }

    /** The same where a lower value is better. */
    String standingByError(String method, String measure) {
        return against(Standing.ofErrors(seeds(method, measure)), method, measure);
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

    private String against(Standing standing, String method, String measure) {
        values.forEach((rival, row) -> {
            if (!rival.equals(method) && row.containsKey(measure)) {
                standing.against(rival, seeds(rival, measure));
            }
        });
        return standing.words();
    }
}
