package org.snapnmf.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;

/**
 * A year of an imaginary coast as Sentinel-1 would see it: a bay with a moving shoreline, two crops, a forest, a town,
 * ships that are there on one date each, and slanted no-data borders that differ from date to date. The moving
 * shoreline and the ships keep the truth from being of low rank.
 */
public final class DemoScene {

    /** UTM zone 31 north. The scene lies in the North Sea, so that nobody takes it for a real place. */
    public static final int EPSG = 32631;

    /** The easting of the upper left corner. */
    public static final double EASTING = 500_000;

    /** The northing of the upper left corner. */
    public static final double NORTHING = 6_100_000;

    public static final double PIXEL_METRES = 10;

    /** As in a Sentinel-1 IW GRD image. */
    public static final double LOOKS = 4.4;

    private static final int WIDTH = 640;
    private static final int HEIGHT = 480;
    private static final int DAYS_APART = 30;
    private static final float SHIP_INTENSITY = 1.5f;

    /** A ship, and the one band (from 0) in which it is seen. */
    public record Ship(Window hull, int band) {}

    private static final List<Ship> SHIPS = List.of(
            new Ship(new Window(84, 228, 9, 3), 1),
            new Ship(new Window(118, 301, 3, 8), 4),
            new Ship(new Window(58, 338, 10, 3), 6),
            new Ship(new Window(104, 392, 7, 3), 8),
            new Ship(new Window(48, 430, 3, 9), 10));

    private final Raster truth;
    private final Raster classes;
    private final Raster stack;

    public DemoScene(long seed) {
        Landscape landscape = new Landscape(seed);
        float[][] intensities = new float[Landscape.MONTHS][WIDTH * HEIGHT];
        float[] covers = new float[WIDTH * HEIGHT];
        for (int pixel = 0; pixel < covers.length; pixel++) {
            int x = pixel % WIDTH;
            int y = pixel / WIDTH;
            double[] backscatter = landscape.backscatter(x, y);
            for (int band = 0; band < intensities.length; band++) {
                intensities[band][pixel] = isInSwath(x, y, band) ? (float) backscatter[band] : Float.NaN;
            }
            covers[pixel] = isInSwath(x, y, 0) ? landscape.cover(x, y).number() : Float.NaN;
        }
        for (Ship ship : SHIPS) {
            Window hull = ship.hull();
            for (int y = hull.y(); y < hull.y() + hull.height(); y++) {
                int start = y * WIDTH + hull.x();
                Arrays.fill(intensities[ship.band()], start, start + hull.width(), SHIP_INTENSITY);
            }
        }
        BandInfo coverBand = new BandInfo("cover", "", "True class", List.of(), true);
        truth = new OnMap(
                new ArrayRaster(WIDTH, HEIGHT, Acquisitions.bands(Landscape.MONTHS, DAYS_APART), intensities));
        classes = new OnMap(new ArrayRaster(WIDTH, HEIGHT, List.of(coverBand), new float[][] {covers}));
        stack = new OnMap(ArrayRaster.copyOf(Speckle.gamma(LOOKS).applyTo(truth, seed)));
    }

    /** What the satellite delivers. */
    public Raster stack() {
        return stack;
    }

    /** The same bands without speckle. */
    public Raster truth() {
        return truth;
    }

    /** One band of {@link Cover#number()}. */
    public Raster classes() {
        return classes;
    }

    public List<Ship> ships() {
        return SHIPS;
    }

    /** The sixth date ends 18 pixels before the others. */
    private static boolean isInSwath(int x, int y, int band) {
        double across = x - 0.07 * (HEIGHT - y);
        return across >= 0 && across < (band == 5 ? 588 : 606);
    }

    private record OnMap(int width, int height, List<BandInfo> bands, Raster pixels) implements Raster {

        OnMap(Raster pixels) {
            this(pixels.width(), pixels.height(), pixels.bands(), pixels);
        }

        @Override
        public void read(Window window, int[] wanted, float[][] out) {
            pixels.read(window, wanted, out);
        }

        @Override
        public Optional<Position> position(double x, double y) {
            return Optional.of(Position.ofMetres(EASTING + x * PIXEL_METRES, NORTHING - y * PIXEL_METRES));
        }
    }
}
