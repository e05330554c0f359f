package org.snapnmf.op.internal.cache;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.concurrent.locks.ReentrantLock;

/** A fixed number of places for blocks. Block i goes to place i modulo their number, and replaces what was there. */
final class Shelf {

    private static final long MOST_DISK_BYTES = 16L << 30;
    private static final int MOST_PLACES = 1 << 16;

    /** The place of one block. Its bands and their pixels may be used only under its lock. */
    static final class Place {
        final ReentrantLock lock = new ReentrantLock();
        final BitSet bands = new BitSet();
        final int number;
        volatile int block = -1;

        private Place(int number) {
            this.number = number;
        }
    }

    private final Storage storage;
    private final Place[] places;

    private Shelf(Storage storage, int blocks, long room) {
        this.storage = storage;
        places = new Place[(int) Math.max(1, Math.min(Math.min(blocks, MOST_PLACES), room))];
        for (int i = 0; i < places.length; i++) {
            places[i] = new Place(i);
        }
    }

    /** Takes at most an eighth of the heap. */
    static Shelf inMemory(int blocks, long blockBytes) {
        return new Shelf(new Storage.InMemory(), blocks, Runtime.getRuntime().maxMemory() / 8 / blockBytes);
    }

    /** Takes at most a quarter of the free space, since the target product may be written to the same disk. */
    static Shelf onDisk(Path folder, int blocks, long blockBytes, int blockPixels) throws IOException {
        Files.createDirectories(folder);
        long bytes = Math.min(MOST_DISK_BYTES, folder.toFile().getUsableSpace() / 4);
        return new Shelf(new Storage.OnDisk(folder, blockPixels), blocks, bytes / blockBytes);
    }

    Storage storage() {
        return storage;
    }

    int size() {
        return places.length;
    }

    Place placeOf(int block) {
        return places[block % places.length];
    }
}
