package org.snapnmf.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import org.snapnmf.cli.geotiff.internal.StoredFile;
import org.snapnmf.run.SafeFile;

/** A file or folder, which need not exist, on a local disk or in one of Hadoop's file systems. */
interface Location {

    /** @param modified in milliseconds since 1970 */
    record Status(boolean isFolder, long bytes, long modified) {}

    /** The absolute path or URL, which means the same on every machine. */
    String absolute();

    String name();

    Location parent();

    Location child(String name);

    /** For reading by range. */
    StoredFile stored();

    /** Whether both name one file, also through links. */
    default boolean isSame(Location other) {
        return absolute().equals(other.absolute());
    }

    /** Empty if nothing is there. */
    Optional<Status> status() throws IOException;

    /** The size in bytes of each entry of this folder, by its name. */
    Map<String, Long> list() throws IOException;

    byte[] read() throws IOException;

    /** Makes this folder, and those above it. */
    void makeFolder() throws IOException;

    /** Makes or replaces this file. The content is written to a local path. */
    void write(SafeFile.Content content) throws IOException;

    /** Renames this file in one step, unless the target exists. */
    void moveIfAbsent(Location target) throws IOException;

    /** Deletes what is there, if anything, with all that it holds. */
    void delete() throws IOException;

    default String text() throws IOException {
        return new String(read(), StandardCharsets.UTF_8);
    }

    static SafeFile.Content of(String text) {
        return file -> Files.writeString(file, text);
    }

    /** A failure of the storage, in the form that the command line shows. */
    static UncheckedIOException failure(String what, IOException cause) {
        return new UncheckedIOException("Cannot " + what + " (" + reason(cause) + ").", cause);
    }

    /** Hadoop appends the server's stack trace to a message, and Java may give a path alone. */
    static String reason(Exception cause) {
        return cause.getClass().getSimpleName() + ": "
                + String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    }
}
