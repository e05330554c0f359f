package org.snapnmf.raster;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;

/** A rectangle of pixels, at least one pixel large. */
public record Window(int x, int y, int width, int height) {

    public Window {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException("Empty window: " + width + " x " + height);
        }
    }

    /** The number of pixels, for a window small enough to be read at once. */
    public int size() {
        return Math.multiplyExact(width, height);
    }

    /** Cuts this window into tiles, row by row, with smaller ones at the edges. The list takes no memory. */
    public List<Window> tiles(int tileWidth, int tileHeight) {
        int columns = (width - 1) / tileWidth + 1;
        int count = Math.multiplyExact(columns, (height - 1) / tileHeight + 1);
        return new AbstractList<>() {
            @Override
            public Window get(int index) {
                Objects.checkIndex(index, count);
                int left = index % columns * tileWidth;
                int top = index / columns * tileHeight;
                return new Window(
                        x + left, y + top, Math.min(tileWidth, width - left), Math.min(tileHeight, height - top));
            }

            @Override
            public int size() {
                return count;
            }
        };
    }
}
