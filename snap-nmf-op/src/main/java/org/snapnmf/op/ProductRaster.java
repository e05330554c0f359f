package org.snapnmf.op;

import java.awt.Rectangle;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.GeoCoding;
import org.esa.snap.core.datamodel.GeoPos;
import org.esa.snap.core.datamodel.PixelPos;
import org.esa.snap.core.datamodel.Product;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;
import org.snapnmf.stack.Roi;

/** A SNAP product as the core sees it. Making one reads no pixels. */
public final class ProductRaster implements Raster {

    private final Product product;
    private final List<Band> bands;
    private final List<BandInfo> infos;

    private ProductRaster(Product product, List<Band> bands) {
        if (product.isMultiSize()) {
            throw new InputException("The bands of " + product.getName()
                    + " differ in size. Bring them to one size with the Resample operator first.");
        }
        this.product = product;
        this.bands = bands;
        this.infos = bands.stream().map(ProductRaster::describe).toList();
    }

    /** All bands of the product, in its order. A multi-size product is refused. */
    public static Raster of(Product product) {
        return new ProductRaster(product, List.of(product.getBands()));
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
        return Roi.of(new ProductRaster(product, List.of(mask)));
    }

    private static BandInfo describe(Band band) {
        return new BandInfo(
                band.getName(), band.getUnit(), band.getDescription(), List.of(), band.getSampleCoding() != null);
    }

    /** The value that {@link Band#readPixels} gives for the band's no-data value, or NaN if it has none. */
    static float noData(Band band) {
        return band.isNoDataValueUsed() ? (float) band.scale((float) band.getNoDataValue()) : Float.NaN;
    }

    @Override
    public int width() {
        return product.getSceneRasterWidth();
    }

    @Override
    public int height() {
        return product.getSceneRasterHeight();
    }

    @Override
    public List<BandInfo> bands() {
        return infos;
    }

    @Override
    public void read(Window window, int[] wanted, float[][] out) {
        for (int i = 0; i < wanted.length; i++) {
            Band band = bands.get(wanted[i]);
            readPixels(band, window, out[i]);
            maskNoData(band, window, out[i]);
            maskInvalid(band, window, out[i]);
        }
    }

    private void readPixels(Band band, Window window, float[] values) {
        try {
            // Once a band has its image, readPixels goes straight to a file's reader and past the tile cache.
            band.getSourceImage();
            band.readPixels(window.x(), window.y(), window.width(), window.height(), values);
        } catch (IOException e) {
            throw new InputException(
                    "Cannot read band " + band.getName() + " of " + product.getName() + " (" + e.getMessage()
                            + "). Check that its files are complete.",
                    e);
        }
    }

    /** SNAP's own valid mask is not used for this: it takes all within 1e-6 of the no-data value for no-data. */
    private static void maskNoData(Band band, Window window, float[] values) {
        float noData = noData(band);
        if (!Float.isNaN(noData)) {
            int size = window.size();
            for (int i = 0; i < size; i++) {
                if (values[i] == noData) {
                    values[i] = Float.NaN;
                }
            }
        }
    }

    private void maskInvalid(Band band, Window window, float[] values) {
        String expression = band.getValidPixelExpression();
        if (expression == null || expression.isBlank()) {
            return;
        }
        RenderedImage mask = product.getMaskImage(expression, band);
        int[] valid = mask.getData(new Rectangle(window.x(), window.y(), window.width(), window.height()))
                .getSamples(window.x(), window.y(), window.width(), window.height(), 0, (int[]) null);
        for (int i = 0; i < valid.length; i++) {
            if (valid[i] == 0) {
                values[i] = Float.NaN;
            }
        }
    }

    @Override
    public Optional<Position> position(double x, double y) {
        GeoCoding coding = product.getSceneGeoCoding();
        if (coding == null || !coding.canGetGeoPos()) {
            return Optional.empty();
        }
        GeoPos position = coding.getGeoPos(new PixelPos(x, y), null);
        return position.isValid()
                ? Optional.of(Position.ofDegrees(position.getLat(), position.getLon()))
                : Optional.empty();
    }
}
