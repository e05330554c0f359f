package org.snapnmf.op;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.esa.snap.core.dataio.ProductIO;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.GPF;
import org.esa.snap.core.util.ProductUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snapnmf.cli.geotiff.Rasters;
import org.snapnmf.cli.geotiff.RawTiff;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;

/** A GeoTIFF that SNAP has opened is read as on the command line, unless SNAP or the user knows better. */
class GeoTiffInSnapTest {

    private static final String BAND = """
            <Item name="DESCRIPTION" sample="%d" role="description">%s</Item>
            <Item name="OFFSET" sample="%1$d" role="offset">%s</Item>
            <Item name="SCALE" sample="%1$d" role="scale">0.5</Item>
            <Item name="UNITTYPE" sample="%1$d" role="unittype">%s</Item>
            """;

    @TempDir
    Path folder;

    @AfterEach
    void closeProducts() {
        GPF.getDefaultInstance().getProductManager().removeAllProducts();
    }

    /** Two dates of three pixels, as whole numbers with 0 for no-data. */
    private Path write(String name, int offset, String unit) throws IOException {
        int[] stored = {0, 20, 40, 60, 100, 80};
        float[] bits = new float[stored.length];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = Float.intBitsToFloat(stored[i]);
        }
        String bands = BAND.formatted(0, "VV_20200101", offset, unit) + BAND.formatted(1, "VV_20200113", offset, unit);
        return new RawTiff(3, 1, 2, bits)
                .shorts(258, 32, 32)
                .shorts(339, 2, 2)
                .text(42_112, "<GDALMetadata>" + bands + "</GDALMetadata>")
                .text(42_113, "0")
                .write(folder.resolve(name));
    }

    private Product packedDecibels() throws IOException {
        return ProductIO.readProduct(write("packed.tif", -50, "dB").toFile());
    }

    private static float[][] values(Product product) {
        return Rasters.values(ProductRaster.of(product));
    }

    @Test
    void hasGdalsNamesUnitsAndValuesAlsoWhileItIsOpen() throws IOException {
        Product opened = packedDecibels();
        GPF.getDefaultInstance().getProductManager().addProduct(opened);
        for (Product product : new Product[] {opened, ProductsInSnap.read(folder.resolve("packed.tif"))}) {
            Raster raster = ProductRaster.of(product);
            assertThat(Rasters.names(raster)).containsExactly("VV_20200101", "VV_20200113");
            assertThat(raster.bands()).extracting(BandInfo::unit).containsOnly("dB");
            assertThat(raster.bands().get(1).aliases()).contains("band_2");
            Rasters.assertSameValues(values(product), new float[][] {{NaN, -30, 0}, {-40, -20, -10}});
        }
    }

    @Test
    void aScaleThatSnapKnowsIsAppliedOnce() throws IOException {
        Product product = packedDecibels();
        product.getBandAt(1).setScalingFactor(0.5);
        product.getBandAt(1).setScalingOffset(-50);
        assertThat(values(product)[1]).containsExactly(-40, -20, -10);
    }

    @Test
    void editsInSnapAreKept() throws IOException {
        Product product = packedDecibels();
        product.removeBand(product.getBandAt(0));
        product.getBandAt(0).setName("mine");
        product.getBandAt(0).setNoDataValue(60);
        product.getBandAt(0).setValidPixelExpression("X < 2");
        product.addBand("stored", "mine");
        assertThat(Rasters.names(ProductRaster.of(product))).containsExactly("mine", "stored");
        assertThat(values(product)[0]).containsExactly(-40, NaN, NaN);
        assertThat(values(product)[1][0]).isEqualTo(20);

        product.getBandAt(0).setRasterData(ProductData.createInstance(new int[] {7, 8, 9}));
        assertThat(values(product)[0]).containsExactly(7, 8, NaN);
    }

    @Test
    void packedNumbersThatCameThroughAnotherOperatorOrFileAreRefused() throws IOException {
        Product subset = GPF.createProduct(
                "Subset", Map.of("region", new Rectangle(1, 0, 2, 1), "copyMetadata", true), packedDecibels());
        Product cropped =
                ProductsInSnap.read(folder.resolve("packed.tif"), "useAdvancedOptions=true", "pixelRegion=1,0,2,1");
        Product merged = packedDecibels();
        ProductUtils.copyBand(
                "band_1", ProductIO.readProduct(write("other.tif", 0, "").toFile()), "other", merged, true);
        for (Product product : new Product[] {subset, cropped, merged}) {
            assertThatThrownBy(() -> ProductRaster.of(product)).hasMessageContaining("gdal_translate -unscale");
        }
    }

    @Test
    void aLostFactorOnLinearValuesIsOnlyTold() throws IOException {
        Product cropped =
                ProductsInSnap.read(write("linear.tif", 0, "1"), "useAdvancedOptions=true", "pixelRegion=1,0,2,1");
        assertThat(values(cropped)[1]).containsExactly(60, 80);
        assertThat(new ProductRaster(List.of(cropped)).notices())
                .singleElement()
                .asString()
                .contains("stored numbers");
    }

    @Test
    void aBigTiffOfSnapsOwnKeepsItsNamesAndValues() throws IOException {
        Product stack = ProductsInSnap.stack();
        ProductIO.writeProduct(stack, folder.resolve("big.tif").toFile(), "GeoTIFF-BigTIFF", false);
        Product big = ProductIO.readProduct(folder.resolve("big.tif").toFile());
        ProductRaster raster = new ProductRaster(List.of(big));
        assertThat(raster.sources().get(0).raster().getClass().getSimpleName()).isEqualTo("GeoTiffBands");
        assertThat(Rasters.names(raster)).containsExactly(stack.getBandNames());
        assertThat(values(big)).isDeepEqualTo(Rasters.values(ProductsInSnap.STACK));
    }
}
