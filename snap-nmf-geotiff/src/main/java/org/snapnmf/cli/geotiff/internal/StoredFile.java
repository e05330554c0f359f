package org.snapnmf.cli.geotiff.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * A file whose bytes can be read at any position, wherever it is stored. Making one touches no storage. Its
 * {@code toString()} is the file as the user named it, for messages.
 */
public interface StoredFile extends Closeable {

    /** The absolute path or URL, with {@code /} between folders. Bands are named after its last parts. */
    String location();

    /** Equal for two ways to name one file. */
    default String identity() throws IOException {
        return location();
    }

    /** The file's name without its folders. */
    default String name() {
        return location().substring(location().lastIndexOf('/') + 1);
    }

    /** Whether this is an ordinary file. It is asked for each possible sidecar, so it should be cheap. */
    boolean exists() throws IOException;

    /** The length in bytes. It is asked before any read, and throws an InputException if the file is unusable. */
    long size() throws IOException;

    /**
     * Reads into what remains of a buffer that has an array, and advances its position. Several threads may call this
     * at once.
     *
     * @return the number of bytes read, at least one, or -1 at the end of the file
     */
    int read(ByteBuffer buffer, long position) throws IOException;

    /** Another file in the same folder, which need not exist. */
    StoredFile sibling(String name);
}
