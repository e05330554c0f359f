package org.snapnmf.op;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.ColorPaletteDef;
import org.esa.snap.core.datamodel.ImageInfo;
import org.esa.snap.core.datamodel.IndexCoding;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.Tile;
import org.esa.snap.core.util.ProductUtils;
import org.snapnmf.geo.ClassStyle;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;

/** An operator's target product. Its bands are added in the order of the bands of the core's result. */
final class Target {

    /** As in SNAP's own cluster analysis. The core allows no more classes than this. */
    private static final int NO_CLASS = 255;

    private final Product source;
    private final Product product;
    private final List<Band> bands = new ArrayList<>();

    Target(Product source, String suffix) {
        this.source = source;
        product = new Product(
                source.getName() + suffix,
                source.getProductType(),
                source.getSceneRasterWidth(),
                source.getSceneRasterHeight());
    }

    Product product() {
        return product;
    }

    /** The size of all the source's bands as floats. */
    double sourceBytes() {
        return (double) Float.BYTES
                * source.getBands().length
                * source.getSceneRasterWidth()
                * source.getSceneRasterHeight();
    }

    void addValues(BandInfo info) {
        add(info, ProductData.TYPE_FLOAT32, Float.NaN);
    }

    /** Adds a band that stands in for a source band. Many of SNAP's SAR tools do not take NaN for no-data. */
    void addValuesLike(BandInfo info, Band original) {
        Band band = add(info, ProductData.TYPE_FLOAT32, ProductRaster.noData(original));
        ProductUtils.copySpectralBandProperties(original, band);
    }

    /** Adds a band of class numbers, which are indices into {@code classes}. */
    void addClasses(BandInfo info, List<ClassStyle> classes) {
        Band band = add(info, ProductData.TYPE_UINT8, NO_CLASS);
        IndexCoding coding = new IndexCoding("Cluster_classes");
        ColorPaletteDef.Point[] points = new ColorPaletteDef.Point[classes.size()];
        for (int i = 0; i < points.length; i++) {
            ClassStyle style = classes.get(i);
            coding.addIndex(style.name(), i, "");
            points[i] = new ColorPaletteDef.Point(i, new Color(style.rgb()), style.name());
        }
        product.getIndexCodingGroup().add(coding);
        band.setSampleCoding(coding);
        band.setImageInfo(new ImageInfo(new ColorPaletteDef(points, points.length)));
    }

    private Band add(BandInfo info, int type, float noData) {
        Band band = product.addBand(info.name(), type);
        band.setUnit(info.unit().isEmpty() ? null : info.unit());
        band.setDescription(info.description());
        band.setNoDataValue(noData);
        band.setNoDataValueUsed(true);
        bands.add(band);
        return band;
    }

    /**
     * Takes over all of the source but its bands. This comes after the last band: a pixel geocoding brings bands of its
     * own, and a mask is copied only if the bands in its expression are there.
     */
    void inherit() {
        ProductUtils.copyMetadata(source, product);
        ProductUtils.copyTiePointGrids(source, product);
        ProductUtils.copyGeoCoding(source, product);
        ProductUtils.copyMasks(source, product);
        ProductUtils.copyVectorData(source, product);
        ProductUtils.copyTimeInformation(source, product);
        product.setDescription(source.getDescription());
    }

    /** Fills the tiles of one window with a single read of the result. */
    void fill(Map<Band, Tile> tiles, Window window, Raster result) {
        int[] wanted = IntStream.range(0, bands.size())
                .filter(i -> tiles.containsKey(bands.get(i)))
                .toArray();
        float[][] values = new float[wanted.length][window.size()];
        result.read(window, wanted, values);
        for (int i = 0; i < wanted.length; i++) {
            Band band = bands.get(wanted[i]);
            store(values[i], band, tiles.get(band));
        }
    }

    private static void store(float[] values, Band band, Tile tile) {
        float noData = (float) band.getNoDataValue();
        if (!Float.isNaN(noData)) {
            for (int i = 0; i < values.length; i++) {
                if (Float.isNaN(values[i])) {
                    values[i] = noData;
                }
            }
        }
        if (band.getSampleCoding() == null) {
            tile.setRawSamples(ProductData.createInstance(values));
            return;
        }
        ProductData classes = tile.getRawSamples();
        for (int i = 0; i < values.length; i++) {
            classes.setElemIntAt(i, (int) values[i]);
        }
        tile.setRawSamples(classes);
    }
}
