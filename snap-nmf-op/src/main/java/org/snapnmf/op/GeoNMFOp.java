package org.snapnmf.op;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.OperatorSpi;
import org.esa.snap.core.gpf.annotations.OperatorMetadata;
import org.esa.snap.core.gpf.annotations.Parameter;
import org.esa.snap.core.gpf.annotations.SourceProduct;
import org.snapnmf.geo.Features;
import org.snapnmf.geo.GeoJob;
import org.snapnmf.geo.GeoLinks;
import org.snapnmf.geo.GeoResult;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.report.Report;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.InputScale;
import org.snapnmf.stack.Roi;

/** GeoNMF as a GPF operator. */
@OperatorMetadata(
        alias = GeoNMFOp.ALIAS,
        category = "Raster/Classification/Unsupervised Classification",
        version = "1.0",
        authors = "The SNAP-NMF project",
        copyright = "GPL-3.0",
        description = "Clusters the patches of a scene by what they show and where they lie, and gives the map as"
                + " class_indices, the largest class first.")
public final class GeoNMFOp extends FittingOperator {

    static final String ALIAS = "GeoNMF";

    @SourceProduct(alias = "source", description = "A SAR or optical product, or the result of MoIS-NMF.")
    private Product sourceProduct;

    @Parameter(
            label = "Source bands",
            description = "Band names, patterns such as Sigma0_VV_*, or a word of the names such as VV. If not set, the"
                    + " factors of MoIS-NMF, or else the backscatter bands, or else all measurements.")
    private String[] sourceBandNames;

    @Parameter(
            label = "ROI mask",
            description = "The mask inside which the classes are learned. The whole scene is then classified.")
    private String roiMaskName;

    @Parameter(
            label = "Input scale",
            defaultValue = "auto",
            description = "What the values are: intensity, amplitude or db for SAR, linear for optical data,"
                    + " or auto to tell from unit, name and values.")
    private String inputScale;

    @Parameter(
            label = "Number of clusters",
            defaultValue = "" + GeoSettings.DEFAULT_CLUSTER_COUNT,
            description = "The number of classes in the map, from 2 to 255.")
    private int clusterCount;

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
            label = "Random seed",
            defaultValue = "" + GeoSettings.DEFAULT_RANDOM_SEED,
            description = "Seeds the neighbour search and k-means. The same seed gives the same result.")
    private long randomSeed;

    @Parameter(
            label = "Output factors",
            defaultValue = "false",
            description = "Adds the factors of each patch as the bands factor_1, factor_2, ...")
    private boolean outputFactors;

    @Parameter(label = "Report", description = "An HTML file to write a report on the run to.")
    private File reportFile;

    private GeoJob job;
    private Roi roi;
    private Path report;

    public GeoNMFOp() {
        super(ALIAS);
    }

    @Override
    Target plan() {
        TiffLength.requireComplete(Parameters.path(sourceProduct.getFileLocation()));
        Raster source = ProductRaster.of(sourceProduct);
        roi = ProductRaster.roi(sourceProduct, roiMaskName);
        report = Parameters.output("reportFile", reportFile, sourceProduct);
        job = GeoJob.plan(source, settings());

        Target target = new Target(sourceProduct, "_GeoNMF");
        List<BandInfo> outputs = job.outputBands();
        target.addClasses(outputs.get(0), job.classes());
        outputs.subList(1, outputs.size()).forEach(target::addValues);
        target.inherit();
        Elements.remove(target.product(), ALIAS);
        return target;
    }

    private GeoSettings settings() {
        return GeoSettings.builder()
                .sourceBandNames(Parameters.names(sourceBandNames))
                .inputScale(InputScale.parse(inputScale))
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
                .randomSeed(randomSeed)
                .outputFactors(outputFactors)
                .build();
    }

    @Override
    Raster fit(Target target, Workers workers, Monitor monitor) {
        double fitted = report == null ? 1 : 0.7;
        GeoResult result = job.run(roi, workers, monitor.part(0, fitted));
        GeoRecord record = new GeoRecord(result.clusters(), result.diagnostics(), result.notices());
        // A MoIS-NMF earlier in the graph had not been fitted when the target inherited its metadata.
        MoisMetadata.read(sourceProduct).ifPresent(earlier -> MoisMetadata.write(earlier, target.product()));
        GeoMetadata.write(record, target.product());
        log(record.summary(), record.notices());
        if (report != null) {
            Report.write(report, sourceProduct.getName(), result, workers, monitor.part(fitted, 1));
        }
        return result;
    }

    /** Registers the operator with GPF. */
    public static final class Spi extends OperatorSpi {
        public Spi() {
            super(GeoNMFOp.class);
        }
    }
}
