package org.snapnmf.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.snapnmf.run.InputException;

/** Finds what a name stands for. It carries the driver's Hadoop settings to the executors. */
final class Storage implements Serializable {

    private static final long serialVersionUID = 1L;

    private static final Pattern URL = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:/.*");

    /** spark-submit passes its settings as system properties, and Hadoop's among them with this prefix. */
    private static final String PREFIX = "spark.hadoop.";

    /** Empty until the driver meets the first URL. */
    private final HashMap<String, String> settings = new HashMap<>();

    private transient Configuration hadoop;

    /** A name without a scheme is a local path, whatever Hadoop's default file system is. */
    Location locate(String name) {
        try {
            if (!URL.matcher(name).matches()) {
                return new LocalLocation(java.nio.file.Path.of(name));
            }
            Path path = new Path(name);
            if (path.toUri().getScheme().equals("file")) {
                return locate(path.toUri().getPath());
            }
            FileSystem system = path.getFileSystem(configuration());
            return new HadoopLocation(system, system.makeQualified(path));
        } catch (InvalidPathException e) {
            throw new InputException("'" + name + "' is not a path (" + e.getReason() + ").", e);
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    name + " cannot be reached (" + Location.reason(e)
                            + "). Give a local path, or a URL of a file system that this Hadoop knows.",
                    e);
        }
    }

    /** The inputs, with each {@code @FILE} replaced by its lines, and each URL with a star by what it matches. */
    List<Location> inputs(List<String> names) throws IOException {
        List<Location> inputs = new ArrayList<>();
        for (String name : names) {
            for (String entry : name.startsWith("@") ? listed(locate(name.substring(1))) : List.of(name)) {
                Location input = locate(entry);
                List<Location> matches =
                        entry.contains("*") && input instanceof HadoopLocation pattern ? pattern.matches() : List.of();
                inputs.addAll(matches.isEmpty() ? List.of(input) : matches);
            }
        }
        return inputs;
    }

    private static List<String> listed(Location list) throws IOException {
        if (list.status().filter(status -> !status.isFolder()).isEmpty()) {
            throw new InputException("The list " + list + " is not a file. Check the path.");
        }
        String text = list.text().replace("\uFEFF", "");
        List<String> lines = text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
        if (lines.isEmpty() || text.contains("\0")) {
            throw new InputException(
                    "The list " + list + " names no file. Write one path or URL on each line, in UTF-8.");
        }
        return lines;
    }

    private synchronized Configuration configuration() {
        if (hadoop == null) {
            if (settings.isEmpty()) {
                new Configuration().forEach(setting -> settings.put(setting.getKey(), setting.getValue()));
                for (String key : System.getProperties().stringPropertyNames()) {
                    if (key.startsWith(PREFIX)) {
                        settings.put(key.substring(PREFIX.length()), System.getProperty(key));
                    }
                }
            }
            hadoop = new Configuration(false);
            settings.forEach(hadoop::set);
        }
        return hadoop;
    }
}
