package org.snapnmf.cli.geotiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.snapnmf.cli.geotiff.Rasters.assertSameValues;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

@Execution(ExecutionMode.CONCURRENT)
class GeoTiffWriterTest {

    private static final GeoTiffWriter UTM = GeoTiffWriter.onMap(32632, 500_000, 5_000_000, 10);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "false, true", "true, true"})
    void gdalFindsValuesNamesAndGrid(boolean compressed, boolean big) throws IOException {
        float[][] values = Rasters.values(Rasters.pattern(300, 270, 2, 0.37, -5));
        values[1][5] = Float.NaN;
        List<BandInfo> bands = List.of(BandInfo.of("é <&> \"x\"", "", "first"), BandInfo.of("b", "dB", ""));
        Path file = folder.resolve("out.tif");
        UTM.compressed(compressed)
                .write(file, new ArrayRaster(300, 270, bands, values), Workers.of(2), Monitor.NONE, big ? 0 : 1 << 30);

        assertThat(Files.readAllBytes(file)[2]).isEqualTo((byte) (big ? 43 : 42));
        try (GeoTiffRaster raster = GeoTiffRaster.open(file)) {
            assertThat(raster.bands())
                    .usingRecursiveFieldByFieldElementComparatorIgnoringFields("aliases")
                    .isEqualTo(bands);
            assertSameValues(Rasters.values(raster), values);
        }
        assertSameValues(Gdal.values(file, 2, folder), values);
        assertThat(Gdal.run("gdalinfo", file))
                .contains("ID[\"EPSG\",32632]", "Origin = (500000.000", "Pixel Size = (10.000", "Block=256x256")
                .contains("Description = é <&> \"x\"", "Unit Type: dB", "NoData Value=nan")
                .doesNotContain("Warning", "ERROR", "PREDICTOR");
    }

    @Test
    void aSingleCompressedBandHasThePredictor() throws IOException {
        Raster raster = Rasters.pattern(40, 30, 1, 0.37, -5);
        Path file = Rasters.write(folder.resolve("out.tif"), raster, UTM.compressed(true));
        assertSameValues(Gdal.values(file, 1, folder), Rasters.values(raster));
        assertThat(Gdal.run("gdalinfo", file)).contains("PREDICTOR=3");
    }

    @ParameterizedTest
    @CsvSource({"3, Byte, 255", "300, UInt16, 65535"})
    void aClassMapHasAColourTable(int classes, String type, int noData) throws IOException {
        float[][] values = {{0, 1, Float.NaN, classes - 1}};
        List<Integer> colours =
                IntStream.range(0, classes).map(i -> 0xFF8000 + i % 256).boxed().toList();
        Raster map = new ArrayRaster(2, 2, List.of(BandInfo.of("class_indices")), values);
        Path file = Rasters.write(folder.resolve("out.tif"), map, UTM.withClassColours(colours));

        assertSameValues(Rasters.values(file), values);
        assertThat(Gdal.values(file, 1, folder)[0]).containsExactly(0, 1, noData, classes - 1);
        assertThat(Gdal.run("gdalinfo", file))
                .contains("Type=" + type, "ColorInterp=Palette", "NoData Value=" + noData, "2: 255,128,2,255")
                .doesNotContain("Warning");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-a_srs +proj=laea~+lat_0=1~+lon_0=2~+ellps=bessel~+units=ft -a_ullr 0 40 40 0",
                "-a_srs EPSG:4326 -a_ullr 10 50 11 49 -mo AREA_OR_POINT=Point",
                "-a_srs EPSG:4326 -gcp 0 0 10 50 7 -gcp 4 0 11 50.2 8 -gcp 0 4 10.1 49 9",
                "-a_srs EPSG:8857 -a_ullr 0 40 40 0",
                "-b 1"
            })
    void georeferencingIsCarriedToTheWholeAndToAWindow(String options) throws IOException {
        Path source = folder.resolve("source.tif");
        Path raw = new RawTiff(4, 4, 1, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12).write(folder.resolve("raw.tif"));
        Gdal.run("gdal_translate -q " + options, raw, source);
        assertKeepsGeoreferencing(source);

        Path cut = folder.resolve("cut.tif");
        Gdal.run("gdal_translate -q -srcwin 1 2 3 2", source, cut);
        try (GeoTiffRaster input = GeoTiffRaster.open(source)) {
            Path part = folder.resolve("part.tif");
            GeoTiffWriter.like(input).write(part, input, new Window(1, 2, 3, 2), Workers.of(1), Monitor.NONE);
            assertThat(georeferencing(part)).isEqualTo(georeferencing(cut));
            assertSameValues(Rasters.values(part), Rasters.values(cut));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"landsat-nc/strata.tif", "landsat-nc/lsat7_2000_70.tif", "snap-c2/slc.tif"})
    void realGeoreferencingIsCarriedThroughUnchanged(String name) throws IOException {
        assertKeepsGeoreferencing(SharedData.file(name));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theBytesDoNotDependOnTheThreads(boolean compressed) throws IOException {
        Raster raster = Rasters.pattern(1100, 800, 1, 0.37, 0);
        UTM.compressed(compressed).write(folder.resolve("1.tif"), raster, Workers.of(1), Monitor.NONE);
        UTM.compressed(compressed).write(folder.resolve("3.tif"), raster, Workers.of(3), Monitor.NONE);
        assertThat(Files.mismatch(folder.resolve("1.tif"), folder.resolve("3.tif")))
                .isEqualTo(-1);
    }

    @Test
    void anySizeSurvivesBehindAnInputInStrips() throws IOException {
        Random random = new Random(3);
        for (int i = 0; i < 16; i++) {
            int width = 1 + random.nextInt(i % 4 == 0 ? 20 : 1500);
            int height = 1 + random.nextInt(i % 4 == 1 ? 20 : 300);
            Raster expected = Rasters.pattern(width, height, 2, 0.37, 0);
            try (GeoTiffRaster input =
                    GeoTiffRaster.open(new RawTiff(width, height, 1).write(folder.resolve("in.tif")))) {
                GeoTiffWriter writer = GeoTiffWriter.like(input)
                        .compressed(random.nextBoolean())
                        .withMargin(i % 3);
                assertSameValues(
                        Rasters.values(Rasters.write(folder.resolve("out.tif"), expected, writer)),
                        Rasters.values(expected));
            }
        }
    }

    @Test
    void windowsFollowTheInputAndStaySmall() {
        Raster scene = new ArrayRaster(20_000, 20_000, List.of(BandInfo.of("a")), new float[1][]);
        assertThat(firstWindow(scene, new ReadPattern(20_000, 1, 9999, 12), false))
                .isEqualTo(new Window(0, 0, 16_384, 16));
        assertThat(firstWindow(scene, new ReadPattern(512, 512, 9999, 12), true))
                .isEqualTo(new Window(0, 0, 512, 512));
        assertThat(firstWindow(scene, new ReadPattern(20_000, 1, 40, 12), true).height())
                .isEqualTo(32);
        assertThat(new TileGrid(scene, new ReadPattern(512, 512, 9999, 2000), false)
                        .windows()
                        .subList(0, 65))
                .startsWith(new Window(0, 0, 256, 16), new Window(256, 0, 256, 16), new Window(0, 16, 256, 16))
                .endsWith(new Window(512, 0, 256, 16));
    }

    @ParameterizedTest
    @CsvSource({
        "20000, 12, 9999, 512, 512",
        "900, 12, 9999, 512, 256",
        "20000, 200, 9999, 256, 256",
        "20000, 12, 70, 4096, 64"
    })
    void aMarginGetsSquareWindowsAsFarAsTheStripsStayCached(
            int side, int bands, int cachedRows, int width, int height) {
        Raster scene = new ArrayRaster(side, side, List.of(BandInfo.of("a")), new float[1][]);
        assertThat(firstWindow(scene, new ReadPattern(side, 1, cachedRows, bands, 33), false))
                .isEqualTo(new Window(0, 0, width, height));
    }

    @Test
    void aFailureLeavesTheEarlierResult() throws IOException {
        Path file = Files.writeString(folder.resolve("out.tif"), "earlier");
        Monitor failing = (stage, fraction) -> {
            if (fraction > 0.5) {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> UTM.write(file, Rasters.pattern(600, 600, 1, 1, 0), Workers.of(2), failing))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("out.tif");
    }

    @Test
    void anOutputLargerThanTheDiskIsRefusedBeforeItIsComputed() {
        Raster huge = new ArrayRaster(2_000_000, 100_000, List.of(BandInfo.of("a")), new float[1][]);
        assumeTrue(folder.toFile().getUsableSpace() < 8e11, "The disk is too large.");
        assertThatThrownBy(() -> Rasters.write(folder.resolve("out.tif"), huge))
                .hasMessageContainingAll("out.tif", "MB are free");
        assertThat(folder).isEmptyDirectory();
    }

    private static Window firstWindow(Raster raster, ReadPattern input, boolean compressed) {
        return new TileGrid(raster, input, compressed).windows().get(0);
    }

    private void assertKeepsGeoreferencing(Path source) throws IOException {
        try (GeoTiffRaster input = GeoTiffRaster.open(source)) {
            Path copy = Rasters.write(folder.resolve("copy.tif"), input, GeoTiffWriter.like(input));
            assertThat(georeferencing(copy)).isEqualTo(georeferencing(source));
        }
    }

    private static String georeferencing(Path file) throws IOException {
        String info = Gdal.run("gdalinfo -nomd", file);
        return info.substring(info.indexOf("Size is"), info.indexOf("Band 1 ")).replaceAll("Warning.*\n", "");
    }
}
