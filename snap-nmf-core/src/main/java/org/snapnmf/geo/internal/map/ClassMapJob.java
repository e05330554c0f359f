package org.snapnmf.geo.internal.map;

import java.util.List;
import java.util.OptionalDouble;
import org.snapnmf.geo.GeoJob;
import org.snapnmf.geo.internal.patch.PatchGrid;
import org.snapnmf.method.internal.Job;
import org.snapnmf.method.internal.OutputBand;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.Roi;
import org.snapnmf.stack.Stack;

/** GeoNMF on a scene, at either resolution, fitted or from a saved model. Immutable. */
public final class ClassMapJob implements Job<ClassMap> {

    private final Job<? extends ClassMap> job;
    private final Raster source;
    private final PatchGrid grid;

    private ClassMapJob(Job<? extends ClassMap> job, Raster source, int patchSize) {
        this.job = job;
        this.source = source;
        grid = new PatchGrid(source.width(), source.height(), patchSize, patchSize);
    }

    /** Makes every check that needs no pixel, and refuses with an {@link InputException}. */
    public static ClassMapJob plan(Raster source, ClassMapSettings settings) {
        Stack.requireWithinLimits(source);
        settings.common().requireSavable();
        if (settings.modelFile().isPresent()) {
            MapModel model = MapModelFile.read(settings.modelFile().get());
            return new ClassMapJob(
                    new SavedModelJob(source, settings, model),
                    source,
                    model.pixels().patchSize());
        }
        Job<? extends ClassMap> job = settings.mapResolution() == MapResolution.PATCH
                ? GeoJob.plan(source, settings.geo())
                : new FittingJob(source, settings);
        return new ClassMapJob(job, source, settings.geo().patchSize());
    }

    @Override
    public List<BandInfo> inputBands() {
        return job.inputBands();
    }

    @Override
    public List<OutputBand> outputs() {
        return job.outputs();
    }

    /** The number of patches of the scene, with or without data. */
    public long patchCount() {
        return grid.cells();
    }

    /** The side of a patch on the ground at the centre of the scene, or empty without a geocoding. */
    public OptionalDouble patchMetres() {
        return grid.patchMetres(source);
    }

    @Override
    public ClassMap run(Roi roi, Workers workers, Monitor monitor) {
        return job.run(roi, workers, monitor);
    }
}
