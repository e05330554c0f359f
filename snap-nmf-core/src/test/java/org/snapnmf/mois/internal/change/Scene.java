package org.snapnmf.mois.internal.change;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;

/** A square stack that a test paints with known changes. */
final class Scene {

    interface Region {
        boolean holds(int x, int y);

        Region ALL = (x, y) -> true;
    }

    final int side;

    /** [band][pixel]. */
    final float[][] values;

    private final List<BandInfo> bands = new ArrayList<>();

    /** Parcels of different brightness, and a gain for each date. */
    Scene(int side, int dates) {
        this.side = side;
        values = new float[dates][side * side];
        for (int m = 0; m < dates; m++) {
            for (int i = 0; i < side * side; i++) {
                int parcel = i % side / 13 * 7 + i / side / 17 * 3;
                values[m][i] = 0.02f * (1 + parcel % 5 * 3) * (0.8f + m * 5 % 7 * 0.1f);
            }
        }
        named(m -> "Sigma0_VV_" + day(m));
    }

    static LocalDate day(int index) {
        return LocalDate.of(2021, 3, 1).plusDays(12L * index);
    }

    Scene named(IntFunction<String> name) {
        return described(m -> BandInfo.of(name.apply(m), "intensity", ""));
    }

    Scene described(IntFunction<BandInfo> band) {
        bands.clear();
        for (int m = 0; m < values.length; m++) {
            bands.add(band.apply(m));
        }
        return this;
    }

    /** Changes the bands from {@code first} to {@code last}, counted from 1. NaN removes the values. */
    Scene change(Region region, int first, int last, double decibels) {
        float factor = (float) StrictMath.pow(10, decibels / 10);
        for (int m = first - 1; m < last; m++) {
            for (int i = 0; i < side * side; i++) {
                values[m][i] *= region.holds(i % side, i / side) ? factor : 1;
            }
        }
        return this;
    }

    /** Gives two thirds of the scene a smooth season of 9 dB, early in one third and late in the other. */
    Scene withSeasons() {
        for (int m = 0; m < values.length; m++) {
            for (int crop = 1; crop <= 2; crop++) {
                int kind = crop;
                double away = (m + 0.5) / values.length - crop / 3.0;
                change((x, y) -> (x / 20 + y / 20) % 3 == kind, m + 1, m + 1, 9 * StrictMath.exp(-30 * away * away));
            }
        }
        return this;
    }

    /** Each pixel looks up to 5 dB brighter or darker from the orbit of every second band. */
    Scene withTwoOrbits() {
        Random slopes = new Random(5);
        for (int i = 0; i < side * side; i++) {
            float factor = (float) StrictMath.pow(10, slopes.nextDouble() - 0.5);
            for (int m = 1; m < values.length; m += 2) {
                values[m][i] *= factor;
            }
        }
        return this;
    }

    /**
     * Speckle as a radar makes it: the mean power of some looks of complex Gaussian echoes. Where oversampled, each
     * pixel shares its echoes with its neighbours, whose intensities then correlate by 0.44.
     */
    Scene speckled(int looks, boolean oversampled, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int stride = side + 2;
        double[] echoes = new double[stride * stride];
        for (float[] band : values) {
            double[] power = new double[band.length];
            for (int part = 0; part < 2 * looks; part++) {
                Arrays.setAll(echoes, i -> random.nextDouble() + random.nextDouble() + random.nextDouble() - 1.5);
                for (int i = 0; i < band.length; i++) {
                    int corner = i / side * stride + i % side;
                    double echo = oversampled ? blurred(echoes, corner, stride) : random.nextGaussian();
                    power[i] += echo * echo / (2 * looks);
                }
            }
            for (int i = 0; i < band.length; i++) {
                band[i] *= (float) power[i];
            }
        }
        return this;
    }

    /** A sum of 3 × 3 echoes of variance 1/4, scaled to variance 1. */
    private static double blurred(double[] echoes, int corner, int stride) {
        double sum = 0;
        for (int row = corner; row < corner + 3 * stride; row += stride) {
            sum += echoes[row] + echoes[row + 1] + echoes[row + 2];
        }
        return sum / 1.5;
    }

    Raster raster() {
        return new ArrayRaster(side, side, bands, values);
    }
}
