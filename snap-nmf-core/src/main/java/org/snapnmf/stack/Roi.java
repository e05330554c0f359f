package org.snapnmf.stack;

import java.util.Arrays;
import java.util.Objects;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;

/** The part of a scene on which a model is learned. The model is then applied to all of the scene. */
public final class Roi {

    private static final Roi NONE = new Roi(null);

    private final Raster mask;

    private Roi(Raster mask) {
        this.mask = mask;
    }

    /** The whole scene. */
    public static Roi none() {
        return NONE;
    }

    /** Where the first band of a raster on the scene's grid is neither 0 nor no-data. */
    public static Roi of(Raster mask) {
        return new Roi(Objects.requireNonNull(mask, "mask"));
    }

    public boolean isWhole() {
        return mask == null;
    }

    /** Which pixels of the window are inside, row by row. */
    public boolean[] read(Window window) {
        boolean[] inside = new boolean[window.size()];
        if (mask == null) {
            Arrays.fill(inside, true);
            return inside;
        }
        float[] values = mask.read(window, 0);
        for (int i = 0; i < inside.length; i++) {
            inside[i] = values[i] > 0 || values[i] < 0;
        }
        return inside;
    }
}
