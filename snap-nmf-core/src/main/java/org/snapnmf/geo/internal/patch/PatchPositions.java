package org.snapnmf.geo.internal.patch;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;

/**
 * Where the patches lie.
 *
 * @param coordinates {@code [axis][patch]}, NaN for a patch whose place is unknown
 * @param georeferenced whether the unit is the metre on the ground, and not the pixel
 */
public record PatchPositions(double[][] coordinates, boolean georeferenced) {

    public static PatchPositions unknown(int count, boolean georeferenced) {
        double[][] coordinates = new double[3][count];
        for (double[] axis : coordinates) {
            Arrays.fill(axis, Double.NaN);
        }
        return new PatchPositions(coordinates, georeferenced);
    }

    /** The positions of pixels of a scene. Without a geocoding the unit is the pixel. */
    public static PatchPositions ofPixels(Raster scene, int[] x, int[] y) {
        PatchPositions metres = unknown(x.length, true);
        for (int i = 0; i < x.length; i++) {
            Optional<Position> position = scene.position(x[i] + 0.5, y[i] + 0.5);
            if (position.isPresent()) {
                metres.set(i, position.get());
            }
        }
        if (metres.known().length > 0) {
            return metres;
        }
        PatchPositions pixels = new PatchPositions(metres.coordinates(), false);
        for (int i = 0; i < x.length; i++) {
            pixels.set(i, Position.ofMetres(x[i], y[i]));
        }
        return pixels;
    }

    public void set(int patch, Position position) {
        coordinates[0][patch] = position.x();
        coordinates[1][patch] = position.y();
        coordinates[2][patch] = position.z();
    }

    public int count() {
        return coordinates[0].length;
    }

    public boolean isKnown(int patch) {
        return Double.isFinite(coordinates[0][patch] + coordinates[1][patch] + coordinates[2][patch]);
    }

    public int[] known() {
        return IntStream.range(0, count()).filter(this::isKnown).toArray();
    }

    /** A distance with its unit, for a message. */
    public String describe(double distance) {
        boolean whole = distance >= 100 || Math.abs(distance - Math.rint(distance)) < 0.005 * distance;
        return String.format(Locale.ROOT, whole ? "%.0f %s" : "%.3g %s", distance, georeferenced ? "m" : "pixels");
    }
}
