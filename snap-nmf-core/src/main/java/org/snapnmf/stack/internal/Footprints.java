package org.snapnmf.stack.internal;

import org.snapnmf.raster.Window;

/** A raster that knows, without reading, where a band cannot have data. */
@FunctionalInterface
public interface Footprints {

    /** False only if the band is no-data in all of the window. */
    boolean reaches(int band, Window window);
}
