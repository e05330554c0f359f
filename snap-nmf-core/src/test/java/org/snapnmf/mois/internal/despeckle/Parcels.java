package org.snapnmf.mois.internal.despeckle;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;

/** Slanted parcels of four covers with seasons. Images are {@code [band][y * SIDE + x]}. */
final class Parcels {

    static final int SIDE = 150;

    private Parcels() {}

    static float[][] truth(int bands) {
        float[][] truth = new float[bands][SIDE * SIDE];
        for (int band = 0; band < bands; band++) {
            for (int i = 0; i < SIDE * SIDE; i++) {
                int cover = ((i % SIDE + i / SIDE / 4) / 37 + 2 * (i / SIDE / 41)) % 4;
                truth[band][i] = (float) (0.01 * Math.exp(cover + (cover == 0 ? 0 : 0.6 * Math.sin(band + 2 * cover))));
            }
        }
        return truth;
    }

    /** Multiplies by Gamma speckle of mean 1. */
    static float[][] speckled(float[][] truth, double looks, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        UniformRandomProvider source = random::nextLong;
        var gamma = AhrensDieterMarsagliaTsangGammaSampler.of(source, looks, 1 / looks);
        float[][] values = new float[truth.length][SIDE * SIDE];
        for (int band = 0; band < truth.length; band++) {
            for (int i = 0; i < SIDE * SIDE; i++) {
                values[band][i] = (float) (truth[band][i] * gamma.sample());
            }
        }
        return values;
    }

    static Raster raster(int width, int height, float[][] values) {
        return new ArrayRaster(
                width,
                height,
                IntStream.range(0, values.length)
                        .mapToObj(band -> BandInfo.of("date_" + band))
                        .toList(),
                values);
    }

    static Raster raster(float[][] values) {
        return raster(SIDE, SIDE, values);
    }

    static float[][] read(Raster raster, Window window) {
        float[][] values = new float[raster.bands().size()][window.size()];
        raster.read(window, IntStream.range(0, values.length).toArray(), values);
        return values;
    }

    /** The RMS error in dB over all bands, at the chosen pixels, without no-data. */
    static double error(float[][] estimate, float[][] truth, IntPredicate pixels) {
        return Math.sqrt(IntStream.range(0, truth.length)
                .boxed()
                .flatMapToDouble(band -> IntStream.range(0, SIDE * SIDE)
                        .filter(pixels.and(i -> !Float.isNaN(estimate[band][i])))
                        .mapToDouble(i -> 10 * Math.log10(estimate[band][i] / truth[band][i])))
                .map(db -> db * db)
                .average()
                .orElseThrow());
    }

    static double error(float[][] estimate, float[][] truth) {
        return error(estimate, truth, i -> true);
    }
}
