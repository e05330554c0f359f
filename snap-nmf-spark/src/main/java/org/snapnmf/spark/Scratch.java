package org.snapnmf.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary local folder, for what reads and writes local files alone. */
final class Scratch implements AutoCloseable {

    private final Path folder;

    Scratch() throws IOException {
        folder = Files.createTempDirectory("snap-nmf-");
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    @Override
    public void close() throws IOException {
        new LocalLocation(folder).delete();
    }
}
