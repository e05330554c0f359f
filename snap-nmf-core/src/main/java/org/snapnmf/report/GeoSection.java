package org.snapnmf.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.snapnmf.geo.Cluster;
import org.snapnmf.geo.GeoDiagnostics;
import org.snapnmf.geo.GraphStatistics;
import org.snapnmf.geo.ScatteredPatches;
import org.snapnmf.geo.internal.map.ClassMap;
import org.snapnmf.geo.internal.map.ClassProfiles;
import org.snapnmf.method.internal.Fact;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.run.internal.Numbers;

/** What the report says about a GeoNMF result. */
final class GeoSection {

    private static final String INTRODUCTION =
            "Patches are clustered so that those that look alike, and those that lie side by side, tend to share a class. The classes have no meaning until you name them.";

    private final List<Cluster> clusters;
    private final ClassProfiles profiles;
    private final GeoDiagnostics diagnostics;
    private final Section section = new Section("GeoNMF", INTRODUCTION);

    private GeoSection(List<Cluster> clusters, ClassProfiles profiles, GeoDiagnostics diagnostics) {
        this.clusters = clusters;
        this.profiles = profiles;
        this.diagnostics = diagnostics;
    }

    static Section of(ClassMap map, Workers workers, Monitor monitor) {
        GeoSection content = new GeoSection(map.clusters(), map.profiles(), map.diagnostics());
        content.section.facts(map.facts());
        content.section.notices(map.notices());
        content.section.heading("Map", "No-data is chequered.");
        content.section.wide(GeoPictures.of(map, workers, monitor));
        return content.finish(true);
    }

    static Section of(ScatteredPatches patches) {
        GeoSection content = new GeoSection(patches.clusters(), patches.profiles(), patches.diagnostics());
        content.section.facts(ClassMap.facts(
                List.of(new Fact("Classes", String.valueOf(patches.clusters().size()), "")), patches.diagnostics()));
        content.section.notices(patches.notices());
        content.section.heading("Positions", "Each dot is a patch, in the colour of its class.");
        content.section.wide(List.of(GeoCharts.positions(patches)));
        return content.finish(false);
    }

    private Section finish(boolean scene) {
        section.heading(
                "Classes",
                "Classes are numbered from the largest. Their mean values help to name them."
                        + (profiles.estimated() ? " The sizes are estimated from a spread of blocks." : ""));
        List<Element> figures = new ArrayList<>(List.of(classTable(scene)));
        figures.addAll(GeoCharts.profiles(profiles, clusters));
        section.wide(figures);
        section.foldable("Mean values by band", false, meanTable());
        section.heading("Fit", "The graphs that tie the patches together, and the course of the factorisation.");
        section.wide(List.of(
                Section.figure(graphTable(), "The two graphs.", graphExplanation()),
                Section.convergenceChart("objective", diagnostics.objectives())));
        return section;
    }

    /** A scene's classes are measured in pixels, and those of a table or of chips in patches. */
    private Element classTable(boolean scene) {
        List<Long> sizes = clusters.stream()
                .map(cluster -> scene ? cluster.pixels() : cluster.patches())
                .toList();
        double total = sizes.stream().mapToLong(Long::longValue).sum();
        boolean area = profiles.pixelSquareMetres().isPresent();
        List<Element> rows = new ArrayList<>();
        for (int c = 0; c < clusters.size(); c++) {
            Element swatch = new Element("span")
                    .set("class", "swatch")
                    .set("style", "background:" + GeoCharts.key(clusters.get(c)).colour());
            Element row = new Element("tr")
                    .add(new Element("td").add(swatch).text(clusters.get(c).name()))
                    .add(Element.of("td", String.valueOf(c)))
                    .add(Element.of("td", Numbers.count(sizes.get(c))))
                    .add(Element.of("td", Numbers.percent(sizes.get(c) / total)));
            profiles.squareKilometres(c).ifPresent(size -> row.add(Element.of("td", Numbers.significant(size, 3))));
            rows.add(row);
        }
        return Section.table(
                List.of("Class", "Index", scene ? "Pixels" : "Patches", "Share", "Area, km²")
                        .subList(0, area ? 5 : 4),
                rows);
    }

    private Element meanTable() {
        List<Element> rows = new ArrayList<>();
        for (BandInfo band : profiles.bands()) {
            List<String> cells = new ArrayList<>(List.of(band.name(), band.unit()));
            profiles.means().forEach(means -> cells.add(Numbers.significant(means.get(rows.size()), 3)));
            rows.add(Section.row(cells));
        }
        return Section.table(
                Stream.concat(Stream.of("Band", "Unit"), clusters.stream().map(Cluster::name))
                        .toList(),
                rows);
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
