package org.snapnmf.cli.geotiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.stack.BandName;

/** Names, units, no-data values and scales, from GDAL's tags and from SNAP's. */
class BandTagsTest {

    private static final float NAN = Float.NaN;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "-9999, -9999",
        "' -9999.000 ', -9999",
        "nan, NaN",
        "-nan(ind), NaN",
        "-inf, -Infinity",
        "0.1, 0.1",
        "-3.4028234663852886e+38, -3.4028235e38",
        "-3.40282e+38, -3.4028235e38"
    })
    void theNoDataValueBecomesNan(String declared, float stored) throws IOException {
        Path file = new RawTiff(3, 1, 1, 7, stored, -2)
                .text(Tag.GDAL_NO_DATA, declared)
                .write(folder.resolve("a.tif"));
        assertThat(Rasters.values(file)[0]).isEqualTo(new float[] {7, NAN, -2});
    }

    @Test
    void withoutANoDataValueZeroIsAValue() throws IOException {
        assertThat(Rasters.values(new RawTiff(2, 1, 1, 0, -9999).write(folder.resolve("a.tif")))[0])
                .containsExactly(0, -9999);
    }

    @Test
    void scaleAndOffsetApplyAfterNoData() throws IOException {
        Path source = new RawTiff(3, 1, 1, 100, -9999, -1500).write(folder.resolve("a.tif"));
        for (String type : new String[] {"Int16", "Float32"}) {
            Path file = folder.resolve(type + ".tif");
            Gdal.run("gdal_translate -q -a_scale 0.01 -a_offset -2 -a_nodata -9999 -ot " + type, source, file);
            assertThat(Rasters.values(file)[0]).isEqualTo(new float[] {-1, NAN, -17});
        }
    }

    @Test
    void readsGdalsItems() throws IOException {
        String xml = """
                <GDALMetadata>
                  <Item name="DESCRIPTION">of the file</Item>
                  <Item name="DESCRIPTION" sample="1" role="description">é &amp;amp; &amp;lt;b&amp;gt;</Item>
                  <Item name="UNITTYPE" sample="1" role="unittype">dB</Item>
                  <Item name="SCALE" sample="1" role="scale">0.5</Item>
                  <Item name="OFFSET" sample="1" role="offset">1</Item>
                  <Item name="SCALE" sample="7" role="scale">9</Item>
                </GDALMetadata>""";
        Path file = new RawTiff(1, 1, 2, 4, 4).text(Tag.GDAL_METADATA, xml).write(folder.resolve("a.tif"));
        try (GeoTiffRaster raster = GeoTiffRaster.open(file)) {
            assertThat(raster.bands())
                    .extracting(BandInfo::name, BandInfo::unit)
                    .containsExactly(tuple("band_1", ""), tuple("é & <b>", "dB"));
            assertThat(Rasters.values(raster)).isDeepEqualTo(new float[][] {{4}, {3}});
        }
    }

    @Test
    void readsSnapsTagWithoutTheBandsThatAreNotStored() throws IOException {
        String xml = """
                <?xml version="1.0" encoding="ISO-8859-1"?>
                <Dimap_Document><Image_Interpretation>
                  <Spectral_Band_Info><BAND_NAME>Amplitude_VV</BAND_NAME><PHYSICAL_UNIT>amplitude</PHYSICAL_UNIT>
                    <NO_DATA_VALUE_USED>true</NO_DATA_VALUE_USED><NO_DATA_VALUE>0.0</NO_DATA_VALUE>
                  </Spectral_Band_Info>
                  <Spectral_Band_Info><BAND_NAME>Intensity_VV</BAND_NAME><VIRTUAL_BAND>true</VIRTUAL_BAND>
                  </Spectral_Band_Info>
                  <Spectral_Band_Info><BAND_NAME>smooth</BAND_NAME>
                    <Filter_Band_Info><FILTER_SOURCE>Amplitude_VV</FILTER_SOURCE></Filter_Band_Info>
                  </Spectral_Band_Info>
                  <Spectral_Band_Info><BAND_NAME>chl</BAND_NAME><SCALING_FACTOR>0.5</SCALING_FACTOR>
                    <LOG10_SCALED>true</LOG10_SCALED>
                    <NO_DATA_VALUE_USED>false</NO_DATA_VALUE_USED><NO_DATA_VALUE>0.0</NO_DATA_VALUE>
                  </Spectral_Band_Info>
                  <Spectral_Band_Info><BAND_NAME>flags</BAND_NAME><FLAG_CODING_NAME>f</FLAG_CODING_NAME>
                  </Spectral_Band_Info>
                </Image_Interpretation></Dimap_Document>""";
        Path file =
                new RawTiff(2, 1, 3, 0, 0, 0, 5, 4, 1).text(Tag.SNAP_DIMAP, xml).write(folder.resolve("a.tif"));
        try (GeoTiffRaster raster = GeoTiffRaster.open(file)) {
            assertThat(raster.bands())
                    .extracting(BandInfo::name, BandInfo::unit, BandInfo::coded)
                    .containsExactly(
                            tuple("Amplitude_VV", "amplitude", false),
                            tuple("chl", "", false),
                            tuple("flags", "", true));
            Rasters.assertSameValues(Rasters.values(raster), new float[][] {{NAN, 5}, {1, 100}, {0, 1}});
        }
    }

    @Test
    void readsAFileThatSnapWrote() throws IOException {
        Path file = SharedData.file("snap-c2/slc.tif");
        try (GeoTiffRaster raster = GeoTiffRaster.open(file)) {
            assertThat(Rasters.names(raster)).containsExactly("C11", "C12_real", "C12_imag", "C22");
            assertThat(raster.bands().get(2).unit()).isEqualTo("imaginary");
            float[][] expected = Gdal.values(file, 4, folder);
            for (float[] band : expected) {
                for (int i = 0; i < band.length; i++) {
                    band[i] = band[i] == 0 ? NAN : band[i];
                }
            }
            Rasters.assertSameValues(Rasters.values(raster), expected);
        }
    }

    @Test
    void theOrbitIsTakenFromOperasTags() throws IOException {
        String xml = """
                <GDALMetadata><Item name="TRACK_NUMBER">64</Item>
                <Item name="ORBIT_PASS_DIRECTION">ascending</Item></GDALMetadata>""";
        Path file = new RawTiff(1, 1, 1).text(Tag.GDAL_METADATA, xml).write(folder.resolve("a.tif"));
        try (GeoTiffRaster raster = GeoTiffRaster.open(file)) {
            assertThat(BandName.of(raster.bands().get(0)).track()).hasValue(64);
            assertThat(BandName.of(raster.bands().get(0)).pass()).contains("ASCENDING");
        }
    }
}
