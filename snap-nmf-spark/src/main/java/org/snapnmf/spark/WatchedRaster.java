package org.snapnmf.spark;

import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.raster.internal.DerivedRaster;

/** Notes whether anything but no-data was read from a raster. */
final class WatchedRaster extends DerivedRaster {

    private volatile boolean sawData;

    WatchedRaster(Raster raster) {
        super(raster);
    }

    /** @param values {@code [band][pixel]} */
    static boolean holdsData(float[][] values, int pixels) {
        for (float[] band : values) {
            for (int i = 0; i < pixels; i++) {
                if (!Float.isNaN(band[i])) {
                    return true;
                }
            }
        }
        return false;
    }

    boolean sawData() {
        return sawData;
    }

    @Override
    public void read(Window window, int[] bands, float[][] out) {
        source.read(window, bands, out);
        if (!sawData && holdsData(out, window.size())) {
            sawData = true;
        }
    }
}
