package org.snapnmf.op;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.snapnmf.op.ProductsInSnap.operator;
import static org.snapnmf.op.ProductsInSnap.pixels;

import java.io.File;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.util.ProductUtils;
import org.junit.jupiter.api.Test;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;

class SeveralProductsInSnapTest {

    /** More than nine, since GPF sorts its sources as text. */
    private final Product stack = ProductsInSnap.product(new SimulatedStack(40, 30, 11, 2, 3, Speckle.gamma(4.4)));

    private List<Product> dates(String band) {
        List<Product> dates = new ArrayList<>();
        for (String name : stack.getBandNames()) {
            Product date = new Product("scene" + dates.size(), "GRD", 40, 30);
            ProductUtils.copyBand(name, stack, band, date, true);
            dates.add(ProductsInSnap.place(date, 10));
        }
        return dates;
    }

    private static List<String> names(List<Product> products) {
        return new ProductRaster(products).bands().stream().map(BandInfo::name).toList();
    }

    @Test
    void giveTheResultOfTheirStackWithTheDatesOfTheirMetadata() throws ParseException {
        List<Product> dates = dates("Sigma0_VV");
        for (int i = 0; i < dates.size(); i++) {
            dates.get(i).setStartTime(ProductData.UTC.parse((10 + i) + "-MAR-2021 23:59:00"));
        }
        Product result =
                operator("MoIS-NMF", dates, "outputReconstruction=true").getTargetProduct();

        assertThat(pixels(result.getBand("factor_2")))
                .isEqualTo(pixels(ProductsInSnap.run("MoIS-NMF", stack).getBand("factor_2")));
        assertThat(result.getBandNames())
                .hasSize(3 + 11)
                .containsSequence("factor_3", "Sigma0_VV_10Mar2021", "Sigma0_VV_11Mar2021")
                .endsWith("Sigma0_VV_20Mar2021");
    }

    @Test
    void withoutMetadataTheFilesNameTheBands() {
        List<Product> dates = dates("VV").subList(0, 2);
        dates.get(0).setFileLocation(new File("s1_20210310.dim"));
        assertThat(names(dates)).containsExactly("VV_s1_20210310", "VV_scene1");
        assertThat(names(dates("band_1").subList(0, 2))).containsExactly("scene0", "scene1");
    }

    @Test
    void aShiftOfUnderHalfAPixelIsToldAndMoreIsRefused() {
        List<Product> dates = dates("VV");
        ProductsInSnap.place(dates.get(4), 10.00003);
        assertThat(new ProductRaster(dates).notices())
                .singleElement()
                .asString()
                .contains("0.30 of their size");

        ProductsInSnap.place(dates.get(4), 10.0002);
        assertThatThrownBy(() -> operator("GeoNMF", dates))
                .hasMessageContainingAll("scene0 and scene4", "2.0 pixels apart", "CreateStack");
        dates.get(4).setSceneGeoCoding(null);
        assertThatThrownBy(() -> operator("GeoNMF", dates)).hasMessageContainingAll("geocoding", "CreateStack");
        assertThatThrownBy(() -> operator("MoIS-NMF", List.of(stack, ProductsInSnap.stack())))
                .hasMessageContainingAll("differ in size", "CreateStack");
    }
}
