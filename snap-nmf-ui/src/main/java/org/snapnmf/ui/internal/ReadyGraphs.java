package org.snapnmf.ui.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.stream.Stream;
import org.snapnmf.run.SafeFile;

/** Keeps the user's copy of the ready graphs up to date, but never replaces one that the user has changed. */
public final class ReadyGraphs {

    /** Marks our copies. Graph Builder offers to save a graph over the file that it came from, which changes the time. */
    private static final FileTime UNTOUCHED = FileTime.from(Instant.parse("2000-01-01T00:00:00Z"));

    private ReadyGraphs() {}

    /** Copies the files of one folder, which may lie in a jar, to another. */
    public static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> graphs = Files.list(from)) {
            for (Path graph : graphs.toList()) {
                Path copy = to.resolve(graph.getFileName().toString());
                if (Files.notExists(copy) || Files.getLastModifiedTime(copy).equals(UNTOUCHED)) {
                    SafeFile.write(copy, temporary -> {
                        Files.write(temporary, Files.readAllBytes(graph));
                        Files.setLastModifiedTime(temporary, UNTOUCHED);
                    });
                }
            }
        }
    }
}
