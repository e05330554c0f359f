package org.snapnmf.geo.internal.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.geo.internal.patch.BandRule;
import org.snapnmf.geo.internal.patch.ChipMosaic;
import org.snapnmf.geo.internal.patch.PatchGrid;
import org.snapnmf.geo.internal.patch.PatchPositions;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.BlockSpread;
import org.snapnmf.stack.Roi;

/**
 * The part of a scene that stands for it: all of a small scene, or a spread of blocks of whole patches. The blocks are
 * laid side by side with a patch of no-data between them, so that the sample is itself a scene. Which blocks are taken
 * depends on neither threads nor memory.
 */
final class SceneSample {

    /** A scene gives an eighth of its patches, within these bounds, so that the fit stays a small part of the work. */
    private static final int LEAST_PATCHES = 1 << 13;

    private static final int MOST_PATCHES = 1 << 16;

    /** Small patches come in larger numbers, and large ones in smaller. */
    private static final int LEAST_PIXELS = 1 << 18;

    private static final int MOST_PIXELS = 1 << 23;
    private static final int MOST_FEATURES = 1 << 24;
    private static final int PATCHES_A_CLASS = 32;

    /** The smallest sample has about this many blocks. */
    private static final int LEAST_BLOCKS = 80;

    /** Blocks that are only partly valid are made up for by more, up to this many times as many. */
    private static final int SPARE_BLOCKS = 3;

    private static final int BATCH = 16;

    private final Raster scene;
    private final int patchSize;
    private final List<Window> blocks;
    private final int pitch;
    private final double share;

    private SceneSample(Raster scene, int patchSize, List<Window> blocks, int pitch, double share) {
        this.scene = scene;
        this.patchSize = patchSize;
        this.blocks = blocks;
        this.pitch = pitch;
        this.share = share;
    }

    /** How many patches are wanted of a scene, if each has so many features. */
    static long patches(PatchGrid grid, long features, int classes) {
        long pixels = (long) grid.patchWidth() * grid.patchHeight();
        long wanted = Math.max(Math.min(grid.cells() / 8, MOST_PATCHES), least(grid));
        wanted = Math.max(
                Math.min(wanted, Math.min(MOST_PIXELS / pixels, MOST_FEATURES / features)),
                (long) PATCHES_A_CLASS * classes);
        return grid.cells() <= 2 * wanted ? grid.cells() : wanted;
    }

    private static int least(PatchGrid grid) {
        return Math.max(LEAST_PATCHES, LEAST_PIXELS / grid.patchWidth() / grid.patchHeight());
    }

    /** Takes blocks until they hold the wanted number of patches with data in the ROI. */
    static SceneSample draw(
            Raster scene,
            List<BandRule> rules,
            PatchGrid grid,
            long wanted,
            Roi roi,
            long seed,
            Workers workers,
            Monitor monitor) {
        int patchSize = grid.patchWidth();
        if (wanted == grid.cells()) {
            return whole(scene, patchSize);
        }
        int across = (int) Math.max(2, Math.round(Math.sqrt((double) Math.min(wanted, least(grid)) / LEAST_BLOCKS)));
        int side = across * patchSize;
        PatchGrid coarse = new PatchGrid(scene.width(), scene.height(), side, side);
        BlockSpread spread = new BlockSpread(
                new Window(0, 0, coarse.columns() * BlockSpread.SIDE, coarse.rows() * BlockSpread.SIDE), seed);
        long mostBlocks = SPARE_BLOCKS * (wanted / across / across + 1);
        long lacking = wanted * patchSize * patchSize;
        long seen = 0;
        List<Window> blocks = new ArrayList<>();
        while (lacking > 0 && blocks.size() < mostBlocks && spread.done() < 1) {
            monitor.step("Choosing blocks", spread.done());
            List<Window> batch = spread.next(BATCH).stream()
                    .map(unit -> block(unit, side, scene))
                    .toList();
            int[] valid = new int[batch.size()];
            workers.forEach(valid.length, i -> valid[i] = countValid(scene, rules, roi, batch.get(i)));
            for (int i = 0; i < valid.length && lacking > 0; i++) {
                seen += batch.get(i).size();
                lacking -= valid[i];
                if (valid[i] > 0) {
                    blocks.add(batch.get(i));
                }
            }
        }
        if (blocks.isEmpty()) {
            // Whoever reads it finds no data, and says so.
            blocks.add(block(new Window(0, 0, 1, 1), side, scene));
        }
        blocks.sort(Comparator.comparingInt(Window::y).thenComparingInt(Window::x));
        return new SceneSample(
                scene, patchSize, blocks, side + patchSize, (double) seen / scene.width() / scene.height());
    }

