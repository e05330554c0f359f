package org.snapnmf.op.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.esa.snap.core.datamodel.Product;
import org.snapnmf.op.internal.Method;
import org.snapnmf.op.internal.metadata.RadarMetadata;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.raster.internal.DerivedRaster;
import org.snapnmf.stack.BandName;

/**
 * CreateStack ends every band's name in {@code _01Jan2000} if the products have no time, as GeoTIFF files do not. The
 * stack's metadata still has the products' names. Those take the place of that date, and bring their polarisation too.
 */
public final class LostDates extends DerivedRaster {

    private static final String NO_DATE = "_01Jan2000";

    private final List<BandInfo> bands;

    private LostDates(Raster source, List<BandInfo> bands) {
        super(source);
        this.bands = bands;
    }

    /**
     * The stack with its dates, or unchanged unless each of those bands gets one. Only MoIS-Change needs this. The other
     * methods write the source's band names to their results and match models by them, so their names must stay.
     */
    public static Raster restore(Method method, Product product, Raster stack) {
        if (method != Method.CHANGE) {
            return stack;
        }
        List<BandInfo> bands = new ArrayList<>();
        for (BandInfo band : stack.bands()) {
            Optional<BandInfo> dated = band.name().contains(NO_DATE) ? dated(product, band) : Optional.of(band);
            if (dated.isEmpty()) {
                return stack;
            }
            bands.add(dated.get());
        }
        return new LostDates(stack, List.copyOf(bands));
    }

    private static Optional<BandInfo> dated(Product product, BandInfo band) {
        List<String> aliases = new ArrayList<>(band.aliases());
        aliases.add(band.name());
        return RadarMetadata.productInStack(product, band.name())
                .filter(origin -> BandName.parse(origin).date().isPresent())
                .map(origin -> band.name().replace(NO_DATE, "_" + origin))
                .map(name -> new BandInfo(name, band.unit(), band.description(), aliases, band.coded()));
    }

    @Override
    public List<BandInfo> bands() {
        return bands;
    }

    @Override
    public void read(Window window, int[] wanted, float[][] out) {
        source.read(window, wanted, out);
    }
}
