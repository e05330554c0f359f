package org.snapnmf.cli.geotiff;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/** Rasters with known values, and comparisons of rasters. */
public final class Rasters {

    private Rasters() {}

    /** Whole numbers from 0 to 100, with runs for the codecs to find, times a scale and plus an offset. */
    static Raster pattern(int width, int height, int bands, double scale, double offset) {
        List<BandInfo> infos = new ArrayList<>();
        float[][] values = new float[bands][width * height];
        for (int band = 0; band < bands; band++) {
            infos.add(BandInfo.of("b" + (band + 1)));
            for (int i = 0; i < width * height; i++) {
                int x = i % width;
                int y = i / width;
                int whole = y % 7 == 3 ? 100 : (7 * x + 13 * y + 29 * band + x * y % 11) % 101;
                values[band][i] = (float) (whole * scale + offset);
            }
        }
        return new ArrayRaster(width, height, infos, values);
    }

    /** Writes a raster in UTM zone 32N with pixels of 10 m. */
    public static Path write(Path file, Raster raster) {
        return write(file, raster, GeoTiffWriter.onMap(32632, 500_000, 5_000_000, 10));
    }

    public static Path write(Path file, Raster raster, GeoTiffWriter writer) {
        writer.write(file, raster, Workers.of(2), Monitor.NONE);
        return file;
    }

    public static float[][] values(Raster raster) {
        float[][] values = new float[raster.bands().size()][raster.bounds().size()];
        raster.read(raster.bounds(), IntStream.range(0, values.length).toArray(), values);
        return values;
    }

    public static float[][] values(Path file) {
        try (GeoTiffRaster raster = GeoTiffRaster.open(file)) {
            return values(raster);
        }
    }

    public static List<String> names(Raster raster) {
        return raster.bands().stream().map(BandInfo::name).toList();
    }

    /** Compares the whole, and then seeded windows of seeded bands, which two threads read at once. */
    static void assertSameValues(Raster actual, Raster expected) {
        assertThat(actual.bounds()).isEqualTo(expected.bounds());
        Workers.of(2).forEach(12, seed -> {
            Random random = new Random(seed * 7919L);
            int x = random.nextInt(actual.width());
            int y = random.nextInt(actual.height());
            Window window =
                    new Window(x, y, 1 + random.nextInt(actual.width() - x), 1 + random.nextInt(actual.height() - y));
            int[] bands = random.ints(2, 0, actual.bands().size()).toArray();
            float[][] read = new float[2][window.size()];
            actual.read(window, bands, read);
            assertThat(read[0]).isEqualTo(expected.read(window, bands[0]));
            assertThat(read[1]).isEqualTo(expected.read(window, bands[1]));
        });
        assertSameValues(values(actual), values(expected));
    }

    /** The same bits, with every NaN alike. */
    public static void assertSameValues(float[][] actual, float[][] expected) {
        assertThat(actual.length).isEqualTo(expected.length);
        for (int band = 0; band < actual.length; band++) {
            assertThat(Arrays.mismatch(actual[band], expected[band]))
                    .as("the first pixel that differs in band %d", band)
                    .isEqualTo(-1);
        }
    }
}
