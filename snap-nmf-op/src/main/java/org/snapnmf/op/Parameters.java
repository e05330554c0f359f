package org.snapnmf.op;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.esa.snap.core.datamodel.Product;
import org.snapnmf.run.InputException;
import org.snapnmf.run.SafeFile;

/** Turns the values that GPF injects into those of the core. GPF gives null or an empty text for "not set". */
final class Parameters {

    private Parameters() {}

    static List<String> names(String[] values) {
        return values == null
                ? List.of()
                : Arrays.stream(values)
                        .filter(value -> value != null && !value.isBlank())
                        .map(String::strip)
                        .toList();
    }

    /** The path, or null if the parameter is not set. */
    static Path path(File file) {
        return file == null || file.getPath().isBlank() ? null : file.toPath();
    }

    /** The path of a file to write, or null if the parameter is not set. It must not be a source's own file. */
    static Path output(String parameter, File file, List<Product> sources) {
        Path path = path(file);
        if (path != null) {
            for (Product source : sources) {
                requireDifferent(parameter, path, "the source product", path(source.getFileLocation()));
            }
            SafeFile.requireWritable(path, parameter);
        }
        return path;
    }

    /** Refuses to write over another file of the same run. Either path may be null. */
    static void requireDifferent(String parameter, Path output, String role, Path other) {
        if (output != null && other != null && SafeFile.isSame(output, other)) {
            throw new InputException("`" + parameter + "` " + output + " is also " + role + ". Give another path.");
        }
    }
}
