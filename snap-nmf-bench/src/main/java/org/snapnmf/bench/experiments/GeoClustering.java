package org.snapnmf.bench.experiments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.geo.Features;
import org.snapnmf.geo.GeoBaselines;
import org.snapnmf.geo.GeoJob;
import org.snapnmf.geo.GeoLinks;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.Raster;
import org.snapnmf.report.Axis;
import org.snapnmf.report.BarChart;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.score.Agreement;
import org.snapnmf.stack.Roi;

/** The GeoNMF paper's Figure 2: six methods on labelled scenes, with the paper's settings and with the defaults. */
final class GeoClustering implements Experiment {

    /** For both graphs. The paper states no weights; 0.1 to 1 works with binary links. */
    private static final double PAPER_WEIGHT = 0.3;

    private static final String GEONMF = "GeoNMF";

    private record Scene(String id, List<String> files, String labels, int patchSize, int clusters) {}

    private static final List<Scene> SCENES = List.of(
            new Scene("airsar-flevoland", List.of("pauli.tif"), "labels.tif", 8, 15),
            new Scene(
                    "landsat-nc",
                    IntStream.rangeClosed(1, 5)
                            .mapToObj(b -> "lsat7_2000_" + b + "0.tif")
                            .toList(),
                    "strata.tif",
                    5,
                    4),
            new Scene("s1-rice", List.of("stack_db.tif"), "labels.tif", 4, 2));

    private enum Setup {
        PAPER("the paper's settings"),
        DEFAULTS("the defaults");

        private final String words;

        Setup(String words) {
            this.words = words;
        }

        GeoSettings.Builder settings(Scene scene, long seed) {
            GeoSettings.Builder builder = GeoSettings.builder()
                    .patchSize(scene.patchSize)
                    .clusterCount(scene.clusters)
                    .randomSeed(seed);
            return this == DEFAULTS
                    ? builder
                    : builder.features(Features.RAW)
                            .featureNeighbours(1)
                            .geoNeighbours(2)
                            .geoRadius(200)
                            .geoLinks(GeoLinks.BINARY)
                            .featureWeight(PAPER_WEIGHT)
                            .geoWeight(PAPER_WEIGHT);
        }

        String accuracy() {
            return "Accuracy, " + words;
        }

        String nmi() {
            return "nMI, " + words;
        }
    }

    @Override
    public String id() {
        return "clustering";
    }

    @Override
    public void run(Study study, Page page) {
        page.heading(2, "GeoNMF, Figure 2: clustering");
        page.paragraph("""
                The paper clusters three sets of 200 patches with 4 or 5 classes, which are not public. Whole scenes
                stand in for them here, scored per labelled pixel. The paper prints bars and no numbers. Its text says
                that SNMF and GeoNMF beat the other methods by about 40%%, and that GeoNMF is 2%% to 5%% above SNMF.""");
        page.paragraph("""
                NMF has neither graph, GNMF the feature graph, and SNMF the geographic one. k-means and PCA get the same
                features as the others, and all end in the same k-means. A seed decides its starts and the neighbour
                search. The paper's settings are `features=raw`, `featureNeighbours=1`, `geoNeighbours=2`,
                `geoRadius=200` (pixels where a scene has no geocoding) and `geoLinks=binary`. It states no rank and no
                weights, so the rank is the default and both weights are %s. The defaults were chosen with these scenes
                and five simulated ones in view, so their figures are not those of unseen data.""", PAPER_WEIGHT);
        for (Scene scene : SCENES) {
            page.heading(
                    3,
                    String.format(
                            Locale.ROOT,
                            "%s: patches of %d × %2$d, %d clusters",
                            scene.id,
                            scene.patchSize,
                            scene.clusters));
            study.data(scene.id, page).ifPresent(folder -> describe(scene, measure(scene, folder, study, page), page));
        }
    }

    private static Scores measure(Scene scene, Path folder, Study study, Page page) {
        Scores scores = new Scores();
        try (GeoTiffRaster raster = GeoTiffRaster.open(
                        scene.files.stream().map(folder::resolve).toList());
                GeoTiffRaster labels = raster.openAligned(folder.resolve(scene.labels))) {
            page.paragraph("A map of one class would have an accuracy of %.3f.", commonestShare(labels));
            for (Setup setup : Setup.values()) {
                runMethods(scene, raster, setup, study, (method, map) -> {
                    Agreement agreement = Agreement.of(map, labels, Set.of(), study.workers(), Monitor.NONE);
                    scores.add(method, setup.accuracy(), agreement.accuracy());
                    scores.add(method, setup.nmi(), agreement.normalisedMutualInformation());
                });
            }
        }
        return scores;
    }

