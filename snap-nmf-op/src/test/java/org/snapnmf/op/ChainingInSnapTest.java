package org.snapnmf.op;

import static org.assertj.core.api.Assertions.assertThat;
import static org.snapnmf.op.ProductsInSnap.operator;
import static org.snapnmf.op.ProductsInSnap.pixels;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.List;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapnmf.raster.BandInfo;

/** What the next operator finds in a result. */
class ChainingInSnapTest {

    private static final List<String> DATES = List.of("01Jan2020", "13Jan2020", "25Jan2020");

    private final Product source = ProductsInSnap.stack();

    @TempDir
    Path folder;

    /** Makes the source a stack of VH and VV on three dates, as CreateStack of SNAP 13 or 14 describes one from SLC. */
    private void describeAsStack(
            String stackName, String referenceList, String otherList, String reference, String other)
            throws ParseException {
        MetadataElement stack = new MetadataElement(stackName);
        source.getMetadataRoot().addElement(stack);
        for (int d = 0; d < DATES.size(); d++) {
            MetadataElement date = new MetadataElement(d == 0 ? "Abstracted_Metadata" : "scene_" + DATES.get(d));
            (d == 0 ? source.getMetadataRoot() : stack).addElement(date);
            date.setAttributeString("SAMPLE_TYPE", "COMPLEX");
            date.setAttributeString("mds1_tx_rx_polar", "VH");
            date.setAttributeString("mds2_tx_rx_polar", "VV");
            date.setAttributeInt("coregistered_stack", 1);
            date.setAttributeString("PASS", d == 1 ? "DESCENDING" : "ASCENDING");
            date.setAttributeInt("REL_ORBIT", d == 1 ? 37 : 88);
            date.setAttributeUTC("first_line_time", ProductData.UTC.parse("01-JAN-2020 05:3" + d + ":07"));
            String vh = "_VH_" + (d == 0 ? reference : other + (2 * d - 1)) + "_" + DATES.get(d);
            String vv = "_VV_" + (d == 0 ? reference : other + 2 * d) + "_" + DATES.get(d);
            source.getBandAt(2 * d).setName("Intensity" + vh);
            source.getBandAt(2 * d + 1).setName("Intensity" + vv);
            (d == 0 ? stack : date)
                    .setAttributeString(
                            d == 0 ? referenceList : otherList, "i" + vh + " q" + vh + " i" + vv + " q" + vv);
        }
    }

    private void describeAsStack() throws ParseException {
        describeAsStack("Slave_Metadata", "Master_bands", "Slave_bands", "mst", "slv");
    }

    private static MetadataElement abstracted(Product product) {
        return product.getMetadataRoot().getElement("Abstracted_Metadata");
    }

    @ParameterizedTest
    @CsvSource({
        "Slave_Metadata, Master_bands, Slave_bands, mst, slv",
        "Secondary_Metadata, Reference_bands, Secondary_bands, ref, sec"
    })
    void aStackListsTheBandsDatesAndPolarisationsThatAreLeft(
            String stackName, String referenceList, String otherList, String reference, String other)
            throws ParseException {
        describeAsStack(stackName, referenceList, otherList, reference, other);
        Product result = operator(
                        "MoIS-NMF",
                        source,
                        "sourceBands=*VV*01Jan2020,*VV*25Jan2020",
                        "rank=1",
                        "outputReconstruction=true")
                .getTargetProduct();

        MetadataElement stack = result.getMetadataRoot().getElement(stackName);
        assertThat(stack.getAttributeString(referenceList)).isEqualTo("Intensity_VV_" + reference + "_01Jan2020");
        assertThat(stack.getElementNames()).containsExactly("scene_25Jan2020");
        assertThat(stack.getElementAt(0).getAttributeString(otherList))
                .isEqualTo("Intensity_VV_" + other + "4_25Jan2020");
        assertThat(abstracted(result).getAttributeString("mds1_tx_rx_polar")).isEqualTo("VV");
        assertThat(abstracted(result).getAttributeString("mds2_tx_rx_polar")).isEqualTo("-");
        assertThat(abstracted(result).getAttributeInt("coregistered_stack")).isOne();
        assertThat(abstracted(source).getAttributeString("mds1_tx_rx_polar")).isEqualTo("VH");
    }

    @Test
    void factorsAreNeitherAStackNorComplexNorOfAPolarisation() throws ParseException {
        describeAsStack();
        Product result = operator("MoIS-NMF", source).getTargetProduct();

        MetadataElement stack = result.getMetadataRoot().getElement("Slave_Metadata");
        assertThat(stack.getNumElements() + stack.getNumAttributes()).isZero();
        assertThat(abstracted(result).getAttributeString("SAMPLE_TYPE")).isEqualTo("DETECTED");
        assertThat(abstracted(result).getAttributeString("mds1_tx_rx_polar")).isEqualTo("-");
        assertThat(abstracted(result).getAttributeInt("coregistered_stack")).isZero();
    }

