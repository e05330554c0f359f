package org.snapnmf.mois.internal.despeckle.filter;

/**
 * The rows {@code top} to {@code bottom - 1} of an image that covers a tile and its margin. A spatial step loses its
 * reach on each side: rows are dropped, while the outer columns stay and hold values without meaning.
 */
public final class Plane {

    int top;
    int bottom;

    /** {@code [y][x]}, null outside the plane's rows. */
    final float[][] rows;

    Plane(int top, int bottom) {
        this.top = top;
        this.bottom = bottom;
        this.rows = new float[bottom][];
    }

    /** Points {@code out[i]} at row {@code y} of {@code planes[i]}. */
    static float[][] rowsAt(Plane[] planes, int y, float[][] out) {
        for (int i = 0; i < planes.length; i++) {
            out[i] = planes[i].rows[y];
        }
        return out;
    }
}
