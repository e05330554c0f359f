package org.snapnmf.cli.geotiff;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The public test data. A test that asks for it is skipped where it is missing. */
public final class SharedData {

    private SharedData() {}

    public static Path file(String name) {
        Path path = Path.of(System.getProperty("snapnmf.data", "../../shared/data"), name);
        assumeTrue(Files.exists(path), "The public test data is missing: " + path);
        return path;
    }

    /** In the order in which a shell lists them. */
    public static List<Path> files(String folder, String glob) throws IOException {
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> found = Files.newDirectoryStream(file(folder), glob)) {
            found.forEach(files::add);
        }
        files.sort(null);
        return files;
    }
}
