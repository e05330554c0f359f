package org.snapnmf.bench.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.snapnmf.method.internal.Tile;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.simulation.Speckle;

/** Bands in memory, as {@code values[band][y * width + x]}. */
record Cube(int width, int height, float[][] values) {

    static Cube of(Raster raster) {
        return of(raster, raster.bounds());
    }

    static Cube of(Raster raster, Window window) {
        return of(raster, window, 0, raster.bands().size());
    }

    /** So many bands, from the given one on. */
    static Cube of(Raster raster, Window window, int first, int count) {
        float[][] values = new float[count][window.size()];
        raster.read(window, IntStream.range(first, first + count).toArray(), values);
        return new Cube(window.width(), window.height(), values);
    }

    int bands() {
        return values.length;
    }

    int pixels() {
        return width * height;
    }

    /** Whether the pixel is above zero in every band, so that every method can take it. */
    boolean isComplete(int pixel) {
        return Arrays.stream(values).allMatch(band -> band[pixel] > 0);
    }

    Cube with(float[][] others) {
        return new Cube(width, height, others);
    }

    Cube map(DoubleUnaryOperator function) {
        float[][] mapped = new float[bands()][pixels()];
        for (int band = 0; band < bands(); band++) {
            for (int pixel = 0; pixel < pixels(); pixel++) {
                mapped[band][pixel] = (float) function.applyAsDouble(values[band][pixel]);
            }
        }
        return with(mapped);
    }

    /** Every {@code step}th band from {@code first}, up to {@code count} of them. */
    Cube every(int step, int first, int count) {
        return with(IntStream.iterate(first, band -> band < bands(), band -> band + step)
                .limit(count)
                .mapToObj(band -> values[band])
                .toArray(float[][]::new));
    }

    Cube times(Speckle speckle, long seed) {
        return Cube.of(speckle.applyTo(raster(), seed));
    }

    /** The mean over a square of an odd side, as far as it lies in the scene. */
    Cube boxcar(int side) {
        Raster scene = raster();
        float[][] means = new float[bands()][pixels()];
        for (int pixel = 0; pixel < pixels(); pixel++) {
            Window square = Tile.around(new Window(pixel % width, pixel / width, 1, 1), scene, side / 2)
                    .outer();
            for (int band = 0; band < bands(); band++) {
                for (float value : scene.read(square, band)) {
                    means[band][pixel] += value / square.size();
                }
            }
        }
        return with(means);
    }

    /** NaN at and below zero. */
    Cube decibels() {
        return map(value -> value > 0 ? 10 * Math.log10(value) : Double.NaN);
    }

    /** The root mean square difference from the truth in dB, over the chosen pixels wherever the truth has a value. */
    double errorAgainst(Cube truth, IntPredicate chosen) {
        double sum = 0;
        long count = 0;
        for (int band = 0; band < bands(); band++) {
            for (int pixel = 0; pixel < pixels(); pixel++) {
                if (chosen.test(pixel) && !Float.isNaN(truth.values[band][pixel])) {
                    double error = 10 * Math.log10(values[band][pixel] / truth.values[band][pixel]);
                    sum += error * error;
                    count++;
                }
            }
        }
        return Math.sqrt(sum / count);
    }

    /** The values as bands of intensity. */
    Raster raster() {
        List<BandInfo> infos = IntStream.rangeClosed(1, bands())
                .mapToObj(band -> BandInfo.of("band_" + band, "intensity", ""))
                .toList();
        return new ArrayRaster(width, height, infos, values);
    }
}
