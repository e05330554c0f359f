package org.snapnmf.geo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.snapnmf.geo.internal.map.ClassMap;
import org.snapnmf.geo.internal.map.ClassMapJob;
import org.snapnmf.geo.internal.map.ClassMapSettings;
import org.snapnmf.geo.internal.map.MapResolution;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.SplitMix;
import org.snapnmf.run.Workers;
import org.snapnmf.score.Agreement;
import org.snapnmf.simulation.Speckle;
import org.snapnmf.stack.Roi;

/** Scenes that are computed as they are read, for the maps at pixel resolution. */
final class Landscapes {

    static final int WATER = 0;

    /** {@code [cover][date]}, in dB. */
    static final double[][] LEVELS = {{-21, -21, -21, -21}, {-14, -10, -10, -14}, {-10, -14, -14, -10}, {-7, -7, -7, -7}
    };

    @FunctionalInterface
    interface Values {
        double at(int x, int y, int band);
    }

    record Computed(int width, int height, List<BandInfo> bands, Values values) implements Raster {

        @Override
        public void read(Window window, int[] wanted, float[][] out) {
            for (int b = 0; b < wanted.length; b++) {
                for (int i = 0; i < window.size(); i++) {
                    out[b][i] = (float)
                            values.at(window.x() + i % window.width(), window.y() + i / window.width(), wanted[b]);
                }
            }
        }
    }

    private Landscapes() {}

    /** A lake on the left, slanted fields, and a river two pixels wide. */
    static int cover(int x, int y) {
        return x + y / 5 < 45 || isRiver(x, y) ? WATER : 1 + (2 * x + y) / 90 % 3;
    }

    static boolean isRiver(int x, int y) {
        return (y - x / 4 - 30) / 2 == 5;
    }

    static List<BandInfo> bands(String prefix, String unit, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(b -> BandInfo.of(prefix + b, unit, ""))
                .toList();
    }

    /** Four dates with speckle, from their levels in dB. */
    static Raster radar(int width, int height, Values decibels) {
        Raster truth = new Computed(
                width,
                height,
                bands("date_", "intensity", 4),
                (x, y, b) -> StrictMath.pow(10, decibels.at(x, y, b) / 10));
        return ArrayRaster.copyOf(Speckle.gamma(4.4).applyTo(truth, 3));
    }

    static Raster radar(int width, int height) {
        return radar(width, height, (x, y, b) -> LEVELS[cover(x, y)][b]);
    }

    /** Uniform between 0 and 1. */
    static double noise(int x, int y, int band) {
        return (SplitMix.hash(SplitMix.hash(x, y), band) >>> 11) * 0x1p-53;
    }

    /** The values of a scene, which are read into memory. */
    static Values valuesOf(Raster scene) {
        float[][] values = Scenes.values(scene);
        return (x, y, b) -> values[b][y * scene.width() + x];
    }

    static GeoSettings.Builder settings() {
        return GeoSettings.builder().clusterCount(LEVELS.length);
    }

    static ClassMap map(Raster scene, GeoSettings.Builder settings) {
        return map(scene, settings, null, null);
    }

    /** Either file may be null. */
    static ClassMap map(Raster scene, GeoSettings.Builder settings, Path save, Path apply) {
        return ClassMapJob.plan(
                        scene,
                        new ClassMapSettings(
                                settings.build(),
                                MapResolution.PIXEL,
                                Optional.ofNullable(save),
                                Optional.ofNullable(apply)))
                .run(Roi.none(), Workers.of(2), Monitor.NONE);
    }

    static double accuracy(Raster map, IntBinaryOperator cover) {
        Raster truth =
                new Computed(map.width(), map.height(), bands("truth", "", 1), (x, y, b) -> cover.applyAsInt(x, y));
        return Agreement.of(map, truth, Set.of(), Workers.of(1), Monitor.NONE).accuracy();
    }

    static void assertSameBits(float[] actual, float[] expected) {
        assertThat(Arrays.mismatch(actual, expected)).isEqualTo(-1);
    }
}
