package org.snapnmf.op;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.snapnmf.op.internal.source.ProductStack;
import org.snapnmf.op.internal.source.SnapBands;
import org.snapnmf.op.internal.source.SourceBand;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;
import org.snapnmf.stack.Roi;

/** A SNAP product, or several on one grid, as the core sees it. Making one reads no pixels. */
public final class ProductRaster implements Raster {

    private final Product grid;
    private final List<String> notices = new ArrayList<>();
    private final List<SourceBand> sources;
    private final List<BandInfo> infos;

    ProductRaster(List<Product> products) {
        grid = products.get(0);
        sources = ProductStack.bands(products, notices::add);
        infos = sources.stream().map(SourceBand::info).toList();
    }

    /** All bands of the product, in its order. A multi-size product is refused. */
    public static Raster of(Product product) {
        return new ProductRaster(List.of(product));
    }

    /** The region of the product's mask of that name, or the whole scene if the name is null or blank. */
    public static Roi roi(Product product, String maskName) {
        if (maskName == null || maskName.isBlank()) {
            return Roi.none();
        }
        Band mask = product.getMaskGroup().get(maskName);
        if (mask == null) {
            String[] known = product.getMaskGroup().getNodeNames();
            throw new InputException("`roiMaskName` " + maskName + " is not a mask of " + product.getName() + ". "
                    + (known.length == 0
                            ? "It has no masks; Import-Vector adds one from a shapefile."
                            : "Give one of: " + String.join(", ", known) + "."));
        }
        return Roi.of(new SnapBands(product, List.of(mask)));
    }

    List<SourceBand> sources() {
        return sources;
    }

    /** What the user should know about how the products are read. */
    List<String> notices() {
        return notices;
    }

    @Override
    public int width() {
        return grid.getSceneRasterWidth();
    }

    @Override
    public int height() {
        return grid.getSceneRasterHeight();
    }

    @Override
    public List<BandInfo> bands() {
        return infos;
    }

    /** Bands that come the same way are read together, since a file or an operator may give them together. */
    @Override
    public void read(Window window, int[] wanted, float[][] out) {
        List<SourceBand> bands = Arrays.stream(wanted).mapToObj(sources::get).toList();
        for (Raster way : bands.stream().map(SourceBand::raster).distinct().toList()) {
            int[] places = IntStream.range(0, wanted.length)
                    .filter(i -> bands.get(i).raster() == way)
                    .toArray();
            way.read(
                    window,
                    Arrays.stream(places).map(i -> bands.get(i).index()).toArray(),
                    Arrays.stream(places).mapToObj(i -> out[i]).toArray(float[][]::new));
        }
    }

    @Override
    public Optional<Position> position(double x, double y) {
        return SnapBands.position(grid, x, y);
    }
}
