package org.snapnmf.method.internal;

import java.util.List;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.Roi;

/**
 * A method planned on one source. Planning is instant: it reads no pixel, and makes every check that needs none.
 *
 * @param <R> the method's result
 */
public interface Job<R extends Result> {

    /** The bands that take part. */
    List<BandInfo> inputBands();

    /** The bands of the result, in their order. */
    List<OutputBand> outputs();

    /**
     * Fits the model or takes the saved one, and saves it if that was asked for. A run with the saved model gives the
     * same bits as the run that saved it.
     */
    R run(Roi roi, Workers workers, Monitor monitor);
}
