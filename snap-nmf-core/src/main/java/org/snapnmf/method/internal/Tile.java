package org.snapnmf.method.internal;

import java.util.List;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.raster.internal.Areas;

/**
 * A piece of a window, with the margin that a spatial method reads around it.
 *
 * @param core the pixels to compute
 * @param outer the core and its margin, as far as they lie in the scene
 */
public record Tile(Window core, Window outer) {

    /** Cuts a window into pieces of nearly equal size, with cores of at most {@code side} pixels each way. */
    public static List<Tile> cover(Window window, Raster scene, int side, int margin) {
        return window.tiles(evenShare(window.width(), side), evenShare(window.height(), side)).stream()
                .map(core -> around(core, scene, margin))
                .toList();
    }

    public static Tile around(Window core, Raster scene, int margin) {
        return new Tile(core, Areas.withMargin(core, margin, scene));
    }

    private static int evenShare(int length, int most) {
        int pieces = (length - 1) / most + 1;
        return (length - 1) / pieces + 1;
    }

    /** Copies the core from {@code values}, which covers {@link #outer()}, into {@code out}, which covers the window. */
    public void place(float[] values, Window window, float[] out) {
        for (int y = core.y(); y < core.y() + core.height(); y++) {
            System.arraycopy(
                    values,
                    (y - outer.y()) * outer.width() + core.x() - outer.x(),
                    out,
                    (y - window.y()) * window.width() + core.x() - window.x(),
                    core.width());
        }
    }
}
