package org.snapnmf.method.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.snapnmf.stack.BandName;

/**
 * The bands that make one line of a chart.
 *
 * @param polarisation empty if the names tell none
 * @param bands indices, in the order of the line
 * @param dates one for each band, or none if the line runs over band numbers
 */
public record TimeSeries(String polarisation, List<Integer> bands, List<LocalDate> dates) {

    /**
     * One line over the dates for each polarisation. Where a polarisation does not have several bands, each with a date
     * of its own, there is instead one line over all bands.
     */
    public static List<TimeSeries> of(List<String> bandNames) {
        List<BandName> names = bandNames.stream().map(BandName::parse).toList();
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int band = 0; band < names.size(); band++) {
            groups.computeIfAbsent(names.get(band).polarisation().orElse(""), key -> new ArrayList<>())
                    .add(band);
        }
        List<TimeSeries> lines = new ArrayList<>();
        for (Map.Entry<String, List<Integer>> group : groups.entrySet()) {
            List<Integer> bands = group.getValue();
            List<LocalDate> dates = bands.stream()
                    .flatMap(band -> names.get(band).date().stream())
                    .distinct()
                    .sorted()
                    .toList();
            if (dates.size() < 2 || dates.size() < bands.size()) {
                return List.of(new TimeSeries(
                        "", IntStream.range(0, names.size()).boxed().toList(), List.of()));
            }
            bands.sort(Comparator.comparing(band -> names.get(band).date().orElseThrow()));
            lines.add(new TimeSeries(group.getKey(), List.copyOf(bands), dates));
        }
        return lines;
    }

    public boolean isDated() {
        return !dates.isEmpty();
    }

    /** A short, unique label for each band: its date, with the polarisation if there are several, or else its name. */
    public static List<String> labels(List<String> bandNames) {
        List<TimeSeries> lines = of(bandNames);
        List<String> labels = new ArrayList<>(bandNames);
        for (TimeSeries line : lines) {
            for (int i = 0; i < line.dates.size(); i++) {
                String polarisation = lines.size() > 1 ? " " + line.polarisation : "";
                labels.set(line.bands.get(i), (line.dates.get(i) + polarisation).strip());
            }
        }
        return labels;
    }
}
