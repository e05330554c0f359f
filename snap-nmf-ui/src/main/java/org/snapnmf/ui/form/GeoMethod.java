package org.snapnmf.ui.form;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.snapnmf.geo.Features;
import org.snapnmf.geo.GeoJob;
import org.snapnmf.geo.GeoLinks;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.stack.BandChoice;
import org.snapnmf.stack.InputScale;

/** The form of GeoNMF. */
final class GeoMethod implements Method {

    private static final GeoSettings DEFAULTS = GeoSettings.builder().build();

    @Override
    public List<Field> basicFields() {
        return List.of(
                Field.number("clusterCount", "Number of clusters", DEFAULTS.clusterCount(), "The classes of the map."),
                Field.number(
                        "patchSize",
                        "Patch size",
                        DEFAULTS.patchSize(),
                        "The side of a patch in pixels. Larger patches average more speckle and blur borders."),
                Field.mask(),
                Field.flag(
                        "outputFactors", "Factor bands", DEFAULTS.outputFactors(), "Adds the factors of each patch."));
    }

    @Override
    public List<Field> advancedFields() {
        return List.of(
                Field.inputScale(DEFAULTS.inputScale()),
                Field.choice(
                        "features",
                        "Features",
                        DEFAULTS.features(),
                        "quantiles of each band suit speckle. raw takes the pixels, as the paper does."),
                Field.number("rank", "Rank", DEFAULTS.rank(), "The number of factors of a patch.")
                        .withHint("0 for automatic"),
                Field.number(
                        "featureWeight",
                        "Feature weight",
                        DEFAULTS.featureWeight(),
                        "How strongly patches that look alike pull together; 0 for not at all."),
                Field.number(
                        "featureNeighbours",
                        "Feature neighbours",
                        DEFAULTS.featureNeighbours(),
                        "How many of the most similar patches each patch is linked to."),
                Field.number(
                        "geoWeight",
                        "Geographic weight",
                        DEFAULTS.geoWeight(),
                        "How strongly neighbouring patches pull together. More gives a smoother map."),
                Field.number(
                        "geoNeighbours",
                        "Geographic neighbours",
                        DEFAULTS.geoNeighbours(),
                        "How many of the nearest patches each patch is linked to."),
                Field.number(
                                "geoRadius",
                                "Geographic radius",
                                DEFAULTS.geoRadius(),
                                "The longest link in metres (pixels without a geocoding); 0 to follow the patch spacing.")
                        .withHint("metres; 0 for automatic"),
                Field.choice(
                        "geoLinks",
                        "Geographic links",
                        DEFAULTS.geoLinks(),
                        "weighted weakens the links across an edge. binary keeps all alike, as the paper does."),
                Field.maxIterations(DEFAULTS.maxIterations()),
                Field.tolerance(DEFAULTS.tolerance()),
                Field.randomSeed(DEFAULTS.randomSeed()),
                Field.report());
    }

    @Override
    public BandChoice chooseBands(List<BandInfo> bands, List<String> patterns) {
        return BandChoice.measurements(bands, patterns);
    }

    @Override
    public Set<String> idleParameters(Values values) {
        Set<String> idle = new HashSet<>();
        if (values.isZero("featureWeight")) {
            idle.add("featureNeighbours");
        }
        if (values.isZero("geoWeight")) {
            idle.addAll(List.of("geoNeighbours", "geoRadius", "geoLinks"));
        }
        return idle;
    }

    @Override
    public void checkSettings(Values values) {
        settings(values);
    }

    @Override
    public Preview preview(Values values, Raster source) {
        GeoJob job = GeoJob.plan(source, settings(values));
        String patches = String.format(Locale.ROOT, "%,d patches, %s", job.patchCount(), side(job.patchMetres()));
        return new Preview(job.inputBands(), job.outputBands(), Map.of("patchSize", patches));
    }

    private static String side(OptionalDouble metres) {
        if (metres.isEmpty()) {
            return "no geocoding";
        }
        String format = metres.getAsDouble() < 10 ? "%.1f m on the ground" : "%,.0f m on the ground";
        return String.format(Locale.ROOT, format, metres.getAsDouble());
    }

    static GeoSettings settings(Values values) {
        return GeoSettings.builder()
                .sourceBandNames(Values.split(values.text(Field.BANDS)))
                .clusterCount(values.whole("clusterCount"))
                .patchSize(values.whole("patchSize"))
                .outputFactors(values.flag("outputFactors"))
                .inputScale(InputScale.parse(values.text("inputScale")))
                .features(Features.parse(values.text("features")))
                .rank(values.whole("rank"))
                .featureWeight(values.real("featureWeight"))
                .featureNeighbours(values.whole("featureNeighbours"))
                .geoWeight(values.real("geoWeight"))
                .geoNeighbours(values.whole("geoNeighbours"))
                .geoRadius(values.real("geoRadius"))
                .geoLinks(GeoLinks.parse(values.text("geoLinks")))
                .maxIterations(values.whole("maxIterations"))
                .tolerance(values.real("tolerance"))
                .randomSeed(values.seed("randomSeed"))
                .build();
    }
}
