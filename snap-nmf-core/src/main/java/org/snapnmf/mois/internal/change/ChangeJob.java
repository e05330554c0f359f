package org.snapnmf.mois.internal.change;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.method.internal.Job;
import org.snapnmf.method.internal.OutputBand;
import org.snapnmf.mois.internal.change.fit.ChangeFit;
import org.snapnmf.mois.internal.change.scan.Runs;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.Limits;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.BandChoice;
import org.snapnmf.stack.Roi;
import org.snapnmf.stack.Stack;

/** MoIS-Change on one source with one set of settings: planned at once, run when asked, and as often. Immutable. */
public final class ChangeJob implements Job<ChangeResult> {

    /** If more of the sample changes, the user is told what else that can mean. */
    private static final double WIDESPREAD = 0.25;

    private final Raster source;
    private final ChangeSettings settings;
    private final CommonSettings common;
    private final ChangeModel saved;
    private final BandChoice choice;
    private final Timeline timeline;

    private ChangeJob(Raster source, ChangeSettings settings) {
        Stack.requireWithinLimits(source);
        this.source = source;
        this.settings = settings;
        common = settings.common();
        saved = common.modelFile().map(ChangeModelFile::read).orElse(null);
        choice = saved == null
                ? BandChoice.backscatter(source.bands(), common.sourceBandNames())
                : BandChoice.matching(source.bands(), common.sourceBandNames(), saved.bands());
        timeline = saved == null ? Timeline.of(inputBands()) : new Timeline(saved.dates(), saved.tracks(), List.of());
    }

    /**
     * Chooses the bands and makes every check that needs no pixel.
     *
     * @throws org.snapnmf.run.InputException if the run cannot succeed
     */
    public static ChangeJob plan(Raster source, ChangeSettings settings) {
        ChangeJob job = new ChangeJob(source, settings);
        if (job.saved == null) {
            int bands = job.inputBands().size();
            Limits.requireMemory(
                    ChangeFit.bytes(bands, settings.baseline() == Baseline.SEASON),
                    "Fitting on " + bands + " bands",
                    "Choose fewer with `sourceBandNames`");
        }
        job.common.requireSavable();
        return job;
    }

    @Override
    public List<BandInfo> inputBands() {
        return choice.of(source.bands());
    }

    @Override
    public List<OutputBand> outputs() {
        return Arrays.stream(ChangeBand.values())
                .map(band -> band.output(timeline.dates()))
                .toList();
    }

    /** The ROI says where no change is learned. All of the scene is then tested. */
    @Override
    public ChangeResult run(Roi roi, Workers workers, Monitor monitor) {
        Stack stack = Stack.open(source, choice, common.inputScale(), false, workers, monitor.part(0, 0.05));
        List<String> notices = new ArrayList<>(stack.notices());
        notices.addAll(timeline.notices());
        ChangeModel model = saved == null ? fit(stack, roi, notices, workers, monitor.part(0.05, 1)) : saved;
        if (saved != null && !roi.isWhole()) {
            notices.add("`roiMaskName` is not used: it says where a model is fitted, and `modelFile` gives one.");
        }
        if (saved != null && settings.baseline() == Baseline.SEASON && saved.baseline() == Baseline.PAST) {
            notices.add("`baseline` is not used: the model of `modelFile` was fitted with the baseline past.");
        }
        monitor.step("Fitting", 1);
        common.saveModelFile().ifPresent(file -> ChangeModelFile.write(model, file));
        return new ChangeResult(stack, model, settings.falseAlarmRate(), notices);
    }

    private ChangeModel fit(Stack stack, Roi roi, List<String> notices, Workers workers, Monitor monitor) {
        boolean seasons = settings.baseline() == Baseline.SEASON;
        ChangeFit.Outcome fit = new ChangeFit(
                        stack, roi, new Runs(timeline.dates().size()), common.randomSeed(), workers)
                .run(timeline.tracks(), seasons, monitor);
        ChangeModel model = new ChangeModel(
                settings.baseline(),
                inputBands().stream().map(BandInfo::name).toList(),
                timeline.dates(),
                fit.tracks(),
                fit.noise(),
                fit.significance(),
                fit.stretch());
        notices.addAll(fit.notices());
        if (seasons && model.highestRank() == 1) {
            notices.add("No seasons were found, so the result is that of `baseline` past. Seasons need four dates or"
                    + " more, and land covers that follow different courses.");
        }
        if (fit.changedShare() > WIDESPREAD) {
            notices.add("About " + Math.round(100 * fit.changedShare()) + "% of the sampled pixels have changed. "
                    + (seasons ? "" : "If that is the season, set `baseline` to season. ")
                    + "If most of the scene has changed, give `roiMaskName` a part that has not.");
        }
        return model;
    }
}
