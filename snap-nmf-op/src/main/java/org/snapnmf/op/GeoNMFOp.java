package org.snapnmf.op;

import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.gpf.OperatorSpi;
import org.esa.snap.core.gpf.annotations.OperatorMetadata;
import org.esa.snap.core.gpf.annotations.Parameter;
import org.snapnmf.geo.Features;
import org.snapnmf.geo.GeoLinks;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.geo.internal.map.ClassMap;
import org.snapnmf.geo.internal.map.ClassMapJob;
import org.snapnmf.geo.internal.map.ClassMapSettings;
import org.snapnmf.geo.internal.map.MapResolution;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.method.internal.Job;
import org.snapnmf.op.internal.Method;
import org.snapnmf.op.internal.metadata.ProfileMetadata;
import org.snapnmf.raster.Raster;

/** GeoNMF as a GPF operator. */
@OperatorMetadata(
        alias = Method.GEO_ALIAS,
        category = "Raster/Classification/Unsupervised Classification",
        version = "1.1",
        authors = "The SNAP-NMF project",
        copyright = "GPL-3.0",
        description =
                "Maps the land cover of a scene without training data, by what its patches show and where they lie."
                        + " The map is class_indices, with the largest class first.")
public final class GeoNMFOp extends FittingOperator<ClassMap> {

    @Parameter(
            label = "Number of clusters",
            defaultValue = "" + GeoSettings.DEFAULT_CLUSTER_COUNT,
            description = "The number of classes in the map, from 2 to 255.")
    private int clusterCount;

    @Parameter(
            label = "Map resolution",
            defaultValue = "pixel",
            description =
                    "pixel for class borders that follow the edges in the image, or patch for one class for each patch,"
                            + " as in the paper. patch has no model file.")
    private String mapResolution;

    @Parameter(
            label = "Patch size",
            unit = "pixels",
            defaultValue = "" + GeoSettings.DEFAULT_PATCH_SIZE,
            description = "The side of the square patches that are clustered.")
    private int patchSize;

    @Parameter(
            label = "Features",
            defaultValue = "quantiles",
            description = "What describes a patch: quantiles of each band, or raw for its pixels, as in the paper.")
    private String features;

    @Parameter(
            label = "Rank",
            defaultValue = "" + GeoSettings.DEFAULT_RANK,
            description = "The number of factors that are clustered; 0 to choose it from the number of features.")
    private int rank;

    @Parameter(
            label = "Feature weight",
            defaultValue = "" + GeoSettings.DEFAULT_FEATURE_WEIGHT,
            description = "How strongly patches that look alike are drawn together; 0 for not at all.")
    private double featureWeight;

    @Parameter(
            label = "Geographic weight",
            defaultValue = "" + GeoSettings.DEFAULT_GEO_WEIGHT,
            description = "How strongly patches that lie close are drawn together; 0 for not at all."
                    + " More gives a smoother map.")
    private double geoWeight;

    @Parameter(
            label = "Feature neighbours",
            defaultValue = "" + GeoSettings.DEFAULT_FEATURE_NEIGHBOURS,
            description = "The number of most similar patches that each patch is linked to.")
    private int featureNeighbours;

    @Parameter(
            label = "Geographic neighbours",
            defaultValue = "" + GeoSettings.DEFAULT_GEO_NEIGHBOURS,
            description = "The number of nearest patches that each patch is linked to. Ties are all linked.")
    private int geoNeighbours;

    @Parameter(
            label = "Geographic radius",
            unit = "m",
            defaultValue = "" + GeoSettings.DEFAULT_GEO_RADIUS,
            description = "The longest geographic link, in pixels where there is no geocoding;"
                    + " 0 to choose it from the patch spacing.")
    private double geoRadius;

    @Parameter(
            label = "Geographic links",
            defaultValue = "weighted",
            description = "How strong a geographic link is: weighted, for weaker between unlike patches,"
                    + " or binary, for all the same as in the paper.")
    private String geoLinks;

    @Parameter(
            label = "Maximum iterations",
            defaultValue = "" + GeoSettings.DEFAULT_MAX_ITERATIONS,
            description = "The factorisation ends after this many iterations at the latest.")
    private int maxIterations;

    @Parameter(
            label = "Tolerance",
            defaultValue = "" + GeoSettings.DEFAULT_TOLERANCE,
            description = "The factorisation ends when an iteration lowers the objective by less than this share.")
    private double tolerance;

    @Parameter(
            label = "Output factors",
            defaultValue = "false",
            description = "Adds the factors of each patch as the bands factor_1, factor_2, ...")
    private boolean outputFactors;

    public GeoNMFOp() {
        super(Method.GEO);
    }

    @Override
    Job<ClassMap> plan(Raster bands, CommonSettings common) {
        GeoSettings settings = GeoSettings.builder()
                .sourceBandNames(common.sourceBandNames())
                .inputScale(common.inputScale())
                .clusterCount(clusterCount)
                .patchSize(patchSize)
                .features(Features.parse(features))
                .rank(rank)
                .featureWeight(featureWeight)
                .geoWeight(geoWeight)
                .featureNeighbours(featureNeighbours)
                .geoNeighbours(geoNeighbours)
                .geoRadius(geoRadius)
                .geoLinks(GeoLinks.parse(geoLinks))
                .maxIterations(maxIterations)
                .tolerance(tolerance)
                .randomSeed(common.randomSeed())
                .outputFactors(outputFactors)
                .build();
        return ClassMapJob.plan(
                bands,
                new ClassMapSettings(
                        settings, MapResolution.parse(mapResolution), common.saveModelFile(), common.modelFile()));
    }

    @Override
    void describe(ClassMap result, MetadataElement element) {
        GeoMetadata.write(new GeoRecord(result.clusters(), result.diagnostics(), result.notices()), element);
        ProfileMetadata.write(result.profiles(), element);
    }

    /** Registers the operator with GPF. */
    public static final class Spi extends OperatorSpi {
        public Spi() {
            super(GeoNMFOp.class);
        }
    }
}
