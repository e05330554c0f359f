package org.snapnmf.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.snapnmf.geo.Cluster;
import org.snapnmf.geo.GeoDiagnostics;
import org.snapnmf.geo.GeoResult;
import org.snapnmf.geo.GraphStatistics;
import org.snapnmf.raster.Window;
import org.snapnmf.raster.internal.OutputNames;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.run.internal.Numbers;
import org.snapnmf.stack.InputScale;
import org.snapnmf.stack.Stack;

/** What the report says about a GeoNMF result. */
final class GeoSection {

    private final GeoResult result;
    private final GeoDiagnostics diagnostics;

    private GeoSection(GeoResult result) {
        this.result = result;
        diagnostics = result.diagnostics();
    }

    static Section of(GeoResult result, Workers workers, Monitor monitor) {
        GeoSection content = new GeoSection(result);
        Section section = new Section(
                "GeoNMF",
                "Patches are clustered so that those that look alike, and those that lie side by side, tend to share"
                        + " a class. The classes have no meaning until you name them.");
        section.facts(result.facts());
        section.notices(result.notices());
        section.heading("Map", "The map shows the whole scene. No-data is chequered.");
        section.wide(List.of(
                content.input(workers, monitor),
                Section.picture(content.map(), OutputNames.CLASS_INDICES, "in the colours of the table.")));
        section.heading("Clusters and graphs", "Classes are numbered from the largest.");
        section.wide(List.of(
                content.clusterTable(),
                Section.stacked(List.of(
                        Section.figure(content.graphTable(), "The two graphs.", content.graphExplanation()),
                        Section.convergenceChart("objective", content.diagnostics.objectives())))));
        return section;
    }

    /** The first, middle and last band in colour, or the first alone in grey. Radar is shown in dB. */
    private Element input(Workers workers, Monitor monitor) {
        Stack input = result.input();
        int count = input.bands().size();
        int[] bands = count < 3 ? new int[] {0} : new int[] {0, count / 2, count - 1};
        Overview overview = new Overview(input.bounds(), count);
        List<Layer> layers = new ArrayList<>(overview.read(
                window -> {
                    float[][] values = new float[bands.length][window.size()];
                    input.read(window, bands, values);
                    return values;
                },
                Collections.nCopies(bands.length, Overview.Pooling.MEAN),
                workers,
                monitor));
        List<String> names = new ArrayList<>();
        for (int i = 0; i < bands.length; i++) {
            names.add(input.bands().get(bands[i]).name());
            if (input.scales().get(bands[i]) != InputScale.LINEAR) {
                layers.set(i, layers.get(i).decibels());
            }
        }
        boolean grey = bands.length == 1;
        return Section.picture(
                grey ? Quicklook.grey(layers.get(0), layers.get(0).stretch()) : Quicklook.composite(layers),
                "Input:",
                (grey ? names.get(0) : Quicklook.compositeKey(names)) + ". " + overview.description());
    }

    /** The classes are in memory, so the map covers a scene of any size. */
    private Element map() {
        int step = Overview.divideUp(Math.max(result.width(), result.height()), Overview.MAX_SIDE);
        int width = Overview.divideUp(result.width(), step);
        int height = Overview.divideUp(result.height(), step);
        int[] argb = new int[width * height];
        for (int y = 0; y < height; y++) {
            float[] row = result.read(new Window(0, y * step, result.width(), 1), 0);
            for (int x = 0; x < width; x++) {
                if (!Float.isNaN(row[x * step])) {
                    argb[y * width + x] = Quicklook.OPAQUE
                            | result.clusters().get((int) row[x * step]).rgb();
                }
            }
        }
        return Quicklook.of(width, height, pixel -> argb[pixel]);
    }

    private Element clusterTable() {
        double total = result.clusters().stream().mapToLong(Cluster::pixels).sum();
        List<Element> rows = new ArrayList<>();
        for (Cluster cluster : result.clusters()) {
            Element swatch = new Element("span")
                    .set("class", "swatch")
                    .set("style", String.format(Locale.ROOT, "background:#%06x", cluster.rgb() & 0xffffff));
            rows.add(new Element("tr")
                    .add(new Element("td").add(swatch).text(cluster.name()))
                    .add(Element.of("td", String.valueOf(rows.size())))
                    .add(Element.of("td", Numbers.count(cluster.patches())))
                    .add(Element.of("td", Numbers.count(cluster.pixels())))
                    .add(Element.of("td", Numbers.percent(cluster.pixels() / total))));
        }
        return Section.table(List.of("Class", "Index", "Patches", "Pixels", "Share"), rows);
    }

    private Element graphTable() {
        return Section.table(
                List.of("Graph", "Links", "Mean degree", "Unlinked patches"),
                List.of(
                        graphRow("Features", diagnostics.featureGraph()),
                        graphRow("Geography", diagnostics.geoGraph())));
    }

    private static Element graphRow(String name, GraphStatistics graph) {
        return Section.row(List.of(
                name,
                Numbers.count(graph.links()),
                Numbers.fixed(graph.meanDegree(), 1),
                Numbers.count(graph.isolatedPatches())));
    }

    private String graphExplanation() {
        String features = diagnostics.featureGraph().links() == 0
                ? "No feature graph was used."
                : "The search in feature space found " + Numbers.percent(diagnostics.neighbourRecall())
                        + " of the true nearest neighbours.";
        String geography = diagnostics.geoGraph().links() == 0
                ? "No geographic graph was used."
                : "Geographic links are at most " + distance(diagnostics.geoRadius()) + " long.";
        return features + " " + geography;
    }

    private String distance(double value) {
        return Numbers.significant(value, 3) + (diagnostics.georeferenced() ? " m" : " pixels");
    }
}
