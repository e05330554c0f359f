package org.snapnmf.stack;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/** Square test images, row by row. */
final class Images {

    private Images() {}

    /** Two-look intensity with a mean of 0.1. */
    static float[] speckle(int side, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        float[] values = new float[side * side];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) (-0.05 * Math.log(random.nextDouble() * random.nextDouble()));
        }
        return values;
    }

    /** A copy with a rectangle set to a value. */
    static float[] painted(float[] image, Window area, float value) {
        float[] copy = image.clone();
        for (int y = area.y(); y < area.y() + area.height(); y++) {
            int start = y * side(image) + area.x();
            Arrays.fill(copy, start, start + area.width(), value);
        }
        return copy;
    }

    static Stack open(List<BandInfo> bands, InputScale scale, float[]... images) {
        ArrayRaster source = new ArrayRaster(side(images[0]), side(images[0]), bands, images);
        return Stack.open(source, BandChoice.measurements(bands, List.of()), scale, true, Workers.of(2), Monitor.NONE);
    }

    /** The first pixel in which a band, read in tiles, differs from an image; -1 if none does. */
    static int mismatch(Stack stack, int band, float[] expected) {
        float[] read = new float[expected.length];
        for (Window tile : stack.bounds().tiles(61, 37)) {
            float[] values = stack.read(tile, band);
            for (int y = 0; y < tile.height(); y++) {
                System.arraycopy(
                        values, y * tile.width(), read, (tile.y() + y) * stack.width() + tile.x(), tile.width());
            }
        }
        return Arrays.mismatch(read, expected);
    }

    private static int side(float[] image) {
        return (int) Math.sqrt(image.length);
    }
}
