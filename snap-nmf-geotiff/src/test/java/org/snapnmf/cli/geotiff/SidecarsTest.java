package org.snapnmf.cli.geotiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapnmf.cli.geotiff.internal.StoredFile;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.run.InputException;

/** Masks and .aux.xml files are read as GDAL reads them. */
class SidecarsTest {

    private static final float NAN = Float.NaN;

    @TempDir
    Path folder;

    /** Two bands of three pixels. */
    private static RawTiff image() {
        return new RawTiff(3, 1, 2, 1, 4, 2, 0, 3, 200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-b 1 -mask 2 --config GDAL_TIFF_INTERNAL_MASK NO",
                "-ot Byte -co ALPHA=PREMULTIPLIED",
                "-colorinterp_2 alpha -co PROFILE=BASELINE " + Gdal.WITH_SIDECARS
            })
    void gdalsMasksHidePixels(String options) throws IOException {
        Path file = folder.resolve("masked.tif");
        Gdal.run("gdal_translate -q " + options, image().write(folder.resolve("a.tif")), file);
        assertThat(Rasters.values(file)[0]).isEqualTo(new float[] {1, NAN, 3});
    }

    @Test
    void aMaskFileMayHaveABandForEachBandButNoOtherSize() throws IOException {
        Path file = image().write(folder.resolve("a.tif"));
        Path mask = new RawTiff(3, 1, 2, 0, 255, 255, 255, 255, 0).write(folder.resolve("a.tif.msk"));
        Rasters.assertSameValues(Rasters.values(file), new float[][] {{NAN, 2, 3}, {4, 0, NAN}});
        new RawTiff(2, 1, 1).write(mask);
        assertThatThrownBy(() -> GeoTiffRaster.open(file)).hasMessageContainingAll("a.tif.msk", "delete it");
    }

    @Test
    void theAuxiliaryFileFillsTheGapsOfTheTagsAndOverrulesTheirNoData() throws IOException {
        Path file =
                image().text(Tag.GDAL_NO_DATA, "3").text(Tag.GDAL_METADATA, """
                        <GDALMetadata><Item name="DESCRIPTION" sample="1" role="description">own</Item>
                        <Item name="UNITTYPE" sample="1" role="unittype">m</Item>
                        <Item name="SCALE" sample="1" role="scale">7</Item></GDALMetadata>""").write(folder.resolve("a.tif"));
        String band = """
                <PAMRasterBand band="%d">
                  <Description>VV é</Description><UnitType>dB</UnitType>
                  <NoDataValue le_hex_equiv="0000000000000040">2.00000000000000E+00</NoDataValue>
                  <Offset>-20</Offset><Scale>0.5</Scale>
                  <Metadata><MDI key="STATISTICS_MEAN">2</MDI></Metadata>
                </PAMRasterBand>""";
        Files.writeString(
                folder.resolve("a.tif.aux.xml"),
                "<PAMDataset>" + band.formatted(1) + band.formatted(2) + "</PAMDataset>");
        try (GeoTiffRaster raster = GeoTiffRaster.open(file)) {
            assertThat(raster.bands())
                    .extracting(BandInfo::name, BandInfo::unit)
                    .containsExactly(tuple("VV é", "dB"), tuple("own", "m"));
            Rasters.assertSameValues(Rasters.values(raster), new float[][] {{-19.5f, NAN, -18.5f}, {28, 0, 1400}});
            assertThat(raster.physical(0, 2)).isEqualTo(-19);
            assertThat(raster.files()).extracting(StoredFile::name).containsExactly("a.tif", "a.tif.aux.xml");
            assertThat(raster.notices()).singleElement().asString().contains("other names, units or scales");
        }
        assertThat(Gdal.run("gdalinfo " + Gdal.WITH_SIDECARS, file))
                .containsSubsequence("Band 1", "VV é", "NoData Value=2", "Unit Type: dB", "Offset: -20,   Scale:0.5");
    }

    @Test
    void aDamagedAuxiliaryFileIsRefusedOnlyIfItMatters() throws IOException {
        Path file = image().write(folder.resolve("a.tif"));
        Path auxiliary = Files.writeString(folder.resolve("a.tif.aux.xml"), "<PAMDataset><MDI key=\"STATISTICS_ME");
        assertThat(Rasters.values(file)[0]).containsExactly(1, 2, 3);
        Files.writeString(auxiliary, "<PAMDataset><PAMRasterBand band=\"1\"><Scale>0.");
        assertThatThrownBy(() -> GeoTiffRaster.open(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a.tif.aux.xml is damaged");
    }

    @Test
    void georeferencingBesideTheImageIsNamed() throws IOException {
        Path file = image().write(folder.resolve("a.tif"));
        Files.writeString(folder.resolve("a.tif.aux.xml"), "<PAMDataset><GeoTransform/></PAMDataset>");
        Files.writeString(folder.resolve("a.tfw"), "10");
        try (GeoTiffRaster raster = GeoTiffRaster.open(file)) {
            assertThat(String.join("\n", raster.notices())).contains("a.tfw is not read", "a.tif.aux.xml is not read");
        }
    }
}
