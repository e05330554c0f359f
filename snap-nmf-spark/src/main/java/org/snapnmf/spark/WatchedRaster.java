package org.snapnmf.spark;

import java.util.List;
import java.util.Optional;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;

/** Notes whether anything but no-data was read from a raster. */
final class WatchedRaster implements Raster {

    private final Raster raster;
    private volatile boolean sawData;

    WatchedRaster(Raster raster) {
        this.raster = raster;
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
        raster.read(window, bands, out);
        if (!sawData && holdsData(out, window.size())) {
            sawData = true;
        }
    }

    @Override
    public int width() {
        return raster.width();
    }

    @Override
    public int height() {
        return raster.height();
    }

    @Override
    public List<BandInfo> bands() {
        return raster.bands();
    }

    @Override
    public Optional<Position> position(double x, double y) {
        return raster.position(x, y);
    }
}
