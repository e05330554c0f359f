package org.snapnmf.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.snapnmf.run.InputException;
import org.snapnmf.run.SafeFile;

/**
 * The folder of the demo's files. A hidden list holds the size and checksum of each file that the demo has written, so
 * that a later run replaces those, and never a file of the user's or one that the user has changed.
 */
final class DemoFolder {

    private static final String LIST = ".snap-nmf-demo";

    private final Path folder;
    private final List<String> written = new ArrayList<>();

    /** Makes the folder if need be, and refuses it unless all the files can be written without a loss. */
    DemoFolder(Path folder, List<String> names) {
        this.folder = folder;
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder + " is a file. Give a folder for the demo.");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException("The folder " + folder + " cannot be made. Give another one.", e);
        }
        try {
            if (Files.isRegularFile(file(LIST))) {
                written.addAll(Files.readAllLines(file(LIST), StandardCharsets.ISO_8859_1));
            }
            for (String name : names) {
                Path file = file(name);
                if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                        && !(Files.isRegularFile(file) && written.contains(entry(name, file)))) {
                    throw new InputException(
                            file + " exists, and is not as the demo wrote it. Move it away or give another folder.");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the files in " + folder + ": " + e.getMessage(), e);
        }
        SafeFile.requireWritable(file(LIST), "DIR");
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** The file is listed before it gets its name, so that a run that is killed does not block the next. */
    void write(String name, Consumer<Path> writer) {
        SafeFile.write(file(name), temporary -> {
            writer.accept(temporary);
            String entry = entry(name, temporary);
            if (!written.contains(entry)) {
                written.add(entry);
                SafeFile.write(file(LIST), list -> Files.write(list, written, StandardCharsets.ISO_8859_1));
            }
        });
    }

    private static String entry(String name, Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                CheckedInputStream checked = new CheckedInputStream(in, new CRC32C())) {
            long size = checked.transferTo(OutputStream.nullOutputStream());
            return name + " " + size + " "
                    + Long.toHexString(checked.getChecksum().getValue());
        }
    }
}
