package org.snapnmf.op.internal.cache;

import java.awt.Dimension;
import org.snapnmf.raster.Window;

/**
 * The size in which a result is computed, and of the target's tiles. It does not follow the source's tiles: with narrow
 * strips, a spatial method would compute little but margins.
 */
public final class BlockSize {

    /** A band of this side is just under 1 MB. Java's collector would give a larger array twice that. */
    private static final int LARGEST = 504;

    private static final int SMALLEST = 128;
    private static final int STEP = 8;

    private BlockSize() {}

    /** Nearly square blocks that divide the scene evenly, such that those in work take at most an eighth of the heap. */
    public static Dimension of(Window scene, int bands, int threads, long heap) {
        double affordable = Math.sqrt(heap / 8.0 / Float.BYTES / bands / threads);
        int side = (int) Math.max(SMALLEST, Math.min(LARGEST, affordable)) / STEP * STEP;
        return new Dimension(evenShare(scene.width(), side), evenShare(scene.height(), side));
    }

    private static int evenShare(int length, int side) {
        int count = (length - 1) / side + 1;
        return Math.min(length, ((length - 1) / (count * STEP) + 1) * STEP);
    }
}
