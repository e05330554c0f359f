package org.snapnmf.cli;

import java.util.function.Function;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.method.internal.Job;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.MoisJob;
import org.snapnmf.mois.MoisResult;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.mois.ShapeEstimator;
import org.snapnmf.raster.Raster;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** MoIS-NMF from GeoTIFF files to a GeoTIFF file. */
@Command(
        name = "mois",
        description = "Factorise a stack of SAR dates into a few non-negative factors (MoIS-NMF).",
        footer = {
            "",
            "Examples:",
            "  snap-nmf mois stack.tif -o factors.tif --rank 3",
            "  snap-nmf mois S1_*.tif --bands VV -o factors.tif --despeckle"
        })
final class MoisCommand extends MethodCommand<MoisResult> {

    @Mixin
    private SampleOptions sample;

    @Option(
            names = "--rank",
            paramLabel = "R",
            order = 20,
            description = "Factors; fewer than the bands. snap-nmf rank suggests one. Default: ${DEFAULT-VALUE}.")
    private int rank = MoisSettings.DEFAULT_RANK;

    @Option(
            names = "--despeckle",
            arity = "0..1",
            paramLabel = "true|false",
            order = 21,
            description = "Solve the factors from the despeckled stack. Slower, and best for pictures and classifiers.")
    private boolean despeckle;

    @Option(
            names = "--output-reconstruction",
            arity = "0..1",
            paramLabel = "true|false",
            order = 30,
            description = "Add the bands as the factors give them, with missing dates filled from the model.")
    private boolean outputReconstruction;

    @Option(
            names = "--output-noise",
            arity = "0..1",
            paramLabel = "true|false",
            order = 31,
            description = "Add noise_<band>: each value over its reconstruction.")
    private boolean outputNoise;

    @Option(
            names = "--output-change",
            arity = "0..1",
            paramLabel = "true|false",
            order = 32,
            description = "Add change_score and change_index, a search for one-date targets such as ships.")
    private boolean outputChange;

    @Option(
            names = "--divergence",
            paramLabel = "LOSS",
            order = 40,
            description = "mois, is, kl or euclidean. Default: ${DEFAULT-VALUE}.")
    private String divergence = Divergence.MOIS.id();

    @Option(
            names = "--mixture-components",
            paramLabel = "K",
            order = 41,
            description = "Gamma distributions in the speckle model of mois. Default: ${DEFAULT-VALUE}.")
    private int mixtureComponents = MoisSettings.DEFAULT_MIXTURE_COMPONENTS;

    @Option(
            names = "--shape-estimator",
            paramLabel = "NAME",
            order = 42,
            description = "corrected, or paper for the published EM. Default: ${DEFAULT-VALUE}.")
    private String shapeEstimator = ShapeEstimator.CORRECTED.id();

    @Option(
            names = "--max-iterations",
            paramLabel = "N",
            order = 60,
            description = "The fit ends after this many. Default: ${DEFAULT-VALUE}.")
    private int maxIterations = MoisSettings.DEFAULT_MAX_ITERATIONS;

    @Option(
            names = "--tolerance",
            paramLabel = "SHARE",
            order = 61,
            description = "The fit ends when its loss changes by less than this. Default: ${DEFAULT-VALUE}.")
    private double tolerance = MoisSettings.DEFAULT_TOLERANCE;

    @Override
    Function<Raster, Job<MoisResult>> planner(CommonSettings common) {
        MoisSettings settings = MoisSettings.builder()
                .common(common)
                .sampleSize(sample.size())
                .rank(rank)
                .despeckle(despeckle)
                .divergence(Divergence.parse(divergence))
                .mixtureComponents(mixtureComponents)
                .shapeEstimator(ShapeEstimator.parse(shapeEstimator))
                .maxIterations(maxIterations)
                .tolerance(tolerance)
                .outputReconstruction(outputReconstruction)
                .outputNoise(outputNoise)
                .outputChange(outputChange)
                .build();
        return source -> MoisJob.plan(source, settings);
    }

    @Override
    void summarise(MoisResult result, Console console) {
        MoisSummary.print(result, console);
    }
}
