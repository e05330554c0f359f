package org.snapnmf.ui.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.MoisJob;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.mois.RankCurve;
import org.snapnmf.mois.ShapeEstimator;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.Roi;

/** The form of MoIS-NMF. */
final class MoisForm implements MethodForm {

    private static final MoisSettings DEFAULTS = MoisSettings.builder().build();

    @Override
    public List<Field> basicFields() {
        return List.of(
                Field.number("rank", DEFAULTS.rank()).forFit(),
                Field.flag("despeckle", DEFAULTS.despeckle()),
                Field.mask(),
                Field.flag("outputReconstruction", DEFAULTS.outputReconstruction()),
                Field.flag("outputChange", DEFAULTS.outputChange()),
                Field.flag("outputNoise", DEFAULTS.outputNoise()));
    }

    @Override
    public List<Field> advancedFields() {
        Predicate<Values> noMixture = values -> !values.text("divergence").equalsIgnoreCase(Divergence.MOIS.id());
        return List.of(
                Field.radarScale(),
                Field.choice("divergence", DEFAULTS.divergence()).forFit(),
                Field.number("mixtureComponents", DEFAULTS.mixtureComponents())
                        .forFit()
                        .idleWhen(noMixture),
                Field.choice("shapeEstimator", DEFAULTS.shapeEstimator())
                        .forFit()
                        .idleWhen(noMixture),
                Field.number("sampleSize", DEFAULTS.sampleSize()).forFit().withHint("pixels; 0 for all"),
                Field.number("maxIterations", DEFAULTS.maxIterations()).forFit(),
                Field.number("tolerance", DEFAULTS.tolerance()).forFit(),
                Field.seed());
    }

    @Override
    public Preview preview(Values values, Raster source) {
        return Preview.of(MoisJob.plan(source, settings(values)), Map.of());
    }

    /** Makes the cheap checks now and returns the long work. It is of use above all when the rank is wrong. */
    static Function<Monitor, RankCurve> rankScoring(Values values, Source source) {
        Map<String, String> texts = new HashMap<>(values.texts());
        texts.put("rank", "1");
        MoisJob job = MoisJob.plan(source.raster(), new MoisForm().settings(new Values(texts)));
        Roi roi = source.roi(values.text(Field.MASK));
        return monitor -> job.scoreRanks(roi, MoisSettings.DEFAULT_MAX_RANK, Workers.all(), monitor);
    }

    @Override
    public MoisSettings settings(Values values) {
        return MoisSettings.builder()
                .common(values.common())
                .despeckle(values.flag("despeckle"))
                .rank(values.whole("rank"))
                .outputReconstruction(values.flag("outputReconstruction"))
                .outputChange(values.flag("outputChange"))
                .outputNoise(values.flag("outputNoise"))
                .divergence(Divergence.parse(values.text("divergence")))
                .mixtureComponents(values.whole("mixtureComponents"))
                .shapeEstimator(ShapeEstimator.parse(values.text("shapeEstimator")))
                .sampleSize(values.whole("sampleSize"))
                .maxIterations(values.whole("maxIterations"))
                .tolerance(values.real("tolerance"))
                .build();
    }
}
