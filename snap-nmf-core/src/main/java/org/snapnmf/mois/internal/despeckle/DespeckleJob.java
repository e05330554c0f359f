package org.snapnmf.mois.internal.despeckle;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.method.internal.Job;
import org.snapnmf.method.internal.ModelJson;
import org.snapnmf.method.internal.OutputBand;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.run.internal.Numbers;
import org.snapnmf.stack.BandChoice;
import org.snapnmf.stack.Roi;
import org.snapnmf.stack.Stack;

/** MoIS-Despeckle on one source with one set of settings. Immutable. */
public final class DespeckleJob implements Job<DespeckleResult> {

    private static final String METHOD = "MoIS-Despeckle";
    private static final int FORMAT_VERSION = 1;

    /** More looks than any unfiltered product has. */
    private static final double SUSPECT_LOOKS = 200;

    private final Raster source;
    private final DespeckleSettings settings;
    private final BandChoice choice;

    /** Null if the model is to be fitted. */
    private final DespeckleModel saved;

    private DespeckleJob(Raster source, DespeckleSettings settings, BandChoice choice, DespeckleModel saved) {
        this.source = source;
        this.settings = settings;
        this.choice = choice;
        this.saved = saved;
    }

    /**
     * Chooses the bands and makes every check that needs no pixel.
     *
     * @throws InputException if the run cannot succeed
     */
    public static DespeckleJob plan(Raster source, DespeckleSettings settings) {
        CommonSettings common = settings.common();
        common.requireRadarScale();
        common.requireSavable();
        Stack.requireWithinLimits(source);
        if (common.modelFile().isEmpty()) {
            return new DespeckleJob(
                    source, settings, BandChoice.backscatter(source.bands(), common.sourceBandNames()), null);
        }
        ModelJson file = ModelJson.read(common.modelFile().get(), METHOD, FORMAT_VERSION);
        List<String> names = file.bands(1);
        return new DespeckleJob(
                source,
                settings,
                BandChoice.matching(source.bands(), common.sourceBandNames(), names),
                adjusted(DespeckleModel.fromJson(file, file.get("despeckle"), names.size()), settings));
    }

    /** A saved model keeps its strength and its rule for targets, unless the settings differ from their defaults. */
    private static DespeckleModel adjusted(DespeckleModel model, DespeckleSettings settings) {
        if (settings.looks().orElse(model.looks()) != model.looks()) {
            throw new InputException(
                    "`looks` is " + settings.looks().getAsDouble() + ", but `modelFile` was fitted with "
                            + Numbers.significant(model.looks(), 3) + ". Give only one of them.");
        }
        return new DespeckleModel(
                model.groups(),
                settings.strength() == DespeckleSettings.DEFAULT_STRENGTH ? model.strength() : settings.strength(),
                model.keepTargets() && settings.keepTargets(),
                model.looksGiven());
    }

    @Override
    public List<BandInfo> inputBands() {
        return choice.of(source.bands());
    }

    @Override
    public List<OutputBand> outputs() {
        return choice.indices().stream()
                .map(index -> OutputBand.standingIn(source.bands().get(index), index))
                .toList();
    }

    @Override
    public DespeckleResult run(Roi roi, Workers workers, Monitor monitor) {
        Stack stack = Stack.open(source, choice, settings.common().inputScale(), false, workers, monitor.part(0, 0.1));
        DespeckleModel model =
                saved == null ? DespeckleModel.fit(stack, roi, settings, workers, monitor.part(0.1, 1)) : saved;
        List<String> notices = new ArrayList<>(stack.notices());
        if (saved != null && !roi.isWhole()) {
            notices.add("The ROI (`roiMaskName`) has no effect, since `modelFile` replaces the fit.");
        }
        if (!model.looksGiven() && model.looks() > SUSPECT_LOOKS) {
            notices.add("The bands have almost no speckle, so the filter changes little. If they are filtered already,"
                    + " give the unfiltered ones. Otherwise check `inputScale`, or set `looks`.");
        }
        monitor.step("Measuring the speckle", 1);
        settings.common().saveModelFile().ifPresent(file -> save(model, file));
        return new DespeckleResult(stack, model, notices);
    }

    private void save(DespeckleModel model, Path file) {
        JsonObject root = ModelJson.start(METHOD, FORMAT_VERSION);
        root.add(
                "bands",
                ModelJson.array(inputBands().stream().map(BandInfo::name).toArray()));
        root.add("despeckle", model.toJson());
        ModelJson.write(root, file);
    }
}
