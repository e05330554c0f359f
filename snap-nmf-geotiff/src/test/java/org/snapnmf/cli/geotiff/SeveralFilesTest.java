package org.snapnmf.cli.geotiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapnmf.cli.geotiff.internal.Extent;
import org.snapnmf.cli.geotiff.internal.LocalFile;
import org.snapnmf.cli.geotiff.internal.StoredFile;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.BandChoice;
import org.snapnmf.stack.InputScale;
import org.snapnmf.stack.Stack;

/** Several files become one raster on the first one's grid, with names of their own. */
class SeveralFilesTest {

    private static final float NAN = Float.NaN;

    @TempDir
    Path folder;

    private static RawTiff utm(double west, double north, double pixel) {
        return new RawTiff(3, 2, 1, 1, 2, 3, 4, 5, 6).grid(west, north, pixel).projected(32632);
    }

    private static RawTiff named(String... names) {
        StringBuilder xml = new StringBuilder("<GDALMetadata>");
        for (int i = 0; i < names.length; i++) {
            xml.append("<Item sample=\"" + i + "\" role=\"description\">" + names[i] + "</Item>");
        }
        return new RawTiff(1, 1, names.length).text(Tag.GDAL_METADATA, xml + "</GDALMetadata>");
    }

    @Test
    void shiftedFilesAreTakenByNearestNeighbour() throws IOException {
        try (GeoTiffRaster raster = open(utm(5e5, 5e6, 10), utm(500_004, 5e6, 10), utm(500_006, 5_000_013, 10))) {
            Rasters.assertSameValues(
                    Rasters.values(raster),
                    new float[][] {{1, 2, 3, 4, 5, 6}, {1, 2, 3, 4, 5, 6}, {NAN, 4, 5, NAN, NAN, NAN}});
            assertThat(raster.read(new Window(0, 1, 1, 1), 2)[0]).isNaN();
            assertThat(raster.notices()).first().asString().contains("2 files", "0.tif", "nearest neighbour");
        }
    }

    @Test
    void filesOnOneGridNeedNoNotice() throws IOException {
        try (GeoTiffRaster raster = open(utm(5e5, 5e6, 10), utm(5e5 + 1e-6, 5e6, 10.0000001))) {
            assertThat(raster.notices()).isEmpty();
        }
    }

    @Test
    void otherFilesAreRefused() {
        RawTiff first = utm(5e5, 5e6, 10);
        assertRefused(first, utm(5e5, 5e6, 20), "20.0 x 20.0", "Co-register");
        assertRefused(first, utm(5e5, 5e6, 10).projected(32633), "EPSG:32633 and EPSG:32632", "Co-register");
        assertRefused(first, utm(5e5, 5e6, 10).geographic(), "EPSG:4326", "Co-register");
        assertRefused(first, utm(6e5, 5e6, 10), "do not overlap");
        assertRefused(first, new RawTiff(3, 2, 1), "no georeferencing");
        assertRefused(new RawTiff(3, 2, 1), new RawTiff(3, 3, 1), "3 x 3 pixels, not 3 x 2");
        RawTiff tied = new RawTiff(3, 2, 1).doubles(Tag.MODEL_TIE_POINTS, 0, 0, 0, 9, 50, 0, 3, 2, 0, 10, 49, 0);
        RawTiff other = new RawTiff(3, 2, 1).doubles(Tag.MODEL_TIE_POINTS, 0, 0, 0, 8, 50, 0, 3, 2, 0, 10, 49, 0);
        assertRefused(tied, other, "tie points differ");
    }

    @ParameterizedTest
    @CsvSource({"FIRST, 0, 0, 3, 2", "UNION, -1, 0, 4, 3", "INTERSECTION, 0, 1, 2, 1"})
    void theExtentSetsTheGridAndItsPlace(Extent extent, int x, int y, int width, int height) throws IOException {
        List<StoredFile> files = List.of(
                new LocalFile(utm(5e5, 5e6, 10).write(folder.resolve("a.tif"))),
                new LocalFile(utm(499_990, 4_999_990, 10).write(folder.resolve("b.tif"))));
        Raster union = new ArrayRaster(4, 3, List.of(BandInfo.of("a"), BandInfo.of("b")), new float[][] {
            {NAN, 1, 2, 3, NAN, 4, 5, 6, NAN, NAN, NAN, NAN}, {NAN, NAN, NAN, NAN, 1, 2, 3, NAN, 4, 5, 6, NAN}
        });
        try (GeoTiffRaster raster = GeoTiffRaster.openStored(files, extent);
                GeoTiffRaster mask = raster.openAligned(folder.resolve("b.tif"))) {
            Rasters.assertSameValues(raster, new CroppedRaster(union, new Window(x + 1, y, width, height)));
            assertThat(Rasters.values(mask)[0]).isEqualTo(Rasters.values(raster)[1]);
            assertThat(raster.georeferencing().affine())
                    .contains(new Affine(5e5 + 10 * x, 10, 0, 5e6 - 10 * y, 0, -10));
            assertThat(String.join("", raster.notices()))
                    .matches(extent == Extent.FIRST ? ".*a.tif.*cuts off 40.0%.*`extent`.*" : "");
        }
    }

