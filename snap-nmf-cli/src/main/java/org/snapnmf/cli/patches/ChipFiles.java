package org.snapnmf.cli.patches;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/** Finds and opens chips. A chip's id is its path below the folder that holds them all, without the extension. */
final class ChipFiles {

    private ChipFiles() {}

    /** The given files, and the GeoTIFFs in and below the given folders, in an order that no system changes. */
    static List<Path> list(List<Path> inputs) {
        List<Path> files = new ArrayList<>();
        for (Path input : inputs) {
            files.addAll(Files.isDirectory(input) ? below(input) : List.of(input));
        }
        return files.stream()
                .map(file -> file.toAbsolutePath().normalize())
                .distinct()
                .sorted(Comparator.comparing(ChipFiles::withSlashes))
                .toList();
    }

    static List<Chip> open(List<Path> files, Workers workers, Monitor monitor) {
        Path root = commonFolder(files);
        Chip[] chips = new Chip[files.size()];
        workers.forEach(chips.length, i -> {
            monitor.step("Opening chips", (double) i / chips.length);
            Path file = files.get(i);
            String name = withSlashes(root == null ? file : root.relativize(file));
            chips[i] = Chip.open(file, isGeoTiff(file) ? name.substring(0, name.lastIndexOf('.')) : name);
        });
        return Arrays.asList(chips);
    }

    static boolean isGeoTiff(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".tif") || name.endsWith(".tiff");
    }

    /** Hidden files are passed over: macOS leaves one beside each file on a foreign disk. */
    private static List<Path> below(Path folder) {
        // The dot makes the walk enter a folder that is a link.
        try (Stream<Path> all = Files.walk(folder.resolve("."))) {
            List<Path> found = all.filter(file -> isGeoTiff(file) && !Files.isDirectory(file))
                    .filter(file -> !("/" + withSlashes(folder.relativize(file))).contains("/."))
                    .toList();
            if (found.isEmpty()) {
                throw new InputException(
                        "The folder " + folder + " holds no .tif file. Give a folder of GeoTIFF chips.");
            }
            return found;
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("The folder " + folder + " cannot be read (" + e + "). Check its permissions.", e);
        }
    }

    /** Null for files on different drives. */
    private static Path commonFolder(List<Path> files) {
        Path folder = files.get(0).getParent();
        for (Path file : files) {
            while (folder != null && !file.startsWith(folder)) {
                folder = folder.getParent();
            }
        }
        return folder;
    }

    private static String withSlashes(Path path) {
        return String.join(
                "/",
                StreamSupport.stream(path.spliterator(), false)
                        .map(Path::toString)
                        .toList());
    }
}
