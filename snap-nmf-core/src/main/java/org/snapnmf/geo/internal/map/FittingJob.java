package org.snapnmf.geo.internal.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.geo.internal.fit.ClassExchange;
import org.snapnmf.geo.internal.fit.ClassPalette;
import org.snapnmf.geo.internal.fit.PatchClasses;
import org.snapnmf.geo.internal.fit.Workload;
import org.snapnmf.geo.internal.patch.BandRule;
import org.snapnmf.geo.internal.patch.PatchGrid;
import org.snapnmf.geo.internal.patch.PatchReader;
import org.snapnmf.geo.internal.patch.Patches;
import org.snapnmf.geo.internal.pixel.PixelModel;
import org.snapnmf.geo.internal.pixel.Training;
import org.snapnmf.method.internal.Job;
import org.snapnmf.method.internal.OutputBand;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.BandChoice;
import org.snapnmf.stack.Roi;
import org.snapnmf.stack.Stack;

/** Finds the classes on the patches of a sample, and learns from their pixels a model for the whole scene. */
final class FittingJob implements Job<ClassMap> {

    private static final String FEWER = "Choose fewer bands with `sourceBandNames`";

    private final Raster source;
    private final ClassMapSettings settings;
    private final GeoSettings geo;
    private final BandChoice choice;
    private final PatchGrid grid;

    /** That of the sample. */
    private final Workload workload;

    FittingJob(Raster source, ClassMapSettings settings) {
        this.source = source;
        this.settings = settings;
        geo = settings.geo();
        choice = BandChoice.measurements(source.bands(), geo.sourceBandNames());
        grid = new PatchGrid(source.width(), source.height(), geo.patchSize(), geo.patchSize());
        long features = Workload.of(grid, choice.indices().size(), geo).features();
        workload = new Workload(SceneSample.patches(grid, features, geo.clusterCount()), features, geo);
        workload.requireWithReading(grid, choice.indices().size(), 1, FEWER);
        grid.requireCells(geo.clusterCount());
    }

    @Override
    public List<BandInfo> inputBands() {
        return choice.of(source.bands());
    }

    @Override
    public List<OutputBand> outputs() {
        return ClassPalette.outputs(geo.clusterCount(), geo.outputFactors() ? workload.rank() : 0);
    }

    @Override
    public ClassMap run(Roi roi, Workers workers, Monitor monitor) {
        Stack stack = Stack.open(source, choice, geo.inputScale(), true, workers, monitor.part(0, 0.03));
        List<String> notices = new ArrayList<>(stack.notices());
        boolean counted = PixelMap.isCountedWhole(stack);
        double fitted = counted ? 0.6 : 1;
        MapModel model = fit(stack, roi, notices, workers, monitor.part(0.03, fitted));
        TiledMap map = TiledMap.of(model, stack, geo.outputFactors());
        if (counted) {
            long[] sizes = map.count(workers, monitor.part(fitted, 1)).pixels(1);
            model = model.numberedBy(Arrays.stream(model.numbers())
                    .mapToLong(number -> sizes[number])
                    .toArray());
            map = map.renumbered(model.numbers());
            long found = Arrays.stream(sizes).filter(size -> size > 0).count();
            if (found < sizes.length) {
                notices.add(
                        "Only " + found + " of the " + sizes.length
                                + " classes have pixels. The others were patches that mix two covers, or that differ by chance. Lower `clusterCount`.");
            }
        }
        if (settings.saveModelFile().isPresent()) {
            MapModelFile.write(model, settings.saveModelFile().get());
        }
        return new PixelMap(stack, model, map, notices, workers);
    }

    /** The classes are numbered by their patches in the sample. */
    private MapModel fit(Stack stack, Roi roi, List<String> notices, Workers workers, Monitor monitor) {
        List<BandRule> rules = BandRule.of(stack);
        SceneSample sample = SceneSample.draw(
                stack, rules, grid, workload.patches(), roi, geo.randomSeed(), workers, monitor.part(0, 0.05));
        workload.requireWithReading(sample.grid(), rules.size(), workers.threads(), FEWER);
        Raster values = sample.values();
        Roi sampledRoi = sample.of(roi);
        PatchReader.Reading reading = PatchReader.read(
                values,
                rules,
                sample.grid(),
                geo.features(),
                sampledRoi,
                sample::locate,
                workers,
                monitor.part(0.05, 0.25));
        PatchClasses patches =
                PatchClasses.of(reading.patches(), geo, workload.rank(), workers, monitor.part(0.25, 0.6));
        notices.addAll(patches.notices());
        int[] labels = ClassExchange.repair(patches, reading, geo, workers, monitor.part(0.6, 0.65));
        long[] sizes = new long[geo.clusterCount()];
        for (int patch : reading.patches().learning()) {
            sizes[labels[patch]] += reading.patches().pixels()[patch];
        }
        int found = (int) Arrays.stream(sizes).filter(size -> size > 0).count();
        if (found < sizes.length) {
            throw Patches.tooFew(found);
        }
        PixelModel pixels = new Training(values, reading, labels)
                .fit(rules, sampledRoi, patches, geo.randomSeed(), workers, monitor.part(0.65, 1));
        return new MapModel(reading.patches().bands(), pixels, new int[0], patches.diagnostics()).numberedBy(sizes);
    }
}
