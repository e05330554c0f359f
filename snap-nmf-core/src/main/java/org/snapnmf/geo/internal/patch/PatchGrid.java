package org.snapnmf.geo.internal.patch;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.InputException;

/** A scene cut into cells, numbered row by row. The cells at the right and lower edges may be cut short. */
public record PatchGrid(int width, int height, int patchWidth, int patchHeight) {

    public int columns() {
        return (width - 1) / patchWidth + 1;
    }

    public int rows() {
        return (height - 1) / patchHeight + 1;
    }

    public long cells() {
        return (long) columns() * rows();
    }

    /** Refuses a scene with fewer patches than clusters. */
    public void requireCells(int clusters) {
        if (cells() < clusters) {
            throw new InputException("The scene has only " + cells() + " patches of " + patchWidth + " x " + patchHeight
                    + " pixels, too few for " + clusters + " clusters. Lower `patchSize` or `clusterCount`.");
        }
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
     * spacing even up to the edges.
     */
    public PatchPositions locate(Raster scene, int[] cells) {
        return PatchPositions.ofPixels(
                scene,
                Arrays.stream(cells).map(this::left).toArray(),
                Arrays.stream(cells).map(this::top).toArray());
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

    public int left(int cell) {
        return cell % columns() * patchWidth;
    }

    public int top(int cell) {
        return cell / columns() * patchHeight;
    }
}
