package org.snapnmf.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.snapnmf.geo.internal.fit.ClassPalette;
import org.snapnmf.geo.internal.fit.Clustering;
import org.snapnmf.geo.internal.fit.Workload;
import org.snapnmf.geo.internal.patch.ChipMosaic;
import org.snapnmf.geo.internal.patch.PatchGrid;
import org.snapnmf.geo.internal.patch.PatchPositions;
import org.snapnmf.geo.internal.patch.PatchReader;
import org.snapnmf.method.internal.Job;
import org.snapnmf.method.internal.Label;
import org.snapnmf.method.internal.OutputBand;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.internal.OutputNames;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.BandChoice;
import org.snapnmf.stack.Roi;
import org.snapnmf.stack.Stack;

/** GeoNMF on a scene that is cut into square patches: planned at once, and run when the result is needed. */
public final class GeoJob implements Job<GeoResult> {

    private final Raster source;
    private final GeoSettings settings;
    private final BandChoice choice;
    private final PatchGrid grid;
    private final int rank;

    private GeoJob(Raster source, GeoSettings settings, PatchGrid grid, String fewer) {
        Stack.requireWithinLimits(source);
        this.source = source;
        this.settings = settings;
        this.grid = grid;
        choice = BandChoice.measurements(source.bands(), settings.sourceBandNames());
        long bands = choice.indices().size();
        int pixels = grid.patchWidth() * grid.patchHeight();
        Workload workload =
                new Workload(grid.cells(), bands * PatchReader.featuresPerBand(settings.features(), pixels), settings);
        double tiles = 8.0
                * Math.max(PatchReader.TILE_VALUES, bands * pixels)
                * Workers.all().threads();
        workload.require(tiles + grid.cells() * (pixels / 8.0), fewer);
        rank = workload.rank();
    }

    /** Makes every check that needs no pixel, and refuses with an {@link InputException}. */
    public static GeoJob plan(Raster source, GeoSettings settings) {
        PatchGrid grid = new PatchGrid(source.width(), source.height(), settings.patchSize(), settings.patchSize());
        GeoJob job = new GeoJob(source, settings, grid, "Raise `patchSize`");
        if (grid.cells() < settings.clusterCount()) {
            throw new InputException("The scene has only " + grid.cells() + " patches of "
                    + settings.patchSize() + " x " + settings.patchSize() + " pixels, too few for "
                    + settings.clusterCount() + " clusters. Lower `patchSize` or `clusterCount`.");
        }
        return job;
    }

    /** A job whose cells are chips. */
    static GeoJob planChips(ChipMosaic chips, GeoSettings settings) {
        return new GeoJob(chips, settings, chips.grid(), "Give fewer chips");
    }

    @Override
    public List<BandInfo> inputBands() {
        return choice.of(source.bands());
    }

    /** {@code class_indices}, and then the factors if they are asked for. */
    public List<BandInfo> outputBands() {
        List<BandInfo> bands = new ArrayList<>();
        bands.add(new BandInfo(OutputNames.CLASS_INDICES, "", "GeoNMF class, from 0 by falling size", List.of(), true));
        for (int r = 1; settings.outputFactors() && r <= rank; r++) {
            bands.add(BandInfo.of(OutputNames.factor(r - 1), "", "GeoNMF factor " + r + " of the pixel's patch"));
        }
        return List.copyOf(bands);
    }

    @Override
    public List<OutputBand> outputs() {
        List<Label> labels = new ArrayList<>();
        classes().forEach(style -> labels.add(Label.opaque(labels.size(), style.name(), style.rgb())));
        return outputBands().stream()
                .map(band -> OutputBand.coded(band, band.coded() ? labels : List.of()))
                .toList();
    }

    /** The name and colour of each value of {@code class_indices}. */
    public List<ClassStyle> classes() {
        return ClassPalette.first(settings.clusterCount());
    }

    /** The number of patches, with or without data. */
    public int patchCount() {
        return (int) grid.cells();
    }

    /** The side of a patch on the ground at the centre of the scene, or empty without a geocoding. */
    public OptionalDouble patchMetres() {
        return grid.patchMetres(source);
    }

    /** Reads the scene once, learns on the patches that touch the ROI, and classifies all. Repeatable. */
    @Override
    public GeoResult run(Roi roi, Workers workers, Monitor monitor) {
        PatchReader.Reading reading = read(roi, cells -> grid.locate(source, cells), workers, monitor.part(0, 0.3));
        Clustering clustering = Clustering.of(reading.patches(), settings, rank, workers, monitor.part(0.3, 1));
        return new GeoResult(outputBands(), settings, reading, clustering);
    }

    /** The patches of the scene; {@code locate} gives the places of the cells that have data. */
    PatchReader.Reading read(Roi roi, Function<int[], PatchPositions> locate, Workers workers, Monitor monitor) {
        Stack stack = Stack.open(source, choice, settings.inputScale(), true, workers, monitor.part(0, 0.05));
        return PatchReader.read(stack, grid, settings.features(), roi, locate, workers, monitor.part(0.05, 1));
    }

    int rank() {
        return rank;
    }
}
