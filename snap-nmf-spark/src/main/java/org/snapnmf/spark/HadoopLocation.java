package org.snapnmf.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.snapnmf.cli.geotiff.internal.StoredFile;
import org.snapnmf.run.SafeFile;

/** A URL of one of Hadoop's file systems. */
record HadoopLocation(FileSystem system, Path path) implements Location {

    @Override
    public String absolute() {
        return path.toString();
    }

    @Override
    public String name() {
        return path.getName();
    }

    @Override
    public HadoopLocation parent() {
        return path.isRoot() ? this : new HadoopLocation(system, path.getParent());
    }

    @Override
    public HadoopLocation child(String name) {
        return new HadoopLocation(system, new Path(path, new Path(null, null, "./" + name)));
    }

    @Override
    public StoredFile stored() {
        return new HadoopFile(this);
    }

    /** The files that this URL matches as a pattern, by name. */
    List<Location> matches() throws IOException {
        FileStatus[] found = system.globStatus(path);
        return Arrays.stream(found == null ? new FileStatus[0] : found)
                .map(FileStatus::getPath)
                .sorted()
                .<Location>map(match -> new HadoopLocation(system, match))
                .toList();
    }

    @Override
    public Optional<Status> status() throws IOException {
        try {
            FileStatus status = system.getFileStatus(path);
            return Optional.of(new Status(status.isDirectory(), status.getLen(), status.getModificationTime()));
        } catch (FileNotFoundException e) {
            return Optional.empty();
        }
    }

    @Override
    public Map<String, Long> list() throws IOException {
        Map<String, Long> sizes = new HashMap<>();
        for (FileStatus entry : system.listStatus(path)) {
            sizes.put(entry.getPath().getName(), entry.getLen());
        }
        return sizes;
    }

    @Override
    public byte[] read() throws IOException {
        try (InputStream in = system.open(path)) {
            return in.readAllBytes();
        }
    }

    @Override
    public void makeFolder() throws IOException {
        if (!system.mkdirs(path)) {
            throw new IOException(path + " was not made");
        }
    }

    /** Through a local file, since a GeoTIFF is not written from start to end. */
    @Override
    public void write(SafeFile.Content content) throws IOException {
        try (Scratch scratch = new Scratch()) {
            java.nio.file.Path local = scratch.file("upload");
            content.writeTo(local);
            try (OutputStream out = system.create(path, true)) {
                Files.copy(local, out);
            }
        }
    }

    @Override
    public void moveIfAbsent(Location target) throws IOException {
        Path to = ((HadoopLocation) target).path;
        if (!system.exists(to) && !system.rename(path, to) && !system.exists(to)) {
            throw new IOException(path + " was not renamed");
        }
    }

    @Override
    public void delete() throws IOException {
        if (!system.delete(path, true) && system.exists(path)) {
            throw new IOException(path + " was not deleted");
        }
    }

    @Override
    public String toString() {
        return absolute();
    }
}
