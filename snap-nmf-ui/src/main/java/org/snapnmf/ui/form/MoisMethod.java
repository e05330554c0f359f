package org.snapnmf.ui.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.MoisJob;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.mois.RankCurve;
import org.snapnmf.mois.ShapeEstimator;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.BandChoice;
import org.snapnmf.stack.InputScale;
import org.snapnmf.stack.Roi;

/** The form of MoIS-NMF. */
final class MoisMethod implements Method {

    private static final MoisSettings DEFAULTS = MoisSettings.builder().build();

    @Override
    public List<Field> basicFields() {
        return List.of(
                Field.number("rank", "Rank", DEFAULTS.rank(), "The number of factors, below the number of bands."),
                Field.mask(),
                Field.flag(
                        "outputReconstruction",
                        "Despeckled stack",
                        DEFAULTS.outputReconstruction(),
                        "Adds the modelled value of each source band, under its name and on its scale."),
                Field.flag(
                        "outputChange",
                        "Change score and date",
                        DEFAULTS.outputChange(),
                        "Adds how unlikely each pixel's most unusual value is, and the band that it is in."),
                Field.flag(
                        "outputNoise",
                        "Noise bands",
                        DEFAULTS.outputNoise(),
                        "Adds each source band divided by its modelled value."));
    }

    @Override
    public List<Field> advancedFields() {
        return List.of(
                Field.inputScale(DEFAULTS.inputScale()).without(InputScale.LINEAR.id()),
                Field.choice(
                        "divergence",
                        "Divergence",
                        DEFAULTS.divergence(),
                        "mois models the speckle as a mixture. The others are plain NMF, for comparison."),
                Field.number(
                        "mixtureComponents",
                        "Mixture components",
                        DEFAULTS.mixtureComponents(),
                        "The number of Gamma laws in the speckle."),
                Field.choice(
                        "shapeEstimator",
                        "Shape estimator",
                        DEFAULTS.shapeEstimator(),
                        "paper is the published estimator, whose shapes can run away."),
                Field.number(
                                "sampleSize",
                                "Sample size",
                                DEFAULTS.sampleSize(),
                                "The number of pixels that the model is learned on.")
                        .withHint("pixels; 0 for all"),
                Field.maxIterations(DEFAULTS.maxIterations()),
                Field.tolerance(DEFAULTS.tolerance()),
                Field.randomSeed(DEFAULTS.randomSeed()),
                Field.fileToRead("modelFile", "Apply model", "A saved model to use instead of fitting one."),
                Field.fileToWrite("saveModelFile", "Save model", "A JSON file to write the model to."),
                Field.report());
    }

    @Override
    public BandChoice chooseBands(List<BandInfo> bands, List<String> patterns) {
        return BandChoice.backscatter(bands, patterns);
    }

    @Override
    public Set<String> idleParameters(Values values) {
        if (!values.text("modelFile").isEmpty()) {
            return Set.of(
                    Field.MASK,
                    "rank",
                    "divergence",
                    "mixtureComponents",
                    "shapeEstimator",
                    "sampleSize",
                    "maxIterations",
                    "tolerance");
        }
        boolean mixture = values.text("divergence").equalsIgnoreCase(Divergence.MOIS.id());
        return mixture ? Set.of() : Set.of("mixtureComponents", "shapeEstimator");
    }

    @Override
    public void checkSettings(Values values) {
        settings(values);
    }

    @Override
    public Preview preview(Values values, Raster source) {
        MoisJob job = MoisJob.plan(source, settings(values));
        return new Preview(job.inputBands(), job.outputBands(), Map.of());
    }

    /** Makes the cheap checks now and returns the long work. It is of use above all when the rank is wrong. */
    static Function<Monitor, RankCurve> rankScoring(Values values, Source source) {
        Map<String, String> texts = new HashMap<>(values.texts());
        texts.put("rank", "1");
        MoisJob job = MoisJob.plan(source.raster(), settings(new Values(texts)));
        Roi roi = source.roi(values.text(Field.MASK));
        return monitor -> job.scoreRanks(roi, MoisSettings.DEFAULT_MAX_RANK, Workers.all(), monitor);
    }

    static MoisSettings settings(Values values) {
        return MoisSettings.builder()
                .sourceBandNames(Values.split(values.text(Field.BANDS)))
                .rank(values.whole("rank"))
                .outputReconstruction(values.flag("outputReconstruction"))
                .outputChange(values.flag("outputChange"))
                .outputNoise(values.flag("outputNoise"))
                .inputScale(InputScale.parse(values.text("inputScale")))
                .divergence(Divergence.parse(values.text("divergence")))
                .mixtureComponents(values.whole("mixtureComponents"))
                .shapeEstimator(ShapeEstimator.parse(values.text("shapeEstimator")))
                .sampleSize(values.whole("sampleSize"))
                .maxIterations(values.whole("maxIterations"))
                .tolerance(values.real("tolerance"))
                .randomSeed(values.seed("randomSeed"))
                .modelFile(values.path("modelFile"))
                .saveModelFile(values.path("saveModelFile"))
                .build();
    }
}
