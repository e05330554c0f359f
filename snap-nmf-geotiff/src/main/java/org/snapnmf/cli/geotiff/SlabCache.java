package org.snapnmf.cli.geotiff;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/** Decoded rows of all the files of one raster, within a fixed amount of memory. The least recently used go first. */
final class SlabCache {

    private static final int ENTRY_BYTES = 100;

    private final Map<Long, byte[]> slabs = new LinkedHashMap<>(64, 0.75f, true);
    private final long capacity;
    private long used;
    private long keysGiven;

    SlabCache(long capacity) {
        this.capacity = capacity;
    }

    /** A fifth of the heap, which leaves the core the share that it may claim. More than a gigabyte gains little. */
    static SlabCache forHeap() {
        return new SlabCache(Math.min(Runtime.getRuntime().maxMemory() / 5, 1L << 30));
    }

    long capacity() {
        return capacity;
    }

    /** The first of {@code count} keys that no other image has. */
    synchronized long reserveKeys(long count) {
        keysGiven += count;
        return keysGiven - count;
    }

    /** Null if the slab is not there. */
    synchronized byte[] get(long key) {
        return slabs.get(key);
    }

    synchronized void put(long key, byte[] slab) {
        if (slabs.put(key, slab) == null) {
            used += slab.length + ENTRY_BYTES;
        }
        for (Iterator<byte[]> oldest = slabs.values().iterator(); used > capacity; oldest.remove()) {
            used -= oldest.next().length + ENTRY_BYTES;
        }
    }
}
