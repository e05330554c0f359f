package org.snapnmf.method.internal;

import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;

/** A result that sums over its pixels as they are read. Sums over parts of a scene add up, wherever they were made. */
public interface Tally extends Raster {

    /** The totals so far, in a layout that depends on the result alone. */
    double[] sums();

    /** Adds the {@link #sums()} of a tally of the same result over other pixels. */
    void add(double[] sums);

    /** Counts a window that is known to have no data. */
    void skip(Window window);
}
