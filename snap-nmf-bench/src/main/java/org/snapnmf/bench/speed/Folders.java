package org.snapnmf.bench.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Clears away the files of a measurement. */
public final class Folders {

    private Folders() {}

    public static void delete(Path tree) throws IOException {
        if (Files.exists(tree)) {
            try (Stream<Path> paths = Files.walk(tree)) {
                List<Path> deepestFirst = new ArrayList<>(paths.toList());
                deepestFirst.sort(Comparator.reverseOrder());
                for (Path path : deepestFirst) {
                    Files.delete(path);
                }
            }
        }
    }
}
