package org.snapnmf.raster;

import java.util.List;
import java.util.stream.IntStream;

/** A raster in memory, without a geocoding. It shares the arrays that it is given. */
public final class ArrayRaster implements Raster {

    private final int width;
    private final int height;
    private final List<BandInfo> bands;
    private final float[][] values;

    /** Wraps {@code values[band][y * width + x]}. */
    public ArrayRaster(int width, int height, List<BandInfo> bands, float[][] values) {
        if (values.length != bands.size()) {
            throw new IllegalArgumentException(values.length + " arrays for " + bands.size() + " bands");
        }
        this.width = width;
        this.height = height;
        this.bands = List.copyOf(bands);
        this.values = values.clone();
    }

    /** Reads all of a raster into memory. */
    public static ArrayRaster copyOf(Raster source) {
        int count = source.bands().size();
        float[][] values = new float[count][source.bounds().size()];
        source.read(source.bounds(), IntStream.range(0, count).toArray(), values);
        return new ArrayRaster(source.width(), source.height(), source.bands(), values);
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
        return bands;
    }

    @Override
    public void read(Window window, int[] wanted, float[][] out) {
        for (int i = 0; i < wanted.length; i++) {
            for (int row = 0; row < window.height(); row++) {
                int from = (window.y() + row) * width + window.x();
                System.arraycopy(values[wanted[i]], from, out[i], row * window.width(), window.width());
            }
        }
    }
}
