package org.snapnmf.cli;

import org.snapnmf.geo.Features;
import org.snapnmf.geo.GeoLinks;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.method.internal.CommonSettings;
import picocli.CommandLine.Option;

/** The options that are GeoNMF's own. */
final class GeoOptions {

    private static final String DEFAULT = " Default: ${DEFAULT-VALUE}.";

    @Option(names = "--cluster-count", paramLabel = "N", order = 20, description = "Classes to find." + DEFAULT)
    private int clusterCount = GeoSettings.DEFAULT_CLUSTER_COUNT;

    @Option(
            names = "--patch-size",
            paramLabel = "PIXELS",
            order = 21,
            description = "The side of the patches that a scene is cut into." + DEFAULT)
    private int patchSize = GeoSettings.DEFAULT_PATCH_SIZE;

    @Option(
            names = "--output-factors",
            arity = "0..1",
            paramLabel = "true|false",
            order = 22,
            description = "Add the factor bands to a map. CSV and GeoJSON always have the factors.")
    private boolean outputFactors;

    @Option(
            names = "--features",
            paramLabel = "KIND",
            order = 30,
            description = "quantiles, or raw for the paper's plain pixels." + DEFAULT)
    private String features = Features.QUANTILES.id();

    @Option(
            names = "--rank",
            paramLabel = "R",
            order = 31,
            description = "Factors to find. Default: 6, or the number of features if that is less.")
    private int rank = GeoSettings.DEFAULT_RANK;

    @Option(
            names = "--geo-weight",
            paramLabel = "X",
            order = 32,
            description = "How strongly near patches are drawn together; 0 ignores position." + DEFAULT)
    private double geoWeight = GeoSettings.DEFAULT_GEO_WEIGHT;

    @Option(
            names = "--geo-neighbours",
            paramLabel = "N",
            order = 33,
            description = "Near patches that each one is linked to, and any that tie with them." + DEFAULT)
    private int geoNeighbours = GeoSettings.DEFAULT_GEO_NEIGHBOURS;

    @Option(
            names = "--geo-radius",
            paramLabel = "METRES",
            order = 34,
            description = "The longest such link; pixels without georeferencing. Default: from the patch spacing.")
    private double geoRadius = GeoSettings.DEFAULT_GEO_RADIUS;

    @Option(
            names = "--geo-links",
            paramLabel = "KIND",
            order = 35,
            description = "weighted: weaker between unlike patches. binary: all equal, as in the paper; lower"
                    + " --geo-weight to about 0.3 with it." + DEFAULT)
    private String geoLinks = GeoLinks.WEIGHTED.id();

    @Option(
            names = "--feature-weight",
            paramLabel = "X",
            order = 36,
            description = "How strongly similar patches are drawn together." + DEFAULT)
    private double featureWeight = GeoSettings.DEFAULT_FEATURE_WEIGHT;

    @Option(
            names = "--feature-neighbours",
            paramLabel = "N",
            order = 37,
            description = "Similar patches that each one is linked to." + DEFAULT)
    private int featureNeighbours = GeoSettings.DEFAULT_FEATURE_NEIGHBOURS;

    @Option(names = "--max-iterations", paramLabel = "N", order = 40, description = "The most iterations." + DEFAULT)
    private int maxIterations = GeoSettings.DEFAULT_MAX_ITERATIONS;

    @Option(
            names = "--tolerance",
            paramLabel = "X",
            order = 41,
            description = "Stop when an iteration takes less than this share off the objective." + DEFAULT)
    private double tolerance = GeoSettings.DEFAULT_TOLERANCE;

    GeoSettings settings(CommonSettings common) {
        return GeoSettings.builder()
                .sourceBandNames(common.sourceBandNames())
                .inputScale(common.inputScale())
                .clusterCount(clusterCount)
                .patchSize(patchSize)
                .outputFactors(outputFactors)
                .features(Features.parse(features))
                .rank(rank)
                .geoWeight(geoWeight)
                .geoNeighbours(geoNeighbours)
                .geoRadius(geoRadius)
                .geoLinks(GeoLinks.parse(geoLinks))
                .featureWeight(featureWeight)
                .featureNeighbours(featureNeighbours)
                .maxIterations(maxIterations)
                .tolerance(tolerance)
                .randomSeed(common.randomSeed())
                .build();
    }
}
