package org.snapnmf.bench.speed;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.raster.Window;

/** Makes a large BEAM-DIMAP product in seconds. SNAP would take a quarter of an hour to convert 9 GB of GeoTIFF. */
final class TallProduct {

    private static final int ROWS_AT_ONCE = 256;

    private TallProduct() {}

    /** Gives a product that SNAP made of a stack's first rows all the rows of that stack. */
    static void fill(Path header, Path stack) throws IOException {
        Path folder = header.resolveSibling(header.getFileName().toString().replace(".dim", ".data"));
        try (GeoTiffRaster source = GeoTiffRaster.open(stack)) {
            replace(header, "(?<=<NROWS>|<BAND_RASTER_HEIGHT>)\\d+", source.height());
            for (int band = 0; band < source.bands().size(); band++) {
                String name = source.bands().get(band).name();
                replace(folder.resolve(name + ".hdr"), "(?<=lines = )\\d+", source.height());
                try (OutputStream out = Files.newOutputStream(folder.resolve(name + ".img"))) {
                    for (Window rows : source.bounds().tiles(source.width(), ROWS_AT_ONCE)) {
                        ByteBuffer bigEndian = ByteBuffer.allocate(Float.BYTES * rows.size());
                        bigEndian.asFloatBuffer().put(source.read(rows, band));
                        out.write(bigEndian.array());
                    }
                }
            }
        }
    }

    private static void replace(Path file, String pattern, int height) throws IOException {
        Files.writeString(file, Files.readString(file).replaceAll(pattern, Integer.toString(height)));
    }
}
