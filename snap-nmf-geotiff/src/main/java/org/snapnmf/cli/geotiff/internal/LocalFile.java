package org.snapnmf.cli.geotiff.internal;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import org.snapnmf.run.InputException;

/**
 * A file on a local disk. A stack may have more files than a process may hold open, so only the first few hundred stay
 * open. The others are opened for each read.
 */
public final class LocalFile implements StoredFile {

    /** Half of the usual limit of 1,024 open files. */
    private static final Semaphore KEPT_OPEN = new Semaphore(512);

    private final Path path;

    /** Null unless this file holds one of the permits. */
    private FileChannel kept;

    private boolean closed;

    public LocalFile(Path path) {
        this.path = path;
    }

    @Override
    public String location() {
        return path.toAbsolutePath().normalize().toString().replace(File.separatorChar, '/');
    }

    @Override
    public String identity() throws IOException {
        return path.toRealPath().toString();
    }

    @Override
    public boolean exists() {
        return Files.isRegularFile(path);
    }

    @Override
    public long size() throws IOException {
        if (exists()) {
            return Files.size(path);
        }
        if (Files.isDirectory(path)) {
            throw new InputException(
                    path + " is a folder. Name the GeoTIFF files in it, for example with " + path + "/*.tif.");
        }
        if (!Files.exists(path)) {
            throw new InputException(path + " does not exist. Check the path.");
        }
        throw new InputException(path + " is a device or a pipe. Save the image as an ordinary file first.");
    }

    @Override
    public int read(ByteBuffer buffer, long position) throws IOException {
        FileChannel channel = keptChannel();
        if (channel != null) {
            int start = buffer.position();
            try {
                return channel.read(buffer, position);
            } catch (ClosedByInterruptException e) {
                throw e;
            } catch (ClosedChannelException e) {
                // Interrupting one reader closes the channel for all.
                buffer.position(start);
            }
        }
        try (FileChannel own = FileChannel.open(path)) {
            return own.read(buffer, position);
        }
    }

    private synchronized FileChannel keptChannel() throws IOException {
        if (kept != null && !kept.isOpen()) {
            kept = FileChannel.open(path);
        } else if (kept == null && !closed && KEPT_OPEN.tryAcquire()) {
            try {
                kept = FileChannel.open(path);
            } catch (IOException e) {
                KEPT_OPEN.release();
                throw e;
            }
        }
        return kept;
    }

    @Override
    public StoredFile sibling(String name) {
        return new LocalFile(path.resolveSibling(name));
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        if (kept != null) {
            FileChannel channel = kept;
            kept = null;
            KEPT_OPEN.release();
            channel.close();
        }
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