    static SceneSample whole(Raster scene, int patchSize) {
        return new SceneSample(scene, patchSize, List.of(), 0, 1);
    }

    private static Window block(Window unit, int side, Raster scene) {
        int x = unit.x() / BlockSpread.SIDE * side;
        int y = unit.y() / BlockSpread.SIDE * side;
        return new Window(x, y, Math.min(side, scene.width() - x), Math.min(side, scene.height() - y));
    }

    /** Reads no more bands than it must. */
    private static int countValid(Raster scene, List<BandRule> rules, Roi roi, Window block) {
        boolean[] open = roi.read(block);
        int inside = (int) IntStream.range(0, open.length).filter(i -> open[i]).count();
        int valid = 0;
        for (int band = 0; band < rules.size() && valid < inside; band++) {
            float[] values = scene.read(block, band);
            rules.get(band).clean(values, values.length);
            for (int i = 0; i < open.length; i++) {
                if (open[i] && !Float.isNaN(values[i])) {
                    open[i] = false;
                    valid++;
                }
            }
        }
        return valid;
    }

    boolean isWhole() {
        return blocks.isEmpty();
    }

    /** The share of the scene's pixels that the sample stands for, those of blocks without data included. */
    double share() {
        return share;
    }

    /** The sample of the scene's values. */
    Raster values() {
        return isWhole() ? scene : mosaic(scene.bands(), scene::read);
    }

    /** The sample of an ROI on the scene. */
    Roi of(Roi roi) {
        if (isWhole() || roi.isWhole()) {
            return roi;
        }
        return Roi.of(mosaic(List.of(BandInfo.of("roi")), (window, bands, out) -> {
            boolean[] inside = roi.read(window);
            for (int i = 0; i < inside.length; i++) {
                out[0][i] = inside[i] ? 1 : 0;
            }
        }));
    }

    /** The patches of {@link #values()}. */
    PatchGrid grid() {
        Raster values = values();
        return new PatchGrid(values.width(), values.height(), patchSize, patchSize);
    }

    /** Where some cells of {@link #grid()}, which have data, lie in the scene. */
    PatchPositions locate(int[] cells) {
        PatchGrid grid = grid();
        if (isWhole()) {
            return grid.locate(scene, cells);
        }
        PatchGrid places = new PatchGrid(grid.width(), grid.height(), pitch, pitch);
        int[] x = new int[cells.length];
        int[] y = new int[cells.length];
        for (int i = 0; i < cells.length; i++) {
            Window block = blocks.get(places.cellAt(grid.left(cells[i]), grid.top(cells[i])));
            x[i] = block.x() + grid.left(cells[i]) % pitch;
            y[i] = block.y() + grid.top(cells[i]) % pitch;
        }
        return PatchPositions.ofPixels(scene, x, y);
    }

    private Raster mosaic(List<BandInfo> bands, Source source) {
        return new ChipMosaic(
                blocks.stream()
                        .<Raster>map(
                                block -> new Block(block.x(), block.y(), block.width(), block.height(), bands, source))
                        .toList(),
                pitch,
                pitch);
    }

    @FunctionalInterface
    private interface Source {
        void read(Window window, int[] bands, float[][] out);
    }

    private record Block(int x, int y, int width, int height, List<BandInfo> bands, Source source) implements Raster {

        @Override
        public void read(Window window, int[] wanted, float[][] out) {
            source.read(new Window(x + window.x(), y + window.y(), window.width(), window.height()), wanted, out);
        }
    }
}
