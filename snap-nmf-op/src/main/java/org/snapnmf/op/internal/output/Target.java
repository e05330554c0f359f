package org.snapnmf.op.internal.output;

import java.awt.Color;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.ColorPaletteDef;
import org.esa.snap.core.datamodel.ImageInfo;
import org.esa.snap.core.datamodel.IndexCoding;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.Tile;
import org.esa.snap.core.util.ProductUtils;
import org.snapnmf.method.internal.Label;
import org.snapnmf.method.internal.OutputBand;
import org.snapnmf.op.internal.metadata.RadarMetadata;
import org.snapnmf.op.internal.source.SourceBand;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.raster.internal.OutputNames;

/** An operator's target product. Its first bands are those of the core's result, in their order. */
public final class Target {

    /** The no-data value of classes, as in SNAP's own cluster analysis. */
    private static final int LARGEST_BYTE = 0xFF;

    private static final int LARGEST_SHORT = 0xFFFF;

    private final Product product;
    private final List<Band> bands = new ArrayList<>();
    private final MaskFlags masks;

    /** Lays out the product on the grid of the first source band's product, from which it inherits. */
    public Target(List<SourceBand> sources, List<OutputBand> outputs, String suffix, Consumer<String> notices) {
        Product source = sources.get(0).band().getProduct();
        product = new Product(
                source.getName() + suffix,
                source.getProductType(),
                source.getSceneRasterWidth(),
                source.getSceneRasterHeight());
        List<String> images = new ArrayList<>();
        for (OutputBand output : outputs) {
            if (output.sourceBand().isPresent()) {
                // Many of SNAP's radar tools do not take NaN for no-data, so the source's value is kept.
                SourceBand original = sources.get(output.sourceBand().getAsInt());
                Band band = add(output.info(), ProductData.TYPE_FLOAT32, original.noData());
                ProductUtils.copySpectralBandProperties(original.band(), band);
                images.add(band.getName());
            } else if (output.labels().isEmpty()) {
                add(output.info(), ProductData.TYPE_FLOAT32, Float.NaN);
            } else {
                addCoded(output.info(), output.labels());
            }
        }
        inherit(source);
        RadarMetadata.describeOnly(product, images);
        // A filtered stack has to have the bands of its source and no more.
        masks = MaskFlags.add(source, product, images.size() < outputs.size(), notices);
    }

    public Product product() {
        return product;
    }

    private void addCoded(BandInfo info, List<Label> labels) {
        Band band = labels.stream().allMatch(label -> label.value() < LARGEST_BYTE)
                ? add(info, ProductData.TYPE_UINT8, LARGEST_BYTE)
                : add(info, ProductData.TYPE_UINT16, LARGEST_SHORT);
        IndexCoding coding =
                new IndexCoding(info.name().equals(OutputNames.CLASS_INDICES) ? "Cluster_classes" : info.name());
        ColorPaletteDef.Point[] points = new ColorPaletteDef.Point[labels.size()];
        for (int i = 0; i < points.length; i++) {
            Label label = labels.get(i);
            coding.addIndex(nodeName(label.name()), label.value(), "");
            points[i] = new ColorPaletteDef.Point(label.value(), new Color(label.argb(), true), label.name());
        }
        product.getIndexCodingGroup().add(coding);
        band.setSampleCoding(coding);
        band.setImageInfo(new ImageInfo(new ColorPaletteDef(points, points.length)));
    }

    private Band add(BandInfo info, int type, float noData) {
        Band band = product.addBand(nodeName(info.name()), type);
        band.setUnit(info.unit().isEmpty() ? null : info.unit());
        band.setDescription(info.description());
        band.setNoDataValue(noData);
        band.setNoDataValueUsed(true);
        bands.add(band);
        return band;
    }

    /** A name from a GeoTIFF may hold characters that SNAP forbids, since it names a file after each band. */
    private static String nodeName(String name) {
        return name.replaceAll("^\\.|[\\\\/:*?\"<>|]", "_");
    }

    /**
     * Takes over all of the source but its bands. This comes after the last band: a pixel geocoding brings bands of its
     * own, and a mask is copied only if the bands in its expression are there.
     */
    private void inherit(Product source) {
        ProductUtils.copyMetadata(source, product);
        ProductUtils.copyTiePointGrids(source, product);
        ProductUtils.copyGeoCoding(source, product);
        ProductUtils.copyMasks(source, product);
        ProductUtils.copyVectorData(source, product);
        ProductUtils.copyTimeInformation(source, product);
        product.setDescription(source.getDescription());
    }

    /** Fills one band's tile. */
    public void fill(Band band, Tile tile, Raster result) {
        Rectangle area = tile.getRectangle();
        Window window = new Window(area.x, area.y, area.width, area.height);
        ProductData samples = tile.getRawSamples();
        int index = bands.indexOf(band);
        if (index < 0) {
            masks.fill(window, samples);
        } else if (samples.getElems() instanceof float[] values) {
            read(result, window, index, values);
        } else {
            float[] classes = new float[window.size()];
            read(result, window, index, classes);
            for (int i = 0; i < classes.length; i++) {
                samples.setElemIntAt(i, (int) classes[i]);
            }
        }
        tile.setRawSamples(samples);
    }

    private void read(Raster result, Window window, int band, float[] values) {
        result.read(window, new int[] {band}, new float[][] {values});
        float noData = (float) bands.get(band).getNoDataValue();
        if (!Float.isNaN(noData)) {
            for (int i = 0; i < values.length; i++) {
                if (Float.isNaN(values[i])) {
                    values[i] = noData;
                }
            }
        }
    }
}
