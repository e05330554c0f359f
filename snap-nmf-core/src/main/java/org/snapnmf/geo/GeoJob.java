package org.snapnmf.geo;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.snapnmf.geo.internal.fit.ClassPalette;
import org.snapnmf.geo.internal.fit.Clustering;
import org.snapnmf.geo.internal.fit.Workload;
import org.snapnmf.geo.internal.patch.BandRule;
import org.snapnmf.geo.internal.patch.ChipMosaic;
import org.snapnmf.geo.internal.patch.PatchGrid;
import org.snapnmf.geo.internal.patch.PatchPositions;
import org.snapnmf.geo.internal.patch.PatchReader;
import org.snapnmf.method.internal.Job;
import org.snapnmf.method.internal.OutputBand;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.BandChoice;
import org.snapnmf.stack.Roi;
import org.snapnmf.stack.Stack;

/**
 * GeoNMF on a scene that is cut into square patches, with one class for each patch: what the operator gives with
 * {@code mapResolution=patch}. It is planned at once, and run when the result is needed.
 */
public final class GeoJob implements Job<GeoResult> {

    private final Raster source;
    private final GeoSettings settings;
    private final BandChoice choice;
    private final PatchGrid grid;
    private final Workload workload;
    private final String fewer;

    private GeoJob(Raster source, GeoSettings settings, PatchGrid grid, String fewer) {
        Stack.requireWithinLimits(source);
        this.source = source;
        this.settings = settings;
        this.grid = grid;
        choice = BandChoice.measurements(source.bands(), settings.sourceBandNames());
        this.fewer = fewer;
        workload = Workload.of(grid, choice.indices().size(), settings);
        workload.requireWithReading(grid, choice.indices().size(), 1, fewer);
    }

    /** Makes every check that needs no pixel, and refuses with an {@link InputException}. */
    public static GeoJob plan(Raster source, GeoSettings settings) {
        PatchGrid grid = new PatchGrid(source.width(), source.height(), settings.patchSize(), settings.patchSize());
        GeoJob job = new GeoJob(source, settings, grid, "Raise `patchSize`");
        grid.requireCells(settings.clusterCount());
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
        return outputs().stream().map(OutputBand::info).toList();
    }

    @Override
    public List<OutputBand> outputs() {
        return ClassPalette.outputs(settings.clusterCount(), settings.outputFactors() ? rank() : 0);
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
        Stack stack = open(workers, monitor.part(0, 0.02));
        PatchReader.Reading reading =
                read(stack, roi, cells -> grid.locate(source, cells), workers, monitor.part(0.02, 0.3));
        Clustering clustering = Clustering.of(reading.patches(), settings, rank(), workers, monitor.part(0.3, 1));
        return new GeoResult(stack, outputBands(), settings, reading, clustering);
    }

    Stack open(Workers workers, Monitor monitor) {
        workload.requireWithReading(grid, choice.indices().size(), workers.threads(), fewer);
        return Stack.open(source, choice, settings.inputScale(), true, workers, monitor);
    }

    /** The patches of the scene; {@code locate} gives the places of the cells that have data. */
    PatchReader.Reading read(
            Stack stack, Roi roi, Function<int[], PatchPositions> locate, Workers workers, Monitor monitor) {
        return PatchReader.read(stack, BandRule.of(stack), grid, settings.features(), roi, locate, workers, monitor);
    }

    int rank() {
        return workload.rank();
    }
}
