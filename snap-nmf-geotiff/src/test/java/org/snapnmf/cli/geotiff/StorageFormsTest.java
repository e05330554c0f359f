package org.snapnmf.cli.geotiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.snapnmf.cli.geotiff.Rasters.assertSameValues;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapnmf.cli.geotiff.internal.Extent;
import org.snapnmf.cli.geotiff.internal.LocalFile;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;

/** Every way of storing pixels gives the values that were stored. */
@Execution(ExecutionMode.CONCURRENT)
class StorageFormsTest {

    /** So small that chunks are cut into many slabs, and that slabs are dropped and decoded again. */
    private static final long TINY_CACHE = 100_000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.snapnmf.cli.geotiff.Form#stored")
    void readsFilesThatGdalWrote(Form form) throws URISyntaxException {
        assertReads(form.file(), form.pattern(37, 29));
    }

    @ParameterizedTest
    @FieldSource("org.snapnmf.cli.geotiff.Form#ALL")
    void readsWhatGdalWritesNow(Form form) throws IOException {
        assumeTrue(
                !form.options().contains("Int64")
                        || !Gdal.run("gdalinfo --version").matches("(?s)GDAL (2|3\\.[0-4])\\..*"),
                "GDAL has whole numbers of 64 bits from 3.5 on.");
        Raster expected = form.pattern(301, 270);
        assertReads(translate(expected, form.options()), expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"LZW", "Deflate", "ZLib", "PackBits"})
    void readsWhatTheJdkWrites(String codec) throws IOException {
        BufferedImage image = new BufferedImage(400, 300, BufferedImage.TYPE_USHORT_GRAY);
        float[] values = new float[400 * 300];
        Random random = new Random(1);
        for (int i = 0; i < values.length; i++) {
            values[i] = i / 20_000 % 2 == 0 ? random.nextInt(1 << 16) : 257;
        }
        image.getRaster().setSamples(0, 0, 400, 300, 0, values);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionType(codec);
        settings.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setTiling(256, 256, 0, 0);
        Path file = folder.resolve("jdk.tif");
        try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        }
        assertReads(file, new ArrayRaster(400, 300, List.of(BandInfo.of("grey")), new float[][] {values}));
    }

    @Test
    void readsStripsInAnyOrderWithSomeLeftOut() throws IOException {
        RawTiff tiff = new RawTiff(1, 6, 1, 1, 2, 3, 4, 5, 6)
                .longs(278, 1)
                .longs(273, 16, 20, 0, 8, 12, 28)
                .longs(279, 4, 4, 0, 4, 4, 4);
        assertThat(Rasters.values(tiff.write(folder.resolve("a.tif")))[0]).containsExactly(3, 4, 0, 1, 2, 6);
    }

    @Test
    void readsSignedBytes() throws IOException {
        float packed = Float.intBitsToFloat(0x017F80FF);
        RawTiff tiff = new RawTiff(1, 1, 1, packed).longs(256, 4).shorts(258, 8).shorts(339, 2);
        assertThat(Rasters.values(tiff.write(folder.resolve("a.tif")))[0]).containsExactly(-1, -128, 127, 1);
    }

    @Test
    void readsMasksOfOneBit() throws IOException {
        Path file = translate(Rasters.pattern(45, 20, 1, 0.01, 0), "-ot Byte -co NBITS=1");
        assertThat(Rasters.values(file)[0]).contains(0, 1).isEqualTo(Gdal.values(file, 1, folder)[0]);
    }

    @Test
    void tilesThatASparseFileLeavesOutAreNoDataOrZero() throws IOException {
        Raster source = Rasters.pattern(16, 16, 1, 1, 1);
        String wider = "-srcwin 0 0 48 16 -co SPARSE_OK=YES -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16 ";
        assertThat(Rasters.values(translate(source, wider))[0][47]).isNaN();
        Path none = folder.resolve("none.tif");
        Gdal.run("gdal_translate -q " + wider, new RawTiff(16, 16, 1, 5).write(folder.resolve("raw.tif")), none);
        assertThat(Rasters.values(none)[0]).startsWith(5).endsWith(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-b 1 -mask 1 --config GDAL_TIFF_INTERNAL_MASK YES",
                "-b 1 -b 1 -colorinterp gray,alpha",
            })
    void innerMasksAndAlphaBandsMarkNoData(String options) throws IOException {
        Raster source = Rasters.pattern(40, 30, 1, 1, 0);
        float[] expected = source.read(source.bounds(), 0);
        for (int i = 0; i < expected.length; i++) {
            expected[i] = expected[i] == 0 ? Float.NaN : expected[i];
        }
        Path file = translate(source, "-ot Byte -a_nodata none " + options);
        assertThat(Rasters.values(file)[0]).contains(Float.NaN).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"s1-cerro-prieto/Sentinel1_2015_11_18.tif", "airsar-flevoland/pauli.tif", "s1-rice/stack_db.tif"
            })
    void readsRealFilesAsGdalDoes(String name) throws IOException {
        float[][] values = Rasters.values(SharedData.file(name));
        assertSameValues(values, Gdal.values(SharedData.file(name), values.length, folder));
    }

    private Path translate(Raster source, String options) throws IOException {
        Path file = folder.resolve("form.tif");
        String noData = options.contains("-ot") ? "-a_nodata none " : "";
        Gdal.run("gdal_translate -q " + noData + options, Rasters.write(folder.resolve("source.tif"), source), file);
        return file;
    }

    private static void assertReads(Path file, Raster expected) {
        for (SlabCache cache : List.of(SlabCache.forHeap(), new SlabCache(TINY_CACHE))) {
            try (GeoTiffRaster raster = GeoTiffRaster.open(
                    List.of(new LocalFile(file)), files -> new Arrangement(files, Extent.FIRST), cache)) {
                assertSameValues(raster, expected);
            }
        }
    }
}
