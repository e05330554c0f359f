package org.snapnmf.op;

import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.gpf.OperatorSpi;
import org.esa.snap.core.gpf.annotations.OperatorMetadata;
import org.esa.snap.core.gpf.annotations.Parameter;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.method.internal.Job;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.MoisJob;
import org.snapnmf.mois.MoisResult;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.mois.ShapeEstimator;
import org.snapnmf.op.internal.Method;
import org.snapnmf.op.internal.metadata.Histograms;
import org.snapnmf.raster.Raster;

/** MoIS-NMF as a GPF operator. */
@OperatorMetadata(
        alias = Method.MOIS_ALIAS,
        category = "Raster/Image Analysis",
        version = "1.1",
        authors = "The SNAP-NMF project",
        copyright = "GPL-3.0",
        description =
                "Factorises a co-registered SAR stack into a few non-negative images (factor_1, factor_2, ...) and"
                        + " their signatures over time, under a Gamma-mixture model of speckle.")
public final class MoISNMFOp extends FittingOperator<MoisResult> {

    @Parameter(
            label = "Rank",
            defaultValue = "" + MoisSettings.DEFAULT_RANK,
            description = "The number of factors. It must be below the number of bands.")
    private int rank;

    @Parameter(
            label = "Despeckle",
            defaultValue = "false",
            description =
                    "Solves the factors from the despeckled stack. They are then much less noisy, and take longer.")
    private boolean despeckle;

    @Parameter(
            label = "Divergence",
            defaultValue = "mois",
            description = "The loss: mois (a mixture of Itakura-Saito divergences), is, kl or euclidean.")
    private String divergence;

    @Parameter(
            label = "Mixture components",
            defaultValue = "" + MoisSettings.DEFAULT_MIXTURE_COMPONENTS,
            description = "The number of Gamma distributions in the speckle model of mois.")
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
            label = "Output reconstruction",
            defaultValue = "false",
            description =
                    "Adds the product of factors and signatures, with the names, units and scale of the source bands."
                            + " It fills missing dates from the model.")
    private boolean outputReconstruction;

    @Parameter(
            label = "Output noise",
            defaultValue = "false",
            description = "Adds a noise_ band for each source band: its intensity divided by its reconstruction.")
    private boolean outputNoise;

    @Parameter(
            label = "Output change",
            defaultValue = "false",
            description =
                    "Searches for one-date targets. Adds change_score, how unlikely a pixel's most unusual value is,"
                            + " and change_index, the band of that value.")
    private boolean outputChange;

    public MoISNMFOp() {
        super(Method.MOIS);
    }

    @Override
    Job<MoisResult> plan(Raster bands, CommonSettings common) {
        MoisSettings settings = MoisSettings.builder()
                .common(common)
                .rank(rank)
                .despeckle(despeckle)
                .divergence(Divergence.parse(divergence))
                .mixtureComponents(mixtureComponents)
                .shapeEstimator(ShapeEstimator.parse(shapeEstimator))
                .sampleSize(sampleSize)
                .maxIterations(maxIterations)
                .tolerance(tolerance)
                .outputReconstruction(outputReconstruction)
                .outputNoise(outputNoise)
                .outputChange(outputChange)
                .build();
        return MoisJob.plan(bands, settings);
    }

    @Override
    void describe(MoisResult result, MetadataElement element) {
        MoisMetadata.write(MoisRecord.of(result), element);
        Histograms.write(element, Histograms.SPECKLE, result.speckleHistogram());
    }

    /** Registers the operator with GPF. */
    public static final class Spi extends OperatorSpi {
        public Spi() {
            super(MoISNMFOp.class);
        }
    }
}
