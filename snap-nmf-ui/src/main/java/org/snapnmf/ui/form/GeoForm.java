package org.snapnmf.ui.form;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.snapnmf.geo.Features;
import org.snapnmf.geo.GeoLinks;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.geo.internal.map.ClassMapJob;
import org.snapnmf.geo.internal.map.ClassMapSettings;
import org.snapnmf.geo.internal.map.MapResolution;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.stack.BandChoice;

/** The form of GeoNMF. */
final class GeoForm implements MethodForm {

    private static final GeoSettings DEFAULTS = GeoSettings.builder().build();

    @Override
    public List<Field> basicFields() {
        return List.of(
                Field.number("clusterCount", DEFAULTS.clusterCount()).forFit(),
                Field.number("patchSize", DEFAULTS.patchSize()).forFit(),
                Field.choice("mapResolution", MapResolution.PIXEL),
                Field.mask(),
                Field.flag("outputFactors", DEFAULTS.outputFactors()));
    }

    @Override
    public List<Field> advancedFields() {
        Predicate<Values> noFeatureGraph = values -> values.isZero("featureWeight");
        Predicate<Values> noGeoGraph = values -> values.isZero("geoWeight");
        return List.of(
                Field.choice(Field.SCALE, DEFAULTS.inputScale()),
                Field.choice("features", DEFAULTS.features()).forFit(),
                Field.number("rank", DEFAULTS.rank()).forFit().withHint("0 for automatic"),
                Field.number("featureWeight", DEFAULTS.featureWeight()).forFit(),
                Field.number("featureNeighbours", DEFAULTS.featureNeighbours())
                        .forFit()
                        .idleWhen(noFeatureGraph),
                Field.number("geoWeight", DEFAULTS.geoWeight()).forFit(),
                Field.number("geoNeighbours", DEFAULTS.geoNeighbours()).forFit().idleWhen(noGeoGraph),
                Field.number("geoRadius", DEFAULTS.geoRadius())
                        .forFit()
                        .idleWhen(noGeoGraph)
                        .withHint("metres; 0 for automatic"),
                Field.choice("geoLinks", DEFAULTS.geoLinks()).forFit().idleWhen(noGeoGraph),
                Field.number("maxIterations", DEFAULTS.maxIterations()).forFit(),
                Field.number("tolerance", DEFAULTS.tolerance()).forFit(),
                Field.seed());
    }

    @Override
    public BandChoice chooseBands(List<BandInfo> bands, List<String> patterns) {
        return BandChoice.measurements(bands, patterns);
    }

    @Override
    public Preview preview(Values values, Raster source) {
        ClassMapJob job = ClassMapJob.plan(source, settings(values));
        String patches = String.format(Locale.ROOT, "%,d patches%s", job.patchCount(), side(job.patchMetres()));
        return Preview.of(job, Map.of("patchSize", patches));
    }

    private static String side(OptionalDouble metres) {
        if (metres.isEmpty()) {
            return ", no geocoding";
        }
        String format = metres.getAsDouble() < 10 ? " of %.1f m" : " of %,.0f m";
        return String.format(Locale.ROOT, format, metres.getAsDouble());
    }

    @Override
    public ClassMapSettings settings(Values values) {
        CommonSettings common = values.common();
        GeoSettings geo = GeoSettings.builder()
                .sourceBandNames(common.sourceBandNames())
                .clusterCount(values.whole("clusterCount"))
                .patchSize(values.whole("patchSize"))
                .outputFactors(values.flag("outputFactors"))
                .inputScale(common.inputScale())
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
                .randomSeed(common.randomSeed())
                .build();
        return new ClassMapSettings(
                geo, MapResolution.parse(values.text("mapResolution")), common.saveModelFile(), common.modelFile());
    }
}
