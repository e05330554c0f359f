package org.snapnmf.geo;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.score.Agreement;
import org.snapnmf.simulation.Speckle;
import org.snapnmf.stack.Roi;

/** Small scenes with known classes. */
public final class Scenes {

    static final int CLASSES = 4;

    private Scenes() {}

    /** The class of each pixel: four quadrants. */
    static Raster quadrants(int width, int height) {
        float[] classes = new float[width * height];
        for (int i = 0; i < classes.length; i++) {
            classes[i] = (i % width < width / 2 ? 0 : 1) + (i / width < height / 2 ? 0 : 2);
        }
        return new ArrayRaster(width, height, List.of(BandInfo.of("truth")), new float[][] {classes});
    }

    /** Three bands of speckled intensity, in which the quadrants lie {@code stepDb} apart. */
    static float[][] speckled(int width, int height, double stepDb, double looks) {
        float[] classes = values(quadrants(width, height))[0];
        float[][] values = new float[3][classes.length];
        for (int i = 0; i < classes.length; i++) {
            int c = (int) classes[i];
            int[] steps = {c & 1, c >> 1, (c & 1) + (c >> 1)};
            for (int b = 0; b < 3; b++) {
                values[b][i] = (float) (0.05 * Math.pow(10, stepDb * steps[b] / 10));
            }
        }
        return values(Speckle.gamma(looks).applyTo(raster(width, "band_", "intensity", values), 7));
    }

    static Raster raster(int width, String prefix, String unit, float[]... values) {
        List<BandInfo> bands = IntStream.rangeClosed(1, values.length)
                .mapToObj(b -> BandInfo.of(prefix + b, unit, ""))
                .toList();
        return new ArrayRaster(width, values[0].length / width, bands, values);
    }

    static Raster intensity(int width, float[]... values) {
        return raster(width, "band_", "intensity", values);
    }

    /** The scene with a geocoding, which gives null where it knows no position. */
    static Raster placed(Raster scene, BiFunction<Double, Double, Position> geocoding) {
        return new Raster() {
            @Override
            public int width() {
                return scene.width();
            }

            @Override
            public int height() {
                return scene.height();
            }

            @Override
            public List<BandInfo> bands() {
                return scene.bands();
            }

            @Override
            public void read(Window window, int[] bands, float[][] out) {
                scene.read(window, bands, out);
            }

            @Override
            public Optional<Position> position(double x, double y) {
                return Optional.ofNullable(geocoding.apply(x, y));
            }
        };
    }

    static GeoSettings.Builder settings() {
        return GeoSettings.builder().clusterCount(CLASSES).patchSize(4);
    }

    static GeoResult run(Raster scene, GeoSettings.Builder settings) {
        return GeoJob.plan(scene, settings.build()).run(Roi.none(), Workers.of(2), Monitor.NONE);
    }

    static double accuracy(Raster map) {
        return Agreement.of(map, quadrants(map.width(), map.height()), Set.of(), Workers.of(1), Monitor.NONE)
                .accuracy();
    }

    static float[][] values(Raster raster) {
        return IntStream.range(0, raster.bands().size())
                .mapToObj(b -> raster.read(raster.bounds(), b))
                .toArray(float[][]::new);
    }

    /** {@code [column][row]}, uniform between 0 and 1. */
    public static float[][] uniform(int columns, int rows, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        float[][] table = new float[columns][rows];
        for (float[] column : table) {
            for (int i = 0; i < rows; i++) {
                column[i] = random.nextFloat();
            }
        }
        return table;
    }
}
