package org.snapnmf.cli.geotiff;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.snapnmf.raster.Raster;

/**
 * One way in which GDAL stores {@link Rasters#pattern}. The files in the test resources were written by GDAL 3.6.2's
 * gdal_translate with these options from {@code pattern(37, 29)}.
 *
 * @param name that of the file in the test resources, or empty if there is none
 */
record Form(String name, double scale, double offset, String options) {

    private static final String TILES = " -co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=16";
    private static final String PIXEL = " -co INTERLEAVE=PIXEL";
    private static final String BAND = " -co INTERLEAVE=BAND";
    private static final String BIG_ENDIAN = " -co ENDIANNESS=BIG";
    private static final String LZW = " -co COMPRESS=LZW";
    private static final String DEFLATE = " -co COMPRESS=DEFLATE";
    private static final String ZSTD = " -co COMPRESS=ZSTD";
    private static final String HORIZONTAL = " -co PREDICTOR=2";
    private static final String FLOATING = " -co PREDICTOR=3";

    static final List<Form> ALL = List.of(
            floats("", BAND),
            floats("", PIXEL + BIG_ENDIAN),
            floats("", PIXEL + TILES + " -co BIGTIFF=YES"),
            floats("", BAND + LZW + " -co BLOCKYSIZE=1000"),
            floats("", PIXEL + DEFLATE + " -co BLOCKYSIZE=1000"),
            floats("float32-lzw-2", PIXEL + LZW + HORIZONTAL),
            floats("", BAND + LZW + HORIZONTAL + BIG_ENDIAN + TILES),
            floats("float32-deflate-3", PIXEL + DEFLATE + FLOATING + TILES),
            floats("", BAND + ZSTD + FLOATING + " -co ZSTD_LEVEL=19"),
            floats("", BAND + " -co COMPRESS=PACKBITS"),
            floats("float32-lzma", PIXEL + " -co COMPRESS=LZMA"),
            floats("", "-of COG -co BLOCKSIZE=128 -co COMPRESS=DEFLATE -co PREDICTOR=YES"),
            floats("float64-zstd-3-bigtiff", "-ot Float64 -co BIGTIFF=YES" + BAND + ZSTD + FLOATING),
            floats("", "-ot Float64" + PIXEL + LZW + TILES),
            floats("", "-ot Float64" + PIXEL + DEFLATE + HORIZONTAL + BIG_ENDIAN),
            floats("", "-ot Float64 -co BIGTIFF=YES" + BIG_ENDIAN),
            new Form("float16", 0.25, -5, "-co NBITS=16" + DEFLATE + FLOATING),
            new Form("uint8-packbits", 2, 50, "-ot Byte -co COMPRESS=PACKBITS" + PIXEL),
            new Form("", 2, 50, "-ot Byte" + PIXEL + LZW + HORIZONTAL),
            new Form("", 600, 7, "-ot UInt16" + BAND),
            new Form("uint16-big-endian", 600, 7, "-ot UInt16" + PIXEL + DEFLATE + HORIZONTAL + BIG_ENDIAN),
            new Form("uint12", 40, 3, "-ot UInt16 -co NBITS=12" + PIXEL + TILES),
            new Form("", 600, -30_000, "-ot Int16" + BAND + ZSTD + HORIZONTAL + TILES),
            new Form("", 4e7, 0, "-ot UInt32" + PIXEL + LZW + HORIZONTAL),
            new Form("int32-lzw-2", 4e7, -2e9, "-ot Int32" + BAND + LZW + HORIZONTAL + TILES),
            new Form("", 0x1p57, 0, "-ot UInt64" + PIXEL + DEFLATE),
            new Form("", 0x1p55, -0x1p61, "-ot Int64" + BAND + BIG_ENDIAN));

    private static Form floats(String name, String options) {
        return new Form(name, 0.37, -11.1, options);
    }

    static List<Form> stored() {
        return ALL.stream().filter(form -> !form.name.isEmpty()).toList();
    }

    Raster pattern(int width, int height) {
        return Rasters.pattern(width, height, 3, scale, offset);
    }

    Path file() throws URISyntaxException {
        return Path.of(
                Objects.requireNonNull(Form.class.getResource(name + ".tif")).toURI());
    }

    @Override
    public String toString() {
        return options;
    }
}
