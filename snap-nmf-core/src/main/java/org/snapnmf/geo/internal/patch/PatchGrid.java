package org.snapnmf.geo.internal.patch;

import java.util.Optional;
import java.util.OptionalDouble;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;

/** A scene cut into cells, numbered row by row. The cells at the right and lower edges may be cut short. */
public record PatchGrid(int width, int height, int patchWidth, int patchHeight) {

    int columns() {
        return (width - 1) / patchWidth + 1;
    }

    int rows() {
        return (height - 1) / patchHeight + 1;
    }

    public long cells() {
        return (long) columns() * rows();
    }

    public int cellAt(int x, int y) {
        return y / patchHeight * columns() + x / patchWidth;
    }

    /** The place of a pixel inside its cell, counted row by row over a whole cell. */
    public int offsetAt(int x, int y) {
        return y % patchHeight * patchWidth + x % patchWidth;
    }

    /**
     * Places each cell at its first pixel. That lies in the scene also for a cell that is cut short, and keeps the
     * spacing even up to the edges. Without a geocoding the unit is the pixel.
     */
    public PatchPositions locate(Raster scene, int[] cells) {
        PatchPositions metres = PatchPositions.unknown(cells.length, true);
        for (int i = 0; i < cells.length; i++) {
            Optional<Position> position = scene.position(left(cells[i]) + 0.5, top(cells[i]) + 0.5);
            if (position.isPresent()) {
                metres.set(i, position.get());
            }
        }
        if (metres.known().length > 0) {
            return metres;
        }
        PatchPositions pixels = new PatchPositions(metres.coordinates(), false);
        for (int i = 0; i < cells.length; i++) {
            pixels.set(i, Position.ofMetres(left(cells[i]), top(cells[i])));
        }
        return pixels;
    }

    /** The side of a square with the area that a patch has at the centre of the scene. */
    public OptionalDouble patchMetres(Raster scene) {
        double x = width / 2.0;
        double y = height / 2.0;
        double area = between(scene.position(x - 0.5, y), scene.position(x + 0.5, y))
                * between(scene.position(x, y - 0.5), scene.position(x, y + 0.5));
        return area > 0 ? OptionalDouble.of(Math.sqrt(area * patchWidth * patchHeight)) : OptionalDouble.empty();
    }

    private static double between(Optional<Position> a, Optional<Position> b) {
        return a.isPresent() && b.isPresent() ? a.get().distanceTo(b.get()) : Double.NaN;
    }

    private int left(int cell) {
        return cell % columns() * patchWidth;
    }

    private int top(int cell) {
        return cell / columns() * patchHeight;
    }
}
