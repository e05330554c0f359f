package org.snapnmf.geo;

import java.util.Arrays;
import java.util.List;
import org.snapnmf.geo.internal.fit.Clustering;
import org.snapnmf.geo.internal.fit.KMeans;
import org.snapnmf.geo.internal.patch.FeatureTable;
import org.snapnmf.geo.internal.patch.PatchPositions;
import org.snapnmf.geo.internal.patch.PatchReader;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.Roi;
import org.snapnmf.stack.Stack;

/**
 * GeoNMF's own features and k-means, with nothing in between, for the methods that it is compared with. The class lies
 * in the core's package so that the core need not make these steps public. It is not shipped.
 */
public final class GeoBaselines {

    private final GeoJob job;
    private final GeoSettings settings;
    private final Workers workers;
    private final Stack stack;
    private final PatchReader.Reading reading;
    private final float[][] features;

    public GeoBaselines(Raster scene, GeoSettings settings, Workers workers) {
        this.settings = settings;
        this.workers = workers;
        job = GeoJob.plan(scene, settings);
        stack = job.open(workers, Monitor.NONE);
        reading = job.read(
                stack, Roi.none(), cells -> PatchPositions.unknown(cells.length, false), workers, Monitor.NONE);
        features = FeatureTable.of(reading.patches(), settings, job.rank(), workers)
                .columns();
    }

    /** The matrix that GeoNMF factorises, as {@code [feature][patch]}. */
    public float[][] features() {
        return features;
    }

    public int rank() {
        return job.rank();
    }

    /** The class map that k-means makes of {@code points[dimension][patch]}. */
    public Raster kMeans(float[][] points, long seed) {
        float[] weights = new float[points[0].length];
        Arrays.fill(weights, 1);
        float[][] centres = KMeans.fit(points, weights, settings.clusterCount(), seed, workers, Monitor.NONE);
        Clustering labelsAlone =
                new Clustering(KMeans.assign(points, centres, workers), new float[0][], List.of(), null, List.of());
        return new GeoResult(stack, job.outputBands().subList(0, 1), settings, reading, labelsAlone);
    }
}
