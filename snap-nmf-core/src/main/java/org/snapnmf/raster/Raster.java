package org.snapnmf.raster;

import java.util.List;
import java.util.Optional;

/**
 * Bands on one pixel grid, read by window. Sources (a SNAP product, GeoTIFF files) and results are both rasters, so
 * that one method's result can be written anywhere or feed the other method.
 */
public interface Raster {

    int width();

    int height();

    List<BandInfo> bands();

    /**
     * Reads physical values, with scale and offset applied and no-data as NaN. Several threads may call this at once.
     *
     * @param window lies inside the raster
     * @param bands indices into {@link #bands()}
     * @param out owned by the caller; {@code out[i]} receives {@code bands[i]} row by row in its first
     *     {@code window.size()} elements
     */
    void read(Window window, int[] bands, float[][] out);

    /**
     * Where a point of the grid lies, or empty without a geocoding. (0, 0) is the upper left corner of the first pixel
     * and (0.5, 0.5) its centre.
     */
    default Optional<Position> position(double x, double y) {
        return Optional.empty();
    }

    /** Reads one band into a new array. */
    default float[] read(Window window, int band) {
        float[][] out = new float[1][window.size()];
        read(window, new int[] {band}, out);
        return out[0];
    }

    default Window bounds() {
        return new Window(0, 0, width(), height());
    }
}
