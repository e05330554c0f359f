package org.snapnmf.ui.form;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Decides where a form's files lie, and remembers which of them the user has agreed to replace. */
final class FileFields {

    /** The time of each file when the user agreed. A file that was written since then is asked about again. */
    private final Map<Path, Long> agreed = new HashMap<>();

    private Supplier<Path> folder = () -> Path.of(System.getProperty("user.home"));

    void setFolder(Supplier<Path> folder) {
        this.folder = folder;
    }

    Path folder() {
        return folder.get().toAbsolutePath();
    }

    /**
     * The full path for a field's text. A relative one lies in {@link #folder()}, since nobody knows SNAP's working
     * directory. A file to read that exists only in that directory is still found, as it is by gpt.
     */
    String resolve(Field field, String text) {
        try {
            Path typed = Path.of(text);
            if (text.isEmpty() || typed.isAbsolute()) {
                return text;
            }
            Path inFolder = folder().resolve(typed);
            boolean asGpt = field.kind() == Field.Kind.FILE_TO_READ && Files.notExists(inFolder) && Files.exists(typed);
            return (asGpt ? typed.toAbsolutePath() : inFolder).toString();
        } catch (InvalidPathException reportedByTheCheck) {
            return text;
        }
    }

    /** Asks about each file that exists, and stops at the first no. */
    boolean confirm(List<Path> outputs, Predicate<Path> question) {
        for (Path file : outputs) {
            Long time = file.toFile().lastModified();
            if (Files.exists(file) && !time.equals(agreed.get(file))) {
                if (!question.test(file)) {
                    return false;
                }
                agreed.put(file, time);
            }
        }
        return true;
    }
}
