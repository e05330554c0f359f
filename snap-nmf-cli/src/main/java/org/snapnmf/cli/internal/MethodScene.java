package org.snapnmf.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.cli.geotiff.GeoTiffWriter;
import org.snapnmf.cli.geotiff.internal.StoredFile;
import org.snapnmf.method.internal.Job;
import org.snapnmf.method.internal.Result;
import org.snapnmf.raster.Raster;
import org.snapnmf.stack.Roi;

/**
 * The steps of a call on its open inputs.
 *
 * @param <R> the method's result
 */
public interface MethodScene<R extends Result> extends AutoCloseable {

    GeoTiffRaster raster();

    Roi roi();

    /** The files behind {@link #roi()}. */
    List<StoredFile> roiFiles();

    /** Plans the method by the call's flags, but with the given model files. */
    Job<R> plan(Optional<Path> saveModelFile, Optional<Path> modelFile);

    GeoTiffWriter writer(Job<R> job);

    /** What is written of the result. It is a new {@link org.snapnmf.method.internal.Tally} if the summary needs one. */
    Raster written(R result);

    void report(Path file, R result);

    /** Prints what the run found. */
    void summarise(R result);

    @Override
    void close();
}
