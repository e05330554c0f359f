package org.snapnmf.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/**
 * Decides which pixels of a scene the quicklooks show, and shrinks them to a picture. A small scene is shown whole. Of
 * a large one only a spread of blocks is read, since each pixel may cost a terrain correction upstream.
 */
final class Overview {

    /** The most pixels that are read of any scene. */
    static final int MAX_PIXELS = 2048 * 2048;

    /** The longer side of a picture. */
    static final int MAX_SIDE = 720;

    /** The most values, pixels times bands, that are read. */
    private static final int MAX_VALUES = 32 * MAX_PIXELS;

    /** Blocks start at multiples of their side, so that each lies in one of the usual tiles of a source. */
    private static final int BLOCK = 512;

    private static final int BLOCKS_ACROSS = 4;
    private static final int BLOCKS_DOWN = 3;
    private static final int GAP = 4;
    private static final int TILE = 256;

    /** How the pixels under one pixel of the picture become one value. */
    enum Pooling {
        MEAN,
        /** For class indices. */
        FIRST,
        MAX
    }

    /** A part of the scene, and the place of its upper left corner in the picture. */
    private record Piece(Window window, int left, int top) {}

    private final List<Piece> pieces = new ArrayList<>();
    private final int step;
    private final String description;
    private int width;
    private int height;

    /** Plans the pictures of a scene, of which reading a pixel costs {@code bandCount} values. */
    Overview(Window scene, int bandCount) {
        int budget = Math.min(MAX_PIXELS, MAX_VALUES / bandCount);
        if ((long) scene.width() * scene.height() <= budget) {
            step = divideUp(Math.max(scene.width(), scene.height()), MAX_SIDE);
            place(scene, 0, 0);
            description =
                    step == 1 ? "The pictures show every pixel." : "The pictures show the whole scene." + pooling();
            return;
        }
        int side = BLOCK;
        while (side * side * BLOCKS_ACROSS * BLOCKS_DOWN > budget) {
            side /= 2;
        }
        int[] columns = spread(scene.width(), side, BLOCKS_ACROSS);
        int[] rows = spread(scene.height(), side, BLOCKS_DOWN);
        step = divideUp(side * Math.max(columns.length, rows.length), MAX_SIDE - GAP * BLOCKS_ACROSS);
        int pitch = divideUp(side, step) + GAP;
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < columns.length; column++) {
                Window block = new Window(
                        columns[column], rows[row], Math.min(side, scene.width()), Math.min(side, scene.height()));
                place(block, column * pitch, row * pitch);
            }
        }
        Window first = pieces.get(0).window();
        description = "The scene is too large to be read again for pictures. They show " + columns.length + " × "
                + rows.length + " blocks of " + first.width() + " × " + first.height()
                + " pixels, spread evenly over it." + pooling();
    }

    /** Tells the reader what the pictures show. */
    String description() {
        return description;
    }

    /**
     * Reads and shrinks several layers in one pass.
     *
     * @param layers gives a window's values, one array for each of {@code poolings}; several threads call it
     */
    List<Layer> read(Function<Window, float[][]> layers, List<Pooling> poolings, Workers workers, Monitor monitor) {
        float[][] cells = new float[poolings.size()][width * height];
        Arrays.stream(cells).forEach(layer -> Arrays.fill(layer, Float.NaN));
        List<Piece> tiles = tiles();
        workers.forEach(tiles.size(), index -> {
            monitor.step("Writing the report", index / (double) tiles.size());
            float[][] values = layers.apply(tiles.get(index).window());
            for (int layer = 0; layer < cells.length; layer++) {
                shrink(values[layer], tiles.get(index), poolings.get(layer), cells[layer]);
            }
        });
        return Arrays.stream(cells)
                .map(layer -> new Layer(width, height, layer))
                .toList();
    }

    static int divideUp(int dividend, int divisor) {
        return (dividend - 1) / divisor + 1;
    }

    /** The starts of blocks in the middle of equal parts of a length. */
    private static int[] spread(int length, int side, int wanted) {
        int slots = Math.max(1, length / side);
        int[] starts = new int[Math.min(wanted, slots)];
        Arrays.setAll(starts, i -> (2 * i + 1) * slots / (2 * starts.length) * side);
        return starts;
    }

    private String pooling() {
        return step == 1
                ? ""
                : " Each of their pixels stands for " + step + " × " + step + " of the scene's, which smooths speckle.";
    }

    private void place(Window window, int left, int top) {
        pieces.add(new Piece(window, left, top));
        width = Math.max(width, left + divideUp(window.width(), step));
        height = Math.max(height, top + divideUp(window.height(), step));
    }

    /** Tiles hold whole pixels of the picture, so no two threads write to the same one. */
    private List<Piece> tiles() {
        int side = divideUp(TILE, step) * step;
        List<Piece> tiles = new ArrayList<>();
        for (Piece piece : pieces) {
            for (Window tile : piece.window().tiles(side, side)) {
                int left = piece.left() + (tile.x() - piece.window().x()) / step;
                tiles.add(new Piece(
                        tile, left, piece.top() + (tile.y() - piece.window().y()) / step));
            }
        }
        return tiles;
    }

    private void shrink(float[] values, Piece tile, Pooling pooling, float[] cells) {
        int tileWidth = tile.window().width();
        for (Window cell : new Window(0, 0, tileWidth, tile.window().height()).tiles(step, step)) {
            double sum = 0;
            float max = Float.NEGATIVE_INFINITY;
            float first = 0;
            int count = 0;
            for (int y = cell.y(); y < cell.y() + cell.height(); y++) {
                for (int x = cell.x(); x < cell.x() + cell.width(); x++) {
                    float value = values[y * tileWidth + x];
                    if (!Float.isNaN(value)) {
                        first = count == 0 ? value : first;
                        sum += value;
                        max = Math.max(max, value);
                        count++;
                    }
                }
            }
            if (count > 0) {
                int index = (tile.top() + cell.y() / step) * width + tile.left() + cell.x() / step;
                cells[index] = switch (pooling) {
                    case MEAN -> (float) (sum / count);
                    case FIRST -> first;
                    case MAX -> max;
                };
            }
        }
    }
}
