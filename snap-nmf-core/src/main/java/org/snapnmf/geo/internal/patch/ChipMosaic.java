package org.snapnmf.geo.internal.patch;

import java.util.Arrays;
import java.util.List;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;

/**
 * Chips laid side by side, one to a cell, with no-data around the smaller ones. As one scene they get one choice of
 * bands and one scale, and the same features as a scene's patches. Chip {@code i} lies in cell {@code i}.
 */
public final class ChipMosaic implements Raster {

    private final List<Raster> chips;
    private final PatchGrid grid;

    /** Cells of the given size, which no chip exceeds. */
    public ChipMosaic(List<Raster> chips, int width, int height) {
        this.chips = chips;
        int columns = (int) Math.ceil(Math.sqrt(chips.size()));
        grid = new PatchGrid(columns * width, ((chips.size() - 1) / columns + 1) * height, width, height);
    }

    /** Cells of the size of the largest chips, each of which is to be one patch. */
    public static ChipMosaic ofPatches(List<Raster> chips) {
        int width = chips.stream().mapToInt(Raster::width).max().orElseThrow();
        int height = chips.stream().mapToInt(Raster::height).max().orElseThrow();
        if (Math.max(width, height) > GeoSettings.MAX_PATCH_SIZE) {
            throw new InputException(
                    "The chips are up to " + width + " x " + height + " pixels large, and the limit is "
                            + GeoSettings.MAX_PATCH_SIZE + " a side. Give a scene as a file, not in a folder.");
        }
        return new ChipMosaic(chips, width, height);
    }

    public PatchGrid grid() {
        return grid;
    }

    @Override
    public int width() {
        return grid.width();
    }

    @Override
    public int height() {
        return grid.height();
    }

    @Override
    public List<BandInfo> bands() {
        return chips.get(0).bands();
    }

    @Override
    public void read(Window window, int[] bands, float[][] out) {
        for (int b = 0; b < bands.length; b++) {
            Arrays.fill(out[b], 0, window.size(), Float.NaN);
        }
        int firstLeft = window.x() - window.x() % grid.patchWidth();
        int firstTop = window.y() - window.y() % grid.patchHeight();
        for (int top = firstTop; top < window.y() + window.height(); top += grid.patchHeight()) {
            for (int left = firstLeft; left < window.x() + window.width(); left += grid.patchWidth()) {
                int cell = grid.cellAt(left, top);
                if (cell < chips.size()) {
                    paste(chips.get(cell), window.x() - left, window.y() - top, window, bands, out);
                }
            }
        }
    }

    /** Copies what the window shows of a chip. In the chip's own pixels, the window starts at (x, y). */
    private static void paste(Raster chip, int x, int y, Window window, int[] bands, float[][] out) {
        int left = Math.max(0, x);
        int top = Math.max(0, y);
        int width = Math.min(chip.width(), x + window.width()) - left;
        int height = Math.min(chip.height(), y + window.height()) - top;
        if (width < 1 || height < 1) {
            return;
        }
        float[][] values = new float[bands.length][width * height];
        chip.read(new Window(left, top, width, height), bands, values);
        for (int b = 0; b < bands.length; b++) {
            for (int row = 0; row < height; row++) {
                System.arraycopy(values[b], row * width, out[b], (top + row - y) * window.width() + left - x, width);
            }
        }
    }
}
