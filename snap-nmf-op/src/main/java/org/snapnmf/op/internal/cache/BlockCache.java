package org.snapnmf.op.internal.cache;

import java.awt.Dimension;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.raster.internal.Areas;
import org.snapnmf.raster.internal.DerivedRaster;

/**
 * Reads a costly raster in fixed blocks, each once, and serves any window from those.
 *
 * <p>SNAP's tile cache cannot promise that. A row of tiles of a wide stack is larger than the cache, and a tile is needed
 * again by the fit, by the margins of the rows above and below, and for each band when gpt writes band by band. So all
 * but small scenes are kept in a temporary file, and memory does not grow with the scene.
 */
public final class BlockCache extends DerivedRaster implements AutoCloseable {

    private static final long MOST_MEMORY_BYTES = 32L << 20;

    /** Reading this many floats in vain costs as much as one more call to the system. */
    private static final int LONGEST_SKIP = 2048;

    private final Path folder;
    private final List<Window> blocks;
    private final Window first;
    private final int[] alwaysRead;
    private final int threads;
    private Shelf shelf;

    private BlockCache(Raster origin, Dimension block, Path folder, int[] alwaysRead, int threads) {
        super(origin);
        this.folder = folder;
        this.blocks = source.bounds().tiles(block.width, block.height);
        this.first = blocks.get(0);
        this.alwaysRead = alwaysRead;
        this.threads = threads;
    }

    /** For the bands of an operator upstream. Only the bands and the tiles that are asked for are computed. */
    public static BlockCache ofSource(Raster source, Dimension tile, Path folder) {
        return new BlockCache(source, tile, folder, new int[0], 1);
    }

    /**
     * For a result, whose bands are computed together. SNAP often sends all its threads to the bands of one tile; those
     * that would wait then compute the next blocks.
     */
    public static BlockCache ofResult(Raster result, Dimension block, Path folder, int threads) {
        return new BlockCache(
                result, block, folder, IntStream.range(0, result.bands().size()).toArray(), threads);
    }

    @Override
    public void read(Window window, int[] wanted, float[][] out) {
        Shelf used = shelf();
        try {
            int columns = (width() - 1) / first.width() + 1;
            for (int row = window.y() / first.height(); row * first.height() < Areas.bottom(window); row++) {
                for (int column = window.x() / first.width(); column * first.width() < Areas.right(window); column++) {
                    read(used, row * columns + column, window, wanted, out);
                }
            }
        } catch (IOException e) {
            leaveDisk(used, e);
            read(window, wanted, out);
        }
    }

    private void read(Shelf used, int block, Window window, int[] wanted, float[][] out) throws IOException {
        Shelf.Place place = used.placeOf(block);
        lock(used, block);
        try {
            load(used, block, wanted);
            for (int i = 0; i < wanted.length; i++) {
                copy(used.storage(), number(place, wanted[i]), blocks.get(block), window, out[i]);
            }
        } finally {
            place.lock.unlock();
        }
    }

    /** Locks the block's place. While another thread computes the block, this one computes those that follow. */
    private void lock(Shelf used, int block) throws IOException {
        Shelf.Place place = used.placeOf(block);
        int end = Math.min(blocks.size(), block + Math.min(threads, used.size()));
        for (int next = block + 1; next < end && place.block != block; next++) {
            if (place.lock.tryLock()) {
                return;
            }
            Shelf.Place ahead = used.placeOf(next);
            if (ahead.lock.tryLock()) {
                try {
                    load(used, next, alwaysRead);
                } finally {
                    ahead.lock.unlock();
                }
            }
        }
        place.lock.lock();
    }

    private void load(Shelf used, int block, int[] wanted) throws IOException {
        Shelf.Place place = used.placeOf(block);
        if (place.block != block) {
            place.block = -1;
            place.bands.clear();
        }
        int[] missing = Arrays.stream(alwaysRead.length > 0 ? alwaysRead : wanted)
                .filter(band -> !place.bands.get(band))
                .toArray();
        if (missing.length > 0) {
            Window area = blocks.get(block);
            float[][] values = new float[missing.length][area.size()];
            source.read(area, missing, values);
            for (int i = 0; i < missing.length; i++) {
                used.storage().put(number(place, missing[i]), values[i]);
                place.bands.set(missing[i]);
            }
            place.block = block;
        }
    }

    private long number(Shelf.Place place, int band) {
        return (long) place.number * bands().size() + band;
    }

    /** Copies the pixels that the block and the window have in common. */
    private static void copy(Storage storage, long number, Window block, Window window, float[] out)
            throws IOException {
        Window common = Areas.common(block, window).orElseThrow();
        int left = common.x();
        int columns = common.width();
        int rowsAtOnce = block.width() - columns > LONGEST_SKIP ? 1 : common.height();
        for (int y = common.y(); y < Areas.bottom(common); y += rowsAtOnce) {
            int from = (y - block.y()) * block.width() + left - block.x();
            FloatBuffer values = storage.get(number, from, (rowsAtOnce - 1) * block.width() + columns);
            for (int row = 0; row < rowsAtOnce; row++) {
                int to = (y + row - window.y()) * window.width() + left - window.x();
                values.get(row * block.width(), out, to, columns);
            }
        }
    }

    private long blockBytes() {
        return (long) Float.BYTES * first.size() * bands().size();
    }

    private synchronized Shelf shelf() {
        if (shelf == null && blocks.size() * blockBytes() <= MOST_MEMORY_BYTES) {
            shelf = Shelf.inMemory(blocks.size(), blockBytes());
        } else if (shelf == null) {
            try {
                shelf = Shelf.onDisk(folder, blocks.size(), blockBytes(), first.size());
            } catch (IOException e) {
                leaveDisk(null, e);
            }
        }
        return shelf;
    }

    /** A full or read-only disk costs time, but not the result. */
    private synchronized void leaveDisk(Shelf failed, IOException cause) {
        if (shelf == failed) {
            Logger.getLogger(BlockCache.class.getName())
                    .warning("Cannot keep tiles in " + folder + " (" + cause + "), so some are computed again."
                            + " SNAP's property snap.cachedir chooses the folder.");
            close();
            shelf = Shelf.inMemory(blocks.size(), blockBytes());
        }
    }

    /** Drops the blocks. A later read starts anew. */
    @Override
    public synchronized void close() {
        Shelf closing = shelf;
        shelf = null;
        if (closing != null) {
            try {
                closing.storage().close();
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot delete a temporary file in " + folder + ".", e);
            }
        }
    }
}
