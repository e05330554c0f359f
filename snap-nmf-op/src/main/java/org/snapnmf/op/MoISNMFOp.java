package org.snapnmf.op;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.OperatorSpi;
import org.esa.snap.core.gpf.annotations.OperatorMetadata;
import org.esa.snap.core.gpf.annotations.Parameter;
import org.esa.snap.core.gpf.annotations.SourceProduct;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.MoisJob;
import org.snapnmf.mois.MoisResult;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.mois.ShapeEstimator;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.report.Report;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.InputScale;
import org.snapnmf.stack.Roi;

/** MoIS-NMF as a GPF operator. */
@OperatorMetadata(
        alias = MoISNMFOp.ALIAS,
        category = "Raster/Image Analysis",
        version = "1.0",
        authors = "The SNAP-NMF project",
        copyright = "GPL-3.0",
        description =
                "Factorises a co-registered SAR stack into a few non-negative images (factor_1, factor_2, ...) and"
                        + " their signatures over time, under a Gamma-mixture model of speckle.")
public final class MoISNMFOp extends FittingOperator {

    static final String ALIAS = "MoIS-NMF";

    @SourceProduct(alias = "source", description = "A stack of co-registered SAR images, one band an image.")
    private Product sourceProduct;

    @Parameter(
            label = "Source bands",
            description = "Band names, patterns such as Sigma0_VV_*, or a word of the names such as VV."
                    + " If not set, all backscatter bands.")
    private String[] sourceBandNames;

    @Parameter(
            label = "ROI mask",
            description = "The mask inside which the model is learned. It is then applied to the whole scene.")
    private String roiMaskName;

    @Parameter(
            label = "Input scale",
            defaultValue = "auto",
            description = "What the values are: intensity, amplitude, db, or auto to tell from unit, name and values.")
    private String inputScale;

    @Parameter(
            label = "Rank",
            defaultValue = "" + MoisSettings.DEFAULT_RANK,
            description = "The number of factors. It must be below the number of bands.")
    private int rank;

    @Parameter(
            label = "Divergence",
            defaultValue = "mois",
            description = "The loss: mois (a mixture of Itakura-Saito divergences), is, kl or euclidean.")
    private String divergence;

    @Parameter(
            label = "Mixture components",
            defaultValue = "" + MoisSettings.DEFAULT_MIXTURE_COMPONENTS,
            description = "The number of Gamma laws in the speckle model of mois.")
    private int mixtureComponents;

    @Parameter(
            label = "Shape estimator",
            defaultValue = "corrected",
            description = "How the Gamma shapes are estimated: corrected, or paper for the published EM,"
                    + " whose shapes can run away.")
    private String shapeEstimator;

    @Parameter(
            label = "Sample size",
            defaultValue = "" + MoisSettings.DEFAULT_SAMPLE_SIZE,
            description = "The number of pixels that the model is fitted on; 0 for all.")
    private int sampleSize;

    @Parameter(
            label = "Maximum iterations",
            defaultValue = "" + MoisSettings.DEFAULT_MAX_ITERATIONS,
            description = "The fit ends after this many iterations at the latest.")
    private int maxIterations;

    @Parameter(
            label = "Tolerance",
            defaultValue = "" + MoisSettings.DEFAULT_TOLERANCE,
            description = "The fit ends when an iteration changes the loss by less than this.")
    private double tolerance;

    @Parameter(
            label = "Random seed",
            defaultValue = "" + MoisSettings.DEFAULT_RANDOM_SEED,
            description = "Chooses the sample. The same seed gives the same result.")
    private long randomSeed;

    @Parameter(
            label = "Output reconstruction",
            defaultValue = "false",
            description = "Adds the despeckled bands, with the names, units and scale of the source bands.")
    private boolean outputReconstruction;

    @Parameter(
            label = "Output noise",
            defaultValue = "false",
            description = "Adds a noise_ band for each source band: its intensity divided by its reconstruction.")
    private boolean outputNoise;

    @Parameter(
            label = "Output change",
            defaultValue = "false",
            description = "Adds change_score, how unlikely a pixel's most unusual value is (-log10 of its probability),"
                    + " and change_index, the band of that value, counted from 1.")
    private boolean outputChange;

    @Parameter(label = "Save model to", description = "A JSON file to write the fitted model to.")
    private File saveModelFile;

    @Parameter(
            label = "Apply model",
            description = "A saved model to apply instead of fitting. It decides the bands, the rank and the loss.")
    private File modelFile;

    @Parameter(label = "Report", description = "An HTML file to write a report on the run to.")
    private File reportFile;

    private MoisJob job;
    private Roi roi;
    private Path report;

    public MoISNMFOp() {
        super(ALIAS);
    }

    @Override
    Target plan() {
        TiffLength.requireComplete(Parameters.path(sourceProduct.getFileLocation()));
        Raster source = ProductRaster.of(sourceProduct);
        roi = ProductRaster.roi(sourceProduct, roiMaskName);
        report = Parameters.output("reportFile", reportFile, sourceProduct);
        Parameters.requireDifferent("reportFile", report, "`saveModelFile`", Parameters.path(saveModelFile));
        Parameters.requireDifferent("reportFile", report, "`modelFile`", Parameters.path(modelFile));
        job = MoisJob.plan(source, settings());

        Target target = new Target(sourceProduct, "_MoIS");
        List<BandInfo> outputs = job.outputBands();
        for (int i = 0; i < outputs.size(); i++) {
            OptionalInt original = job.reconstructedBand(i);
            if (original.isPresent()) {
                target.addValuesLike(outputs.get(i), sourceProduct.getBands()[original.getAsInt()]);
            } else {
                target.addValues(outputs.get(i));
            }
        }
        target.inherit();
        // Records that came with the source describe bands that the target does not have.
        Elements.remove(target.product(), ALIAS);
        Elements.remove(target.product(), GeoNMFOp.ALIAS);
        return target;
    }

    private MoisSettings settings() {
        return MoisSettings.builder()
                .sourceBandNames(Parameters.names(sourceBandNames))
                .inputScale(InputScale.parse(inputScale))
                .rank(rank)
                .divergence(Divergence.parse(divergence))
                .mixtureComponents(mixtureComponents)
                .shapeEstimator(ShapeEstimator.parse(shapeEstimator))
                .sampleSize(sampleSize)
                .maxIterations(maxIterations)
                .tolerance(tolerance)
                .randomSeed(randomSeed)
                .outputReconstruction(outputReconstruction)
                .outputNoise(outputNoise)
                .outputChange(outputChange)
                .saveModelFile(Parameters.output("saveModelFile", saveModelFile, sourceProduct))
                .modelFile(Parameters.path(modelFile))
                .build();
    }

    @Override
    Raster fit(Target target, Workers workers, Monitor monitor) {
        double fitted = report == null ? 1 : 0.7;
        MoisResult result = job.run(roi, workers, monitor.part(0, fitted));
        MoisRecord record = MoisRecord.of(result);
        MoisMetadata.write(record, target.product());
        log(record.summary(), record.notices());
        if (report != null) {
            Report.write(report, sourceProduct.getName(), result, workers, monitor.part(fitted, 1));
        }
        return result;
    }

    /** Registers the operator with GPF. */
    public static final class Spi extends OperatorSpi {
        public Spi() {
            super(MoISNMFOp.class);
        }
    }
}
