package org.snapnmf.stack;

import java.util.ArrayList;
import java.util.List;
import org.snapnmf.raster.Window;
import org.snapnmf.run.SplitMix;

/**
 * Every block of a scene once, in a seeded order of which any start is spread evenly over the scene. The blocks depend
 * on the scene's size alone, never on how a file or SNAP has tiled it.
 */
public final class BlockSpread {

    /** Small enough that many places are seen, large enough that few of the source's tiles are touched. */
    public static final int SIDE = 128;

    private final Window scene;
    private final long seed;
    private final int columns;
    private final int rows;
    private long next;
    private long given;

    public BlockSpread(Window scene, long seed) {
        this.scene = scene;
        this.seed = seed;
        this.columns = (scene.width() - 1) / SIDE + 1;
        this.rows = (scene.height() - 1) / SIDE + 1;
    }

    public long size() {
        return (long) columns * rows;
    }

    /** The share of the blocks that has been given out. */
    public double done() {
        return (double) given / size();
    }

    /** The next blocks: fewer than asked for, and then none, at the end. */
    public List<Window> next(int count) {
        List<Window> blocks = new ArrayList<>();
        while (blocks.size() < count && given < size()) {
            Window block = locate(next++);
            if (block != null) {
                blocks.add(block);
                given++;
            }
        }
        return blocks;
    }

    /**
     * Halves the longer side again and again. Each bit of the number, lowest first, picks a half, and a hash of the way
     * so far may swap the two. A number with bits left over names no block.
     */
    private Window locate(long number) {
        int[] start = {0, 0};
        int[] length = {columns, rows};
        long bits = number;
        long way = 1;
        while (length[0] > 1 || length[1] > 1) {
            int axis = length[0] >= length[1] ? 0 : 1;
            long side = (bits ^ SplitMix.hash(seed, way)) & 1;
            int half = length[axis] / 2;
            start[axis] += side == 0 ? 0 : half;
            length[axis] = side == 0 ? half : length[axis] - half;
            way = 2 * way + side;
            bits >>>= 1;
        }
        if (bits != 0) {
            return null;
        }
        int x = start[0] * SIDE;
        int y = start[1] * SIDE;
        return new Window(x, y, Math.min(SIDE, scene.width() - x), Math.min(SIDE, scene.height() - y));
    }
}
