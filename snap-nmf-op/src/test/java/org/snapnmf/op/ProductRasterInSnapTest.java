package org.snapnmf.op;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.util.Arrays;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.FlagCoding;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.junit.jupiter.api.Test;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;

class ProductRasterInSnapTest {

    private static final Window TOP_ROW = new Window(0, 0, 4, 1);

    private final Product product = new Product("scene", "GRD", 4, 2);

    private Band addFloats(float... topRow) {
        Band band = product.addBand("a", ProductData.TYPE_FLOAT32);
        band.setRasterData(ProductData.createInstance(Arrays.copyOf(topRow, 8)));
        return band;
    }

    private float[] topRow(int band) {
        return ProductRaster.of(product).read(TOP_ROW, band);
    }

    @Test
    void onlyTheNoDataValueItselfIsNoData() {
        addFloats(0, 1e-9f, 1, -9999).setNoDataValueUsed(true);
        assertThat(topRow(0)).containsExactly(NaN, 1e-9f, 1, -9999);
    }

    @Test
    void aNoDataValueThatIsNotUsedIsData() {
        addFloats(0, 1, 2, 3).setNoDataValue(2);
        assertThat(topRow(0)).containsExactly(0, 1, 2, 3);
    }

    @Test
    void unsignedValuesAreScaledAndNoDataIsRaw() {
        Band band = product.addBand("a", ProductData.TYPE_UINT16);
        band.setRasterData(ProductData.createUnsignedInstance(new short[] {7, 10, (short) 40_000, 0, 0, 0, 0, 0}));
        band.setScalingFactor(0.1);
        band.setScalingOffset(-3);
        band.setNoDataValue(7);
        band.setNoDataValueUsed(true);
        assertThat(topRow(0)).containsExactly(NaN, -2, 3997, -3);
    }

    @Test
    void validPixelExpressionsAndVirtualBandsAreHonoured() {
        addFloats(1, 2, 3, 4).setValidPixelExpression("X > 1");
        product.addBand("squared", "a * a").setValidPixelExpression("a < 4");
        assertThat(topRow(0)).containsExactly(NaN, 2, 3, 4);
        assertThat(topRow(1)).containsExactly(1, 4, 9, NaN);
        assertThat(ProductRaster.of(product).read(new Window(2, 0, 2, 1), 1)).containsExactly(9, NaN);
    }

    @Test
    void flagsAreNotMeasurements() {
        addFloats(1).setUnit("intensity");
        FlagCoding flags = new FlagCoding("flags");
        product.getFlagCodingGroup().add(flags);
        product.addBand("quality", ProductData.TYPE_UINT8).setSampleCoding(flags);
        assertThat(ProductRaster.of(product).bands())
                .extracting(BandInfo::coded)
                .containsExactly(false, true);
    }

    @Test
    void aMaskIsARegion() {
        addFloats(1, 2, 3, 4);
        product.addMask("bright", "a > 2", "", Color.RED, 0.5);
        assertThat(ProductRaster.roi(product, "bright").read(TOP_ROW)).containsExactly(false, false, true, true);
        assertThat(ProductRaster.roi(product, "").isWhole()).isTrue();
        assertThatThrownBy(() -> ProductRaster.roi(product, "dark"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("dark", "bright");
    }

    @Test
    void positionsAreMetresOnTheGround() {
        Raster raster = ProductRaster.of(ProductsInSnap.stack());
        double metres = raster.position(0.5, 0.5)
                .orElseThrow()
                .distanceTo(raster.position(10.5, 0.5).orElseThrow());
        assertThat(metres).isCloseTo(Math.toRadians(0.001) * 6_378_137, within(0.01));
        assertThat(ProductRaster.of(product).position(0.5, 0.5)).isEmpty();
    }
}
