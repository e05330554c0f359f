package org.snapnmf.cli.geotiff;

import java.util.List;
import java.util.Optional;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;

/** A window of a raster, as a raster of its own. */
record CroppedRaster(Raster whole, Window part) implements Raster {

    CroppedRaster {
        if (part.x() < 0
                || part.y() < 0
                || part.width() > whole.width() - part.x()
                || part.height() > whole.height() - part.y()) {
            throw new IllegalArgumentException(part + " reaches outside " + whole.bounds());
        }
    }

    @Override
    public int width() {
        return part.width();
    }

    @Override
    public int height() {
        return part.height();
    }

    @Override
    public List<BandInfo> bands() {
        return whole.bands();
    }

    @Override
    public void read(Window window, int[] bands, float[][] out) {
        whole.read(
                new Window(part.x() + window.x(), part.y() + window.y(), window.width(), window.height()), bands, out);
    }

    @Override
    public Optional<Position> position(double x, double y) {
        return whole.position(part.x() + x, part.y() + y);
    }
}