    @Test
    void eachBandKnowsTheOrbitOfItsOwnDate() throws ParseException {
        describeAsStack();
        assertThat(ProductRaster.of(source).bands().subList(1, 5))
                .extracting(BandInfo::aliases)
                .containsExactly(
                        List.of("pass=ASCENDING", "track=88", "time=05:30:07"),
                        List.of("pass=DESCENDING", "track=37", "time=05:31:07"),
                        List.of("pass=DESCENDING", "track=37", "time=05:31:07"),
                        List.of("pass=ASCENDING", "track=88", "time=05:32:07"));
    }

    /** Makes the source what CreateStack makes of six GeoTIFF files, with the last date first. */
    private void describeAsStackOfFiles() {
        MetadataElement stack = new MetadataElement("Slave_Metadata");
        source.getMetadataRoot().addElement(stack);
        for (int i = 0; i < 6; i++) {
            String file = "RTC_2020010" + (3 - i / 2) + (i % 2 == 0 ? "_VH" : "_VV");
            String band = "band_1_" + (i == 0 ? "mst" : "slv" + i) + "_01Jan2000";
            MetadataElement date = new MetadataElement(i == 0 ? "Abstracted_Metadata" : file + "_01Jan2000");
            (i == 0 ? source.getMetadataRoot() : stack).addElement(date);
            date.setAttributeString("PRODUCT", file);
            (i == 0 ? stack : date).setAttributeString(i == 0 ? "Master_bands" : "Slave_bands", band);
            source.getBandAt(i).setName(band);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"band_1_*_01Jan2000", "VV"})
    void changeFindsTheDatesThatCreateStackLost(String bands) {
        describeAsStackOfFiles();
        Product result = operator("MoIS-Change", source, "sourceBands=" + bands).getTargetProduct();

        assertThat(result.getBand("change_start").getIndexCoding().getIndexNames())
                .containsExactly("no change", "2020-01-01", "2020-01-02", "2020-01-03");
    }

    @Test
    void despecklingKeepsTheNamesOfAStackOfFiles() {
        describeAsStackOfFiles();
        assertThat(operator("MoIS-Despeckle", source).getTargetProduct().getBandNames())
                .containsExactly(source.getBandNames());
    }

    @Test
    void everyBandHasAUnitAndOnlyFactorsAreIntensity() {
        Product mois = operator("MoIS-NMF", source, "outputNoise=true", "outputChange=true")
                .getTargetProduct();
        for (Product result :
                List.of(mois, operator("GeoNMF", source, "outputFactors=true").getTargetProduct())) {
            for (Band band : result.getBands()) {
                assertThat(band.getUnit()).as(band.getName()).isNotBlank();
                assertThat(band.getUnit().contains("intensity"))
                        .as(band.getName())
                        .isEqualTo(result == mois && band.getName().startsWith("factor_"));
            }
        }
    }

    @Test
    void theChangeIndexNamesItsDates() throws ParseException {
        describeAsStack();
        Band index = operator("MoIS-NMF", source, "sourceBands=VV", "rank=1", "outputChange=true")
                .getTargetProduct()
                .getBand("change_index");
        assertThat(index.getIndexCoding().getIndexNames()).containsExactly("2020-01-01", "2020-01-13", "2020-01-25");
        assertThat(pixels(index)).containsOnly(1, 2, 3);
    }

    @Test
    void aMaskOnBandsThatAreGoneSurvivesTwoOperatorsAndTheFile() throws IOException {
        source.addMask("bright", source.getBandNames()[0] + " > 0.1", "Bright at first", Color.RED, 0.5);
        source.addMask("dark", source.getBandNames()[1] + " < 0.05", "", Color.BLUE, 0.5);
        Product factors = operator("MoIS-NMF", source).getTargetProduct();
        Product map = ProductsInSnap.reopen(
                operator("GeoNMF", factors, "roiMaskName=bright", "clusterCount=2")
                        .getTargetProduct(),
                folder);

        assertThat(map.getBandNames()).containsExactly("class_indices", "flags_masks");
        for (String mask : List.of("bright", "dark")) {
            assertThat(pixels(map.getMaskGroup().get(mask)))
                    .contains(0, 255)
                    .isEqualTo(pixels(source.getMaskGroup().get(mask)));
        }
        assertThat(map.getMaskGroup().get("bright").getImageColor()).isEqualTo(Color.RED);
    }
}
