package org.snapnmf.spark;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.snapnmf.cli.geotiff.internal.LocalFile;
import org.snapnmf.cli.geotiff.internal.StoredFile;
import org.snapnmf.run.SafeFile;

/** A local path. Hadoop's own local file system would start a process for each new file, and cannot rename safely. */
record LocalLocation(Path path) implements Location {

    @Override
    public String absolute() {
        return path.toAbsolutePath().toString();
    }

    @Override
    public String name() {
        return path.toFile().getName();
    }

    @Override
    public Location parent() {
        return new LocalLocation(path.toAbsolutePath().resolveSibling(""));
    }

    @Override
    public Location child(String name) {
        return new LocalLocation(path.resolve(name));
    }

    @Override
    public StoredFile stored() {
        return new LocalFile(path);
    }

    @Override
    public boolean isSame(Location other) {
        return other instanceof LocalLocation local && SafeFile.isSame(path, local.path);
    }

    @Override
    public Optional<Status> status() {
        File file = path.toFile();
        return file.exists()
                ? Optional.of(new Status(file.isDirectory(), file.length(), file.lastModified()))
                : Optional.empty();
    }

    @Override
    public Map<String, Long> list() throws IOException {
        Map<String, Long> sizes = new HashMap<>();
        try (var entries = Files.newDirectoryStream(path)) {
            for (Path entry : entries) {
                sizes.put(entry.getFileName().toString(), entry.toFile().length());
            }
        }
        return sizes;
    }

    @Override
    public byte[] read() throws IOException {
        return Files.readAllBytes(path);
    }

    @Override
    public void makeFolder() throws IOException {
        if (!Files.isDirectory(path)) {
            Files.createDirectories(path);
        }
    }

    @Override
    public void write(SafeFile.Content content) throws IOException {
        content.writeTo(path);
    }

    /** A new link fails if its name is taken, where a rename would replace the file. */
    @Override
    public void moveIfAbsent(Location target) throws IOException {
        Path to = ((LocalLocation) target).path;
        try {
            Files.createLink(to, path);
        } catch (FileAlreadyExistsException e) {
            return;
        } catch (FileSystemException | UnsupportedOperationException e) {
            // This file system has no links.
            if (!Files.exists(to)) {
                Files.move(path, to);
            }
        }
        Files.deleteIfExists(path);
    }

    @Override
    public void delete() throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (String name : list().keySet()) {
                child(name).delete();
            }
        }
        Files.deleteIfExists(path);
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
