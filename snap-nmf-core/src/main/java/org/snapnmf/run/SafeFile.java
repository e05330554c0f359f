package org.snapnmf.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file under a temporary name beside it and then moves it into place, so that a kill, a full disk or an error
 * never leaves half a file under the final name and never harms the file that was there.
 *
 * <p>Internal: public only because other packages of SNAP-NMF use it.
 */
public final class SafeFile {

    /** Writes the whole content to the empty file that it is given. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Path temporary) throws IOException;
    }

    private SafeFile() {}

    /** Fails now if {@link #write} could not create the target later. Leaves nothing behind. */
    public static void requireWritable(Path target, String parameter) {
        String subject = "`" + parameter + "` " + target;
        Path folder = target.toAbsolutePath().getParent();
        if (Files.isDirectory(target)) {
            throw new InputException(subject + " is a folder. Give the name of a file.");
        }
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new InputException(subject + " is a device or a pipe. Give the name of an ordinary file.");
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    subject + " lies in a folder that does not exist. Create " + folder + " or give another path.");
        }
        try {
            // The probe's name is as long as the target's, which the file system may refuse.
            int length = target.getFileName().toString().getBytes(StandardCharsets.UTF_8).length;
            Files.delete(createTemporary(target, length));
        } catch (IOException e) {
            throw new InputException(subject + " cannot be written (" + reason(e) + "). Give another path.", e);
        }
    }

    /** Whether two paths name one file, also through links, and also if it does not exist yet. */
    public static boolean isSame(Path first, Path second) {
        try {
            return resolve(first).equals(resolve(second))
                    || Files.exists(first) && Files.exists(second) && Files.isSameFile(first, second);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot compare " + first + " with " + second + ": " + reason(e), e);
        }
    }

    public static void writeText(Path target, String text) {
        write(target, temporary -> Files.write(temporary, text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Replaces the target with the content, or leaves it as it was. A link is followed, not replaced. */
    public static void write(Path target, Content content) {
        try {
            Path real = resolve(target);
            Path temporary = createTemporary(real, 0);
            temporary.toFile().deleteOnExit();
            try {
                content.writeTo(temporary);
                Files.move(temporary, real, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot write " + target + " (" + reason(e) + "). Free some space or give another path.", e);
        }
    }

    private static Path resolve(Path path) throws IOException {
        Path absolute = path.toAbsolutePath();
        if (Files.exists(absolute)) {
            return absolute.toRealPath();
        }
        Path folder = absolute.getParent();
        return Files.exists(folder) ? folder.toRealPath().resolve(absolute.getFileName()) : absolute.normalize();
    }

    /** {@code Files.createTempFile} would make the result readable by its owner alone. */
    private static Path createTemporary(Path target, int minLength) throws IOException {
        String name =
                ".snap-nmf-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part";
        return Files.createFile(target.toAbsolutePath()
                .resolveSibling(name + "_".repeat(Math.max(0, minLength - name.length()))));
    }

    private static String reason(IOException e) {
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return reason != null ? reason : e.getClass().getSimpleName();
    }
}
