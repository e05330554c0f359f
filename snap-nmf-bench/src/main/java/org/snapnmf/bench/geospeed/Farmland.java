package org.snapnmf.bench.geospeed;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.SplitMix;
import org.snapnmf.run.Workers;
import org.snapnmf.simulation.Speckle;

/**
 * A simulated scene in memory: three bands of 4.4 looks over fields of eight crops. The fields do not line up with the
 * patches, and each differs from its crop's backscatter by up to 0.5 dB.
 */
final class Farmland implements Raster {

    static final int CROPS = 8;
    static final int PATCH = 8;
    static final double PIXEL_METRES = 10;

    private static final int FIELD_WIDTH = 75;
    private static final int FIELD_HEIGHT = 53;
    private static final double CROP_STEP_DB = 3;
    private static final int STRIP_ROWS = 64;

    private final int width;
    private final int height;
    private final float[][] values;

    /** A scene of so many patches across and down. */
    Farmland(int columns, int rows) {
        width = columns * PATCH;
        height = rows * PATCH;
        values = new float[3][width * height];
        List<Window> strips = bounds().tiles(width, STRIP_ROWS);
        Workers.all().forEach(strips.size(), s -> simulate(strips.get(s)));
    }

    /** Writes the strip's true backscatter, and then reads it back through the speckle. */
    private void simulate(Window strip) {
        for (int band = 0; band < values.length; band++) {
            for (int y = strip.y(); y < strip.y() + strip.height(); y++) {
                float level = 0;
                for (int x = 0; x < width; x++) {
                    level = x % FIELD_WIDTH == 0 ? backscatter(field(x, y), band) : level;
                    values[band][y * width + x] = level;
                }
            }
            float[] speckled = Speckle.gamma(4.4).applyTo(this, 1).read(strip, band);
            System.arraycopy(speckled, 0, values[band], strip.y() * width, speckled.length);
        }
    }

    private static long field(int x, int y) {
        return SplitMix.hash(y / FIELD_HEIGHT, x / FIELD_WIDTH);
    }

    private static float backscatter(long field, int band) {
        double own = (SplitMix.hash(field, band) >> 11) * 0x1p-53;
        return (float) Math.pow(10, (-12 + CROP_STEP_DB * (field >> band & 1) + own) / 10);
    }

    /** The crop of each pixel. */
    Raster crops() {
        return new Raster() {
            @Override
            public int width() {
                return width;
            }

            @Override
            public int height() {
                return height;
            }

            @Override
            public List<BandInfo> bands() {
                return List.of(BandInfo.of("crop"));
            }

            @Override
            public void read(Window window, int[] bands, float[][] out) {
                for (int i = 0; i < window.size(); i++) {
                    out[0][i] = field(window.x() + i % window.width(), window.y() + i / window.width()) & CROPS - 1;
                }
            }
        };
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public List<BandInfo> bands() {
        return IntStream.rangeClosed(1, values.length)
                .mapToObj(band -> BandInfo.of("band_" + band, "intensity", ""))
                .toList();
    }

    @Override
    public void read(Window window, int[] bands, float[][] out) {
        new ArrayRaster(width, height, bands(), values).read(window, bands, out);
    }

    @Override
    public Optional<Position> position(double x, double y) {
        return Optional.of(Position.ofMetres(x * PIXEL_METRES, -y * PIXEL_METRES));
    }
}
