package org.snapnmf.geo.internal.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.geo.internal.fit.ClassPalette;
import org.snapnmf.geo.internal.patch.BandRule;
import org.snapnmf.geo.internal.pixel.BandRange;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.method.internal.Job;
import org.snapnmf.method.internal.OutputBand;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Wording;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.BandChoice;
import org.snapnmf.stack.BlockSpread;
import org.snapnmf.stack.InputScale;
import org.snapnmf.stack.Roi;
import org.snapnmf.stack.Stack;

/** Applies a saved model. The model says which bands are radar, since a small part of a scene may not show it. */
final class SavedModelJob implements Job<ClassMap> {

    /** Blocks on which the scene's values are compared with the model's. */
    private static final int CHECKED_BLOCKS = 4;

    private final Raster source;
    private final ClassMapSettings settings;
    private final MapModel model;
    private final BandChoice choice;

    SavedModelJob(Raster source, ClassMapSettings settings, MapModel model) {
        this.source = source;
        this.settings = settings;
        this.model = model;
        if (settings.geo().inputScale() == InputScale.LINEAR
                && model.pixels().inputs().despeckler().isPresent()) {
            throw new InputException(
                    "`inputScale` is linear, but `modelFile` was fitted on radar bands. Leave `inputScale` out, or fit a new model.");
        }
        choice = BandChoice.matching(source.bands(), settings.geo().sourceBandNames(), model.bands());
    }

    @Override
    public List<BandInfo> inputBands() {
        return choice.of(source.bands());
    }

    @Override
    public List<OutputBand> outputs() {
        return ClassPalette.outputs(
                model.numbers().length,
                settings.geo().outputFactors() ? model.pixels().factors().rank() : 0);
    }

    @Override
    public ClassMap run(Roi roi, Workers workers, Monitor monitor) {
        List<BandRule> rules = model.rules();
        InputScale given = settings.geo().inputScale();
        boolean allPlain = rules.stream().allMatch(BandRule.PLAIN::equals);
        InputScale scale = given == InputScale.AUTO && allPlain ? InputScale.LINEAR : given;
        Stack stack = Stack.open(source, choice, scale, rules.contains(BandRule.PLAIN), workers, monitor.part(0, 0.5));
        for (int b = 0; b < rules.size(); b++) {
            InputScale found = stack.scales().get(b);
            if (rules.get(b) == BandRule.PLAIN && (found == InputScale.DB || found == InputScale.AMPLITUDE)) {
                throw new InputException("Band " + stack.bands().get(b).name() + " is read as radar " + found.id()
                        + ", but `modelFile` took its values as they are. Leave `inputScale` out, or fit a new model.");
            }
        }
        List<String> notices = new ArrayList<>(stack.notices());
        if (!roi.isWhole()) {
            notices.add("`roiMaskName` is not used, since `modelFile` is applied and nothing is learned.");
        }
        List<String> unlike = unlikeBands(stack, workers, monitor.part(0.5, 1));
        if (!unlike.isEmpty()) {
            notices.add(
                    "Most values lie far outside those that `modelFile` was fitted on, so the classes may be wrong, in: "
                            + Wording.list(unlike) + ". Check the calibration and `inputScale`, or fit a new model.");
        }
        settings.saveModelFile().ifPresent(file -> MapModelFile.write(model, file));
        return new PixelMap(
                stack, model, TiledMap.of(model, stack, settings.geo().outputFactors()), notices, workers);
    }

    private List<String> unlikeBands(Stack stack, Workers workers, Monitor monitor) {
        List<Window> blocks = new BlockSpread(stack.bounds(), 0).next(CHECKED_BLOCKS);
        List<BandRange> ranges = model.pixels().inputs().bands();
        boolean[] unlike = new boolean[ranges.size()];
        workers.forEach(unlike.length, b -> {
            monitor.step("Comparing with the model", (double) b / unlike.length);
            unlike[b] = ranges.get(b)
                    .excludesMost(blocks.stream().flatMapToDouble(block -> Columns.stream(stack.read(block, b))));
        });
        return IntStream.range(0, unlike.length)
                .filter(b -> unlike[b])
                .mapToObj(b -> stack.bands().get(b).name())
                .toList();
    }
}