    /** The accuracy of a map with one class. */
    private static double commonestShare(Raster labels) {
        float[][] zeros = new float[1][labels.bounds().size()];
        Raster plain = new ArrayRaster(labels.width(), labels.height(), labels.bands(), zeros);
        return Agreement.of(plain, labels, Set.of(), Workers.of(1), Monitor.NONE)
                .accuracy();
    }

    private static void runMethods(
            Scene scene, Raster raster, Setup setup, Study study, BiConsumer<String, Raster> score) {
        GeoBaselines baselines =
                new GeoBaselines(raster, setup.settings(scene, 0).build(), study.workers());
        float[][] components = new Pca(baselines.features()).scores(baselines.rank());
        for (long seed = 1; seed <= study.seedCount(); seed++) {
            BiConsumer<String, GeoSettings.Builder> factorise = (method, settings) -> score.accept(
                    method, GeoJob.plan(raster, settings.build()).run(Roi.none(), study.workers(), Monitor.NONE));
            score.accept("k-means", baselines.kMeans(baselines.features(), seed));
            score.accept("PCA", baselines.kMeans(components, seed));
            factorise.accept("NMF", setup.settings(scene, seed).featureWeight(0).geoWeight(0));
            factorise.accept("GNMF", setup.settings(scene, seed).geoWeight(0));
            factorise.accept("SNMF", setup.settings(scene, seed).featureWeight(0));
            factorise.accept(GEONMF, setup.settings(scene, seed));
        }
    }

    private static void describe(Scene scene, Scores scores, Page page) {
        scores.writeTo(page, "Method", 3);
        List<String> findings = new ArrayList<>();
        for (Setup setup : Setup.values()) {
            String title = scene.id + ", with " + setup.words;
            BarChart chart = new BarChart(title, Axis.linear("score").to(1), scores.methods());
            addBars(chart, "accuracy", scores, setup.accuracy());
            addBars(chart, "nMI", scores, setup.nmi());
            page.chart(
                    "geonmf-" + scene.id + "-" + setup.name().toLowerCase(Locale.ROOT),
                    "Accuracy and nMI of six methods on " + title,
                    chart.svg());
            double own = scores.mean(GEONMF, setup.nmi());
            double withoutPosition = List.of("k-means", "PCA", "NMF", "GNMF").stream()
                    .mapToDouble(method -> scores.mean(method, setup.nmi()))
                    .max()
                    .orElseThrow();
            findings.add(String.format(
                    Locale.ROOT,
                    "With %s, GeoNMF's nMI is %s. It differs by %+d%% from the best method without position (the"
                            + " paper: about +40%%), and by %+d%% from SNMF (the paper: +2%% to +5%%).",
                    setup.words,
                    scores.standingByScore(GEONMF, setup.nmi()),
                    Math.round(100 * (own / withoutPosition - 1)),
                    Math.round(100 * (own / scores.mean("SNMF", setup.nmi()) - 1))));
        }
        String best = scores.methods().stream()
                .max(Comparator.comparingDouble(method -> scores.mean(method, Setup.PAPER.nmi())))
                .orElseThrow();
        if (scores.mean(best, Setup.PAPER.nmi()) > scores.mean(GEONMF, Setup.DEFAULTS.nmi())) {
            findings.add(String.format(
                    Locale.ROOT,
                    "The defaults lose on this scene: %s on raw features has an nMI of %.3f, against their %.3f.",
                    best,
                    scores.mean(best, Setup.PAPER.nmi()),
                    scores.mean(GEONMF, Setup.DEFAULTS.nmi())));
        }
        page.bullets(findings);
    }

    private static void addBars(BarChart chart, String name, Scores scores, String measure) {
        List<Spread> spreads = scores.methods().stream()
                .map(method -> scores.spread(method, measure))
                .toList();
        chart.bars(name, Spread.means(spreads), Spread.deviations(spreads));
    }
}
