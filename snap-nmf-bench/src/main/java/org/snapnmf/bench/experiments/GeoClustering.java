package org.snapnmf.bench.experiments;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.geo.Features;
import org.snapnmf.geo.GeoBaselines;
import org.snapnmf.geo.GeoJob;
import org.snapnmf.geo.GeoLinks;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.raster.Raster;
import org.snapnmf.report.Axis;
import org.snapnmf.report.BarChart;
import org.snapnmf.run.Monitor;
import org.snapnmf.score.Agreement;
import org.snapnmf.stack.Roi;

/** The GeoNMF paper's Figure 2: six methods on labelled scenes, with the paper's settings and with the defaults. */
final class GeoClustering implements Experiment {

    /** For both graphs. The paper states no weights; 0.1 to 1 works with binary links. */
    private static final double PAPER_WEIGHT = 0.3;

    private static final String GEONMF = "GeoNMF";

    private static final List<LabelledScene> SCENES = LabelledScene.ALL.subList(0, 3);

    private enum Setup {
        PAPER("the paper's settings"),
        DEFAULTS("the defaults");

        private final String words;

        Setup(String words) {
            this.words = words;
        }

        GeoSettings.Builder settings(LabelledScene scene, long seed) {
            GeoSettings.Builder builder = GeoSettings.builder()
                    .patchSize(scene.patchSize())
                    .clusterCount(scene.clusters())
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
        page.heading(3, "GeoNMF, Figure 2: clustering");
        page.paragraph("""
                The paper clusters three sets of 200 patches. Whole scenes stand in for them, at `mapResolution=patch`
                and scored per labelled pixel. The paper prints no numbers. It says that SNMF and GeoNMF beat the other
                methods by about 40%%, and that GeoNMF is 2%% to 5%% above SNMF.""");
        page.paragraph("""
                NMF has neither graph, GNMF the feature graph, and SNMF the geographic one. All methods get the same
                features, and end in the same k-means. The paper's settings are `features=raw`, `featureNeighbours=1`,
                `geoNeighbours=2`, `geoRadius=200` (pixels without a geocoding) and `geoLinks=binary`. It states no rank
                and no weights, so the rank is the default and both weights are %s.""", PAPER_WEIGHT);
        for (LabelledScene scene : SCENES) {
            scene.set().open(study, page).ifPresent(files -> describe(scene, measure(scene, files, study), page));
        }
    }

    private static Scores measure(LabelledScene scene, GeoTiffRaster files, Study study) {
        Scores scores = new Scores();
        try (files;
                GeoTiffRaster labels = files.openAligned(scene.set().labelFile(study))) {
            for (Setup setup : Setup.values()) {
                runMethods(scene, files, setup, study, (method, map) -> {
                    Agreement agreement = Agreement.of(map, labels, Set.of(), study.workers(), Monitor.NONE);
                    scores.add(method, setup.accuracy(), agreement.accuracy());
                    scores.add(method, setup.nmi(), agreement.normalisedMutualInformation());
                });
            }
        }
        return scores;
    }

    private static void runMethods(
            LabelledScene scene, Raster raster, Setup setup, Study study, BiConsumer<String, Raster> score) {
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

    private static void describe(LabelledScene scene, Scores scores, Page page) {
        scores.writeTo(page, "`" + scene.id() + "`", 3);
        String title = scene.id() + ", with " + Setup.PAPER.words;
        BarChart chart = new BarChart(title, Axis.linear("score").to(1), scores.methods());
        addBars(chart, "accuracy", scores, Setup.PAPER.accuracy());
        addBars(chart, "nMI", scores, Setup.PAPER.nmi());
        page.chart("geonmf-" + scene.id(), title, chart.svg());
    }

    private static void addBars(BarChart chart, String name, Scores scores, String measure) {
        List<Spread> spreads = scores.methods().stream()
                .map(method -> scores.spread(method, measure))
                .toList();
        chart.bars(name, Spread.means(spreads), Spread.deviations(spreads));
    }
}
