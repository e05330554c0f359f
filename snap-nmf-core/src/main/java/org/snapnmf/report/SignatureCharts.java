package org.snapnmf.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.stack.BandName;

/** Draws signatures over the dates in the band names, one chart for each polarisation, or else over band numbers. */
final class SignatureCharts {

    private SignatureCharts() {}

    /** Each signature has one value for each band. */
    static List<Element> of(List<BandInfo> bands, List<double[]> signatures) {
        List<BandName> names = bands.stream().map(b -> BandName.parse(b.name())).toList();
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int band = 0; band < names.size(); band++) {
            String polarisation = names.get(band).polarisation().orElse("");
            groups.computeIfAbsent(polarisation, key -> new ArrayList<>()).add(band);
        }
        if (!groups.values().stream().allMatch(group -> isTimeSeries(group, names))) {
            List<Integer> all = IntStream.range(0, bands.size()).boxed().toList();
            return List.of(chart("Signatures", Axis.whole("band"), all, band -> band + 1, signatures));
        }
        ToDoubleFunction<Integer> day =
                band -> names.get(band).date().orElseThrow().toEpochDay();
        List<Element> charts = new ArrayList<>();
        groups.forEach((polarisation, group) -> {
            group.sort(Comparator.comparingDouble(day));
            String title = polarisation.isEmpty() ? "Signatures" : "Signatures, " + polarisation;
            charts.add(chart(title, Axis.dates(), group, day, signatures));
        });
        return charts;
    }

    /** Whether there are several bands, each with a date of its own. */
    private static boolean isTimeSeries(List<Integer> group, List<BandName> names) {
        long dates = group.stream()
                .flatMap(band -> names.get(band).date().stream())
                .distinct()
                .count();
        return dates > 1 && dates == group.size();
    }

    private static Element chart(
            String title, Axis axis, List<Integer> bands, ToDoubleFunction<Integer> place, List<double[]> signatures) {
        LineChart chart =
                new LineChart(title, axis, Axis.linear("relative intensity").from(0));
        double[] x = bands.stream().mapToDouble(place).toArray();
        for (int factor = 0; factor < signatures.size(); factor++) {
            double[] signature = signatures.get(factor);
            chart.dots(
                    "factor_" + (factor + 1),
                    x,
                    bands.stream().mapToDouble(band -> signature[band]).toArray());
        }
        return chart.element();
    }
}
