package org.snapnmf.cli.geotiff;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.snapnmf.cli.geotiff.internal.StoredFile;
import org.snapnmf.run.InputException;

/** An open TIFF file: its directories, its bytes, and the messages about what is wrong with it. */
final class TiffFile implements AutoCloseable {

    /** The first four bytes of TIFF and BigTIFF, in both byte orders. */
    private static final Set<Integer> SIGNATURES = Set.of(0x49492A00, 0x49492B00, 0x4D4D002A, 0x4D4D002B);

    private final StoredFile path;
    private final long size;
    private ByteOrder order = ByteOrder.BIG_ENDIAN;

    private TiffFile(StoredFile path, long size) {
        this.path = path;
        this.size = size;
    }

    /** Closing the result closes the stored file. */
    static TiffFile open(StoredFile path) {
        try {
            return new TiffFile(path, path.size());
        } catch (IOException e) {
            throw new InputException(path + " cannot be opened (" + e.getMessage() + ").", e);
        }
    }

    /** Reads the directories, the main image's first. Call this before {@link #order()}. */
    List<Ifd> readDirectories() {
        ByteBuffer signature = ByteBuffer.allocate(4);
        if (size >= 4) {
            read(signature, 0);
        }
        if (!SIGNATURES.contains(signature.getInt(0))) {
            throw new InputException(path + (size == 0 ? " is empty" : " is not a TIFF file")
                    + ". The command line reads GeoTIFF: convert it with gdal_translate, or use SNAP's gpt,"
                    + " which reads every format of SNAP.");
        }
        order = signature.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        List<Ifd> directories = new ArrayList<>();
        try (HeaderStream header = new HeaderStream(path, size)) {
            CompoundDirectory all = (CompoundDirectory) new TIFFReader().read(header);
            for (int i = 0; i < all.directoryCount(); i++) {
                directories.add(new Ifd(this, all.getDirectory(i)));
            }
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            // The library allocates what a tag claims, and follows nested directories to any depth.
            throw damaged("its header cannot be read", e);
        }
        if (directories.isEmpty()) {
            throw damaged("its header is missing");
        }
        return directories;
    }

    StoredFile path() {
        return path;
    }

    long size() {
        return size;
    }

    ByteOrder order() {
        return order;
    }

    /** Fills what remains of the buffer. Several threads may call this at once. */
    void read(ByteBuffer buffer, long position) {
        try {
            for (long at = position; buffer.hasRemaining(); ) {
                int count = path.read(buffer, at);
                if (count < 0) {
                    throw damaged("it ends at byte " + at, new EOFException());
                }
                at += count;
            }
        } catch (AccessDeniedException e) {
            throw new InputException(path + " may not be read. Check its permissions.", e);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + path + " (" + e.getMessage() + ").", e);
        }
    }

    /** A range of the file, as a stream without a buffer that needs no closing. */
    InputStream stream(long start, long length) {
        return new BlockInputStream() {
            private long done;

            @Override
            public int read(byte[] bytes, int offset, int wanted) {
                if (done == length) {
                    return -1;
                }
                int count = (int) Math.min(wanted, length - done);
                TiffFile.this.read(ByteBuffer.wrap(bytes, offset, count), start + done);
                done += count;
                return count;
            }
        };
    }

    InputException damaged(String evidence) {
        return damaged(evidence, null);
    }

    InputException damaged(String evidence, Throwable cause) {
        return new InputException(
                path + " is truncated or damaged: " + evidence + ". Download or export it again.", cause);
    }

    /** For a sound file in a form that is not read. */
    InputException unsupported(String form) {
        return new InputException(path + " " + form + ", which the command line does not read."
                + " Rewrite it with gdal_translate -co TILED=YES -co COMPRESS=DEFLATE.");
    }

    @Override
    public void close() {
        try {
            path.close();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot close " + path + " (" + e.getMessage() + ").", e);
        }
    }
}
