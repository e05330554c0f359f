package org.snapnmf.op.internal.source;

import com.bc.ceres.core.ProgressMonitor;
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
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.common.ReadOp;
import org.esa.snap.core.gpf.internal.OperatorImage;
import org.esa.snap.core.image.BandOpImage;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;

/** Bands or masks of one product, as SNAP itself reads them. */
public final class SnapBands implements Raster {

    private final Product product;
    private final List<Band> bands;
    private final List<BandInfo> infos;

    public SnapBands(Product product, List<Band> bands) {
        this.product = product;
        this.bands = bands;
        this.infos = bands.stream().map(SnapBands::describe).toList();
    }

    static BandInfo describe(Band band) {
        return new BandInfo(
                band.getName(), band.getUnit(), band.getDescription(), List.of(), band.getSampleCoding() != null);
    }

    /** The band's no-data value as a physical value, or NaN if it has none. */
    static float noData(Band band) {
        return band.isNoDataValueUsed() ? (float) band.scale(band.getNoDataValue()) : Float.NaN;
    }

    /** Whether any window can be had from memory or from a file, with nothing to compute. */
    static boolean isStored(Band band) {
        return band.hasRasterData() || knownToReader(band).isPresent();
    }

    /**
     * The band under which a file's reader knows these pixels. That may be another product's: for a product that is open
     * in SNAP Desktop, Read makes copies of the bands, and the reader fails on those.
     */
    static Optional<Band> knownToReader(Band band) {
        Band known = null;
        if (!band.isSourceImageSet()) {
            known = band.getClass() == Band.class ? band : null;
        } else if (band.getSourceImage().getImage(0) instanceof BandOpImage image) {
            known = image.getBand();
        } else if (band.getSourceImage().getImage(0) instanceof OperatorImage image
                && image.getOperatorContext().getOperator() instanceof ReadOp) {
            known = image.getTargetBand();
        }
        return Optional.ofNullable(known).filter(found -> found.getProductReader() != null);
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
            // SNAP's readers refuse a buffer that is longer than the window.
            boolean inPlace = band.getDataType() == ProductData.TYPE_FLOAT32 && out[i].length == window.size();
            ProductData raw = inPlace
                    ? ProductData.createInstance(out[i])
                    : ProductData.createInstance(band.getDataType(), window.size());
            readRaw(band, window, raw);
            toPhysical(band, raw, out[i]);
            maskInvalid(band, window, out[i]);
        }
    }

    private void readRaw(Band band, Window window, ProductData raw) {
        int x = window.x();
        int y = window.y();
        int width = window.width();
        int height = window.height();
        Optional<Band> known = knownToReader(band);
        if (band.hasRasterData()) {
            for (int row = 0; row < height; row++) {
                System.arraycopy(
                        band.getData().getElems(), (y + row) * width() + x, raw.getElems(), row * width, width);
            }
        } else if (known.isPresent()) {
            // This goes past the tile cache, which would read and keep a whole tile for each small block of the fit.
            try {
                known.get()
                        .getProductReader()
                        .readBandRasterData(known.get(), x, y, width, height, raw, ProgressMonitor.NULL);
            } catch (IOException e) {
                throw new InputException(
                        "Cannot read band " + band.getName() + " of " + product.getName() + " (" + e.getMessage()
                                + "). Check that its files are complete.",
                        e);
            }
        } else {
            RenderedImage image = band.getSourceImage();
            image.getData(new Rectangle(x, y, width, height)).getDataElements(x, y, width, height, raw.getElems());
        }
    }

    /** SNAP's own valid mask is not used for no-data: it takes all within 1e-6 of the no-data value for that. */
    private static void toPhysical(Band band, ProductData raw, float[] values) {
        int size = raw.getNumElems();
        double noData = band.isNoDataValueUsed() ? band.getNoDataValue() : Double.NaN;
        if (!band.isScalingApplied() && raw.getElems() instanceof float[] floats) {
            System.arraycopy(floats, 0, values, 0, size);
            mask((float) noData, size, values);
            return;
        }
        boolean whole = raw.isInt();
        for (int i = 0; i < size; i++) {
            double stored = raw.getElemDoubleAt(i);
            boolean missing = whole ? stored == noData : (float) stored == (float) noData;
            values[i] = missing ? Float.NaN : (float) band.scale(stored);
        }
    }

    static void mask(float noData, int size, float[] values) {
        if (!Float.isNaN(noData)) {
            for (int i = 0; i < size; i++) {
                if (values[i] == noData) {
                    values[i] = Float.NaN;
                }
            }
        }
    }

    /** Applies the band's valid-pixel expression. */
    static void maskInvalid(Band band, Window window, float[] values) {
        String expression = band.getValidPixelExpression();
        if (expression == null || expression.isBlank()) {
            return;
        }
        RenderedImage mask = band.getProduct().getMaskImage(expression, band);
        int[] valid = mask.getData(new Rectangle(window.x(), window.y(), window.width(), window.height()))
                .getSamples(window.x(), window.y(), window.width(), window.height(), 0, (int[]) null);
        for (int i = 0; i < valid.length; i++) {
            if (valid[i] == 0) {
                values[i] = Float.NaN;
            }
        }
    }

    /** Where a point of a product's grid lies, as in {@link Raster#position}. */
    public static Optional<Position> position(Product product, double x, double y) {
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
