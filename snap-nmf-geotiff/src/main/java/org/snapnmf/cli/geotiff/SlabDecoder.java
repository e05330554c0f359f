package org.snapnmf.cli.geotiff;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.snapnmf.run.Limits;

/**
 * Decodes an image's chunks in slabs of a few megabytes. An ordinary chunk is one slab. A larger one, such as a whole
 * band in a single strip, keeps its stream open between slabs, so that it is read from top to bottom in bounded memory.
 */
final class SlabDecoder implements AutoCloseable {

    private static final int SLAB_BYTES = 4 << 20;

    /** Streams that are kept open. Past this, a chunk is decoded from its top again. */
    private static final int MAX_CURSORS = 512;

    /** A chunk's stream, before the slab that it gives next. */
    private record Cursor(InputStream stream, int nextSlab) {}

    private final TiffFile file;
    private final Layout layout;
    private final SlabCache cache;
    private final int slabRows;
    private final int slabsPerChunk;
    private final long firstKey;
    private final Lock[] locks = new Lock[61];
    private final Map<Integer, Cursor> cursors = new ConcurrentHashMap<>();

    SlabDecoder(TiffFile file, Layout layout, SlabCache cache) {
        this.file = file;
        this.layout = layout;
        this.cache = cache;
        Limits.requireMemory(
                8.0 * layout.rowBytes, "Decoding " + file.path(), "Rewrite it with gdal_translate -co TILED=YES");
        // Strips are read side by side, one of each band, and a slab of each must fit in the cache.
        long share = cache.capacity() / 8 / (layout.samples / layout.interleaved);
        long slabBytes = layout.tiled ? SLAB_BYTES : Math.min(SLAB_BYTES, share);
        slabRows = (int) Math.max(1, Math.min(layout.chunkHeight, slabBytes / layout.rowBytes));
        slabsPerChunk = (layout.chunkHeight - 1) / slabRows + 1;
        firstKey = cache.reserveKeys((long) layout.chunkCount() * slabsPerChunk);
        Arrays.setAll(locks, i -> new ReentrantLock());
    }

    int slabRows() {
        return slabRows;
    }

    /**
     * The decoded rows of one slab of a chunk, which the caller must not change.
     *
     * @param wait whether to wait for another thread that is decoding; if not, the result is then null
     */
    byte[] slab(int chunk, int slab, boolean wait) {
        byte[] rows = cache.get(key(chunk, slab));
        if (rows != null) {
            return rows;
        }
        Lock lock = locks[chunk % locks.length];
        if (wait) {
            lock.lock();
        } else if (!lock.tryLock()) {
            return null;
        }
        try {
            rows = cache.get(key(chunk, slab));
            return rows != null ? rows : decode(chunk, slab);
        } catch (IOException e) {
            throw file.damaged(
                    (layout.tiled ? "tile " : "strip ") + chunk + " is not valid " + layout.codec + " data", e);
        } finally {
            lock.unlock();
        }
    }

    private byte[] decode(int chunk, int wanted) throws IOException {
        Cursor cursor = resume(chunk, wanted);
        boolean keep = false;
        try {
            byte[] rows = null;
            // The slabs on the way are kept too: another thread is likely to be asking for them.
            for (int slab = cursor.nextSlab(); slab <= wanted; slab++) {
                rows = readRows(cursor.stream(), Math.min(slabRows, layout.rows(chunk) - slab * slabRows));
                cache.put(key(chunk, slab), rows);
            }
            boolean last = (wanted + 1) * slabRows >= layout.rows(chunk);
            keep = !last && cursors.size() < MAX_CURSORS;
            if (keep) {
                cursors.put(chunk, new Cursor(cursor.stream(), wanted + 1));
            } else if (last && layout.codec.hasChecksum()) {
                cursor.stream().skip((long) (layout.chunkHeight - layout.rows(chunk)) * layout.rowBytes + 1);
            }
            return rows;
        } finally {
            if (!keep) {
                cursor.stream().close();
            }
        }
    }

    private Cursor resume(int chunk, int slab) throws IOException {
        Cursor cursor = cursors.remove(chunk);
        if (cursor != null && cursor.nextSlab() <= slab) {
            return cursor;
        }
        if (cursor != null) {
            cursor.stream().close();
        }
        return new Cursor(layout.codec.decode(file.stream(layout.offset(chunk), layout.byteCount(chunk))), 0);
    }

    private byte[] readRows(InputStream stream, int count) throws IOException {
        byte[] rows = new byte[count * layout.rowBytes];
        if (stream.readNBytes(rows, 0, rows.length) < rows.length) {
            throw new EOFException();
        }
        layout.predictor.undo(
                ByteBuffer.wrap(rows).order(file.order()), layout.rowBytes, layout.bits / 8, layout.interleaved);
        return rows;
    }

    private long key(int chunk, int slab) {
        return firstKey + (long) chunk * slabsPerChunk + slab;
    }

    @Override
    public void close() {
        try {
            for (Cursor cursor : cursors.values()) {
                cursor.stream().close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
