package org.snapnmf.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.snapnmf.raster.Window;
import org.snapnmf.run.SafeFile;

/**
 * How the driver and the tasks of one run put files into its folder, without a lock.
 *
 * <p>A file is written under a name of its own in the run's hidden work folder, and renamed only if nothing has its
 * place yet. So it appears whole or not at all, and of several attempts at a tile, which have the same bits, the first
 * stays. A run that replaces this one deletes the work folder first, which takes the file from under any task that is
 * still running.
 */
final class TileStore {

    static final String WORK_PREFIX = ".snap-nmf-run-";

    /** Only the driver makes this file. Hadoop makes a missing folder again for anyone who writes into it. */
    private static final String OPEN = "open";

    private static final String RECEIPT = ".receipt";

    private final Location folder;
    private final Location work;

    TileStore(Location folder, String runId) {
        this.folder = folder;
        this.work = folder.child(WORK_PREFIX + runId);
    }

    /** Named by the row and the column of its first pixel. */
    static String name(Window tile) {
        return String.format(Locale.ROOT, "tile_y%07d_x%07d.tif", tile.y(), tile.x());
    }

    void open() throws IOException {
        work.makeFolder();
        if (work.child(OPEN).status().isEmpty()) {
            Location part = part();
            part.write(Location.of(""));
            part.moveIfAbsent(work.child(OPEN));
        }
    }

    void discard() throws IOException {
        work.delete();
    }

    void requireOpen() throws IOException {
        if (work.child(OPEN).status().isEmpty()) {
            throw new UncheckedIOException(
                    folder + " does not hold this run. Either another run has replaced it, or the driver and the"
                            + " executors do not share this path: give a shared folder or a URL.",
                    new IOException(work + " is missing"));
        }
    }

    /** A new name for a file that is not finished. */
    Location part() {
        return work.child(UUID.randomUUID() + ".part");
    }

    /** Writes a file of the folder, unless it exists. */
    void publish(String name, SafeFile.Content content) throws IOException {
        publish(folder.child(name), content);
    }

    private void publish(Location target, SafeFile.Content content) throws IOException {
        requireOpen();
        Location part = part();
        try {
            part.write(content);
            move(part, target);
        } finally {
            part.delete();
        }
    }

    /** The receipt goes first, so that every tile has one. The part is not needed for a tile without data. */
    void finish(Window tile, Receipt receipt, Location part) throws IOException {
        publish(receiptFile(tile), Location.of(receipt.text()));
        if (receipt.hasData()) {
            move(part, folder.child(name(tile)));
        }
    }

    private void move(Location part, Location target) throws IOException {
        requireOpen();
        part.moveIfAbsent(target);
    }

    /** The receipt of a tile that is finished, and whose file has not been deleted or cut short since. */
    Optional<Receipt> finished(Window tile) throws IOException {
        long bytes = bytes(folder.child(name(tile)));
        return receipt(tile).filter(receipt -> receipt.bytes() == bytes);
    }

    /** Deletes a tile or a receipt that a crash or a user has damaged, and which would be in the way. */
    void clear(Window tile) throws IOException {
        Location file = folder.child(name(tile));
        if (file.status().isPresent() && finished(tile).isEmpty()) {
            file.delete();
            receiptFile(tile).delete();
        } else if (receiptFile(tile).status().isPresent() && receipt(tile).isEmpty()) {
            receiptFile(tile).delete();
        }
    }

    /** Deletes what killed tasks have left. */
    void sweep() throws IOException {
        for (String name : work.list().keySet()) {
            if (name.endsWith(".part")) {
                work.child(name).delete();
            }
        }
    }

    static long bytes(Location file) throws IOException {
        return file.status().map(Location.Status::bytes).orElse(0L);
    }

    private Optional<Receipt> receipt(Window tile) throws IOException {
        Location file = receiptFile(tile);
        return file.status().isEmpty()
                ? Optional.empty()
                : Optional.of(file.text()).filter(Receipt::isWhole).map(Receipt::parse);
    }

    private Location receiptFile(Window tile) {
        return work.child(name(tile) + RECEIPT);
    }
}
