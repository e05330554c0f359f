package org.snapnmf.cli.geotiff;

import java.util.ArrayList;
import java.util.List;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.raster.internal.Areas;

/**
 * The tiles of an output, each band with its own, and the windows in which it is computed. A window covers whole
 * columns of tiles. It covers whole tiles too if they are compressed, and may otherwise be a few of their rows.
 */
final class TileGrid {

    private static final int TILE_SIDE = 256;

    /** TIFF wants the sides of a tile to be multiples of this. */
    private static final int STEP = 16;

    private static final int WINDOW_PIXELS = TILE_SIDE * TILE_SIDE;
    private static final int MAX_WINDOW_PIXELS = 4 * WINDOW_PIXELS;

    /** Input and output values in one window, unless even the smallest window has more. */
    private static final int MAX_WINDOW_VALUES = 1 << 23;

    final int tileWidth;
    final int tileHeight;

    private final Window bounds;
    private final ReadPattern input;
    private final int bands;
    private final int across;
    private final int down;
    private final int windowWidth;
    private final int windowHeight;
    private final long windowBytes;

    TileGrid(Raster raster, ReadPattern input, boolean compressed) {
        this.input = input;
        bounds = raster.bounds();
        bands = raster.bands().size();
        int allowed = allowedPixels();
        int maxRows = Math.max(STEP, Integer.highestOneBit(Math.min(allowed / TILE_SIDE, input.cachedRows())));
        tileWidth = Math.min(TILE_SIDE, roundUp(bounds.width(), STEP));
        tileHeight = Math.min(compressed ? Math.min(TILE_SIDE, maxRows) : TILE_SIDE, roundUp(bounds.height(), STEP));
        across = (bounds.width() - 1) / tileWidth + 1;
        down = (bounds.height() - 1) / tileHeight + 1;

        int wide = roundUp(Math.min(input.width(), bounds.width()), tileWidth);
        int rows = Math.max(STEP, Integer.highestOneBit(Math.max(input.height(), WINDOW_PIXELS / wide)));
        if (input.margin() > 0) {
            // A margin is computed again for each window. A small scene still needs enough windows for the threads.
            boolean large = allowed == MAX_WINDOW_PIXELS && Areas.pixels(bounds) >= 12L * MAX_WINDOW_PIXELS;
            rows = Math.min(maxRows, large ? 2 * TILE_SIDE : TILE_SIDE);
            wide = roundUp(Math.min(bounds.width(), (large ? MAX_WINDOW_PIXELS : 2 * WINDOW_PIXELS) / rows), tileWidth);
        }
        windowHeight = roundUp(Math.min(rows, Math.min(maxRows, 2 * TILE_SIDE)), compressed ? tileHeight : 1);
        windowWidth = Math.min(wide, Math.max(1, allowed / windowHeight / tileWidth) * tileWidth);
        windowBytes = (long) Float.BYTES * windowWidth * windowHeight * (bands + input.bands());
    }

    /** With a margin, a window of many bands may take up to an eighth of the heap to stay one tile large. */
    private int allowedPixels() {
        int values = bands + input.bands();
        long square = Math.min(WINDOW_PIXELS, Runtime.getRuntime().maxMemory() / 8 / Float.BYTES / values);
        return (int) Math.max(input.margin() > 0 ? square : 0, Math.min(MAX_WINDOW_PIXELS, MAX_WINDOW_VALUES / values));
    }

    private static int roundUp(int value, int step) {
        return (value + step - 1) / step * step;
    }

    /** Windows that are smaller than the input's tiles follow each other tile by tile, which is then decoded once. */
    List<Window> windows() {
        List<Window> windows = new ArrayList<>();
        for (Window group : bounds.tiles(roundUp(input.width(), windowWidth), roundUp(input.height(), windowHeight))) {
            windows.addAll(group.tiles(windowWidth, windowHeight));
        }
        return windows;
    }

    int windowPixels() {
        return windowWidth * windowHeight;
    }

    /** The size of one window's input and output values. */
    long windowBytes() {
        return windowBytes;
    }

    long tileCount() {
        return (long) across * down * bands;
    }

    /** The number in the file of the tile of a band that holds a pixel. */
    int tile(int band, int x, int y) {
        return (band * down + y / tileHeight) * across + x / tileWidth;
    }
}
