package org.snapnmf.raster.internal;

import java.util.List;
import java.util.Optional;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;

/** A raster on the grid of another. It has that one's bands too, unless it names its own. */
public abstract class DerivedRaster implements Raster {

    protected final Raster source;

    protected DerivedRaster(Raster source) {
        this.source = source;
    }

    @Override
    public final int width() {
        return source.width();
    }

    @Override
    public final int height() {
        return source.height();
    }

    @Override
    public List<BandInfo> bands() {
        return source.bands();
    }

    @Override
    public final Optional<Position> position(double x, double y) {
        return source.position(x, y);
    }
}