    @ParameterizedTest
    @CsvSource({"S1A_%sT053000_VV, S1A_%sT053025_VV", "north_%s_VV, south_%s_VV", "%s_1, %s_2"})
    void theFramesOfTheFirstDateSetTheGrid(String north, String south) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String day : List.of("20230104", "20230116")) {
            files.add(utm(5e5, 5e6, 10).write(folder.resolve(north.formatted(day) + ".tif")));
            files.add(utm(5e5, 4_999_980, 10).write(folder.resolve(south.formatted(day) + ".tif")));
        }
        try (GeoTiffRaster raster = GeoTiffRaster.open(files)) {
            BandChoice choice = BandChoice.backscatter(raster.bands(), List.of());
            assertThat(choice.frames()).containsExactly(List.of(0, 1), List.of(2, 3));
            Stack stack = Stack.open(raster, choice, InputScale.INTENSITY, false, Workers.of(1), Monitor.NONE);
            assertThat(Rasters.values(stack)[1]).containsExactly(1, 2, 3, 4, 5, 6, 1, 2, 3, 4, 5, 6);
            assertThat(stack.read(new Window(0, 3, 3, 1), 0)).containsExactly(4, 5, 6);
            assertThat(raster.notices()).isEmpty();
        }
    }

    @Test
    void anEarlierResultHasNoSayBesideItsSources() throws IOException {
        Path first = named("VV_20200101").write(folder.resolve("b.tif"));
        Path second = named("VV_20200113").write(folder.resolve("c.tif"));
        Path result = folder.resolve("a.tif");
        try (GeoTiffRaster sources = GeoTiffRaster.open(List.of(first, second))) {
            Rasters.write(result, sources, GeoTiffWriter.like(sources));
        }
        try (GeoTiffRaster all = GeoTiffRaster.open(List.of(result, first, second));
                GeoTiffRaster alone = GeoTiffRaster.open(result)) {
            for (String pattern : List.of("", "VV", "*VV*", "1")) {
                BandChoice choice = BandChoice.backscatter(all.bands(), List.of(pattern));
                assertThat(choice.indices()).containsExactly(2, 3);
                assertThat(choice.notices()).singleElement().asString().contains("Left out", "VV_20200101_a");
            }
            assertThat(Rasters.names(all)).endsWith("VV_20200101", "VV_20200113");
            assertThat(BandChoice.backscatter(alone.bands(), List.of()).indices())
                    .containsExactly(0, 1);
        }
    }

    @Test
    void moreFilesAreReadThanStayOpen() throws IOException {
        RawTiff[] tiffs = new RawTiff[600];
        float[][] expected = new float[tiffs.length][];
        for (int i = 0; i < tiffs.length; i++) {
            expected[i] = new float[] {i};
            tiffs[i] = new RawTiff(1, 1, 1, i);
        }
        try (GeoTiffRaster raster = open(tiffs)) {
            Rasters.assertSameValues(Rasters.values(raster), expected);
        }
    }

    @Test
    void anInterruptedReadDoesNotEndTheOthers() throws IOException {
        try (GeoTiffRaster raster = open(utm(5e5, 5e6, 10))) {
            Thread.currentThread().interrupt();
            assertThatThrownBy(() -> Rasters.values(raster)).hasMessageContaining("0.tif");
            assertThat(Thread.interrupted()).isTrue();
            assertThat(Rasters.values(raster)[0]).containsExactly(1, 2, 3, 4, 5, 6);
        }
    }

    @Test
    void aFileGivenTwiceIsRefused() throws IOException {
        Path file = utm(5e5, 5e6, 10).write(folder.resolve("a.tif"));
        assertThatThrownBy(() -> GeoTiffRaster.open(List.of(file, folder.resolve("./a.tif"))))
                .hasMessageContaining("given twice");
    }

    @Test
    void aMaskIsPutOnTheGridOrNeedsItsSize() throws IOException {
        try (GeoTiffRaster raster = open(utm(5e5, 5e6, 10));
                GeoTiffRaster shifted = raster.openAligned(utm(499_980, 5e6, 10).write(folder.resolve("a.tif")));
                GeoTiffRaster bare = raster.openAligned(new RawTiff(3, 2, 1, 9).write(folder.resolve("b.tif")))) {
            assertThat(Rasters.values(shifted)[0]).isEqualTo(new float[] {3, NAN, NAN, 6, NAN, NAN});
            assertThat(Rasters.values(bare)[0]).startsWith(9, 0);
            Path small = new RawTiff(2, 2, 1).write(folder.resolve("c.tif"));
            assertThatThrownBy(() -> raster.openAligned(small)).hasMessageContainingAll("c.tif", "gdalwarp");
        }
    }

    @Test
    void namesAreUniqueAndKeepTheDate() throws IOException {
        List<Path> files = List.of(
                named("VV", "VH").write(folder.resolve("S1_2020-01-01.tif")),
                new RawTiff(1, 1, 1).write(folder.resolve("S1_2020-01-13_VV.tiff")),
                new RawTiff(1, 1, 2).write(folder.resolve("c.tif")),
                named("Sigma0_VV_25Jan2020", "x", "x").write(folder.resolve("d.tif")));
        try (GeoTiffRaster raster = GeoTiffRaster.open(files)) {
            assertThat(Rasters.names(raster))
                    .containsExactly(
                            "VV_S1_2020-01-01",
                            "VH_S1_2020-01-01",
                            "S1_2020-01-13_VV",
                            "band_1_c",
                            "band_2_c",
                            "Sigma0_VV_25Jan2020",
                            "x_d",
                            "x_d_3");
            assertThat(raster.bands().get(1).aliases()).containsExactly("VH", "2", "file=S1_2020-01-01");
        }
    }

    @Test
    void foldersTellEqualFileNamesApart() throws IOException {
        RawTiff tiff = new RawTiff(1, 1, 1);
        List<Path> files =
                List.of(tiff.write(folder.resolve("20200101/VV.tif")), tiff.write(folder.resolve("20200113/VV.tif")));
        try (GeoTiffRaster raster = GeoTiffRaster.open(files)) {
            assertThat(Rasters.names(raster)).containsExactly("20200101_VV", "20200113_VV");
        }
    }

    @Test
    void realExportsLandWhereTheReadyStackHasThem() throws IOException {
        float[][] linear = Rasters.values(SharedData.file("s1-cerro-prieto/stack_VV_linear.tif"));
        try (GeoTiffRaster raster = GeoTiffRaster.open(SharedData.files("s1-cerro-prieto", "Sentinel1_*.tif"))) {
            for (int date = 0; date < linear.length; date++) {
                float[] decibels = raster.read(raster.bounds(), 2 * date);
                int same = 0;
                for (int i = 0; i < decibels.length; i++) {
                    boolean missing = Float.isNaN(decibels[i]) && Float.isNaN(linear[date][i]);
                    same += missing || Math.abs(decibels[i] - 10 * Math.log10(linear[date][i])) < 1e-4 ? 1 : 0;
                }
                assertThat(same).as("date %d", date).isEqualTo(decibels.length);
            }
        }
    }

    @Test
    void oneCrsMayBeWrittenInTwoWays() {
        try (GeoTiffRaster spelledOut = GeoTiffRaster.open(SharedData.file("landsat-nc/lsat7_2000_10.tif"));
                GeoTiffRaster coded = spelledOut.openAligned(SharedData.file("landsat-nc/strata.tif"))) {
            assertThat(coded.notices()).isEmpty();
        }
    }

    private GeoTiffRaster open(RawTiff... tiffs) throws IOException {
        List<Path> files = new ArrayList<>();
        for (RawTiff tiff : tiffs) {
            files.add(tiff.write(folder.resolve(files.size() + ".tif")));
        }
        return GeoTiffRaster.open(files);
    }

    private void assertRefused(RawTiff first, RawTiff second, String... parts) {
        assertThatThrownBy(() -> open(first, second))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("0.tif", "1.tif")
                .hasMessageContainingAll(parts);
    }
}
