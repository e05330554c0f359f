package org.snapnmf.op.internal.source;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.snapnmf.run.InputException;

/**
 * Finds a TIFF or BigTIFF file that ends before its pixels do. SNAP's reader opens such a file without a word and makes
 * up the rest, and it keeps the offsets that would tell to itself.
 */
final class TiffLength {

    private static final int STRIP_OFFSETS = 273;
    private static final int STRIP_BYTE_COUNTS = 279;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_BYTE_COUNTS = 325;

    private static final int LAST_BLOCKS = 4096;

    /** Where the numbers of a tag are, and how many bytes each has. */
    private record Numbers(long position, long count, int size) {}

    private TiffLength() {}

    /** Refuses a truncated TIFF file. What is not a readable TIFF file, null included, is left to SNAP. */
    static void requireComplete(Path file) {
        if (file == null || !Files.isRegularFile(file)) {
            return;
        }
        long length = file.toFile().length();
        long needed = neededLength(file);
        if (needed > length) {
            throw new InputException(file + " is truncated: it has " + length + " bytes, and its pixels end at byte "
                    + needed + ". Download or copy it again.");
        }
    }

    private static long neededLength(Path file) {
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            int order = in.readUnsignedShort();
            in.setByteOrder(order == 0x4949 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int version = in.readUnsignedShort();
            boolean tiff = (order == 0x4949 || order == 0x4d4d) && (version == 42 || version == 43);
            return tiff ? endOfPixels(in, version == 42 ? 4 : 8) : 0;
        } catch (IOException | IndexOutOfBoundsException unreadable) {
            return 0;
        }
    }

    /** Looks at the first image, which is the one that SNAP reads. A word is the size of an offset in this file. */
    private static long endOfPixels(ImageInputStream in, int word) throws IOException {
        in.seek(word);
        in.seek(read(in, word));
        long entries = read(in, word == 4 ? 2 : 8);
        Numbers offsets = null;
        Numbers lengths = null;
        for (long i = 0; i < entries && lengths == null; i++) {
            int tag = in.readUnsignedShort();
            Numbers numbers = readEntry(in, word);
            if (tag == STRIP_OFFSETS || tag == TILE_OFFSETS) {
                offsets = numbers;
            } else if (tag == STRIP_BYTE_COUNTS || tag == TILE_BYTE_COUNTS) {
                lengths = numbers;
            }
        }
        if (offsets == null || lengths == null) {
            return 0;
        }
        // The stream is not buffered, and a large file has a million strips. Writers put them in order, or nearly.
        long end = 0;
        for (long i = Math.max(0, offsets.count - LAST_BLOCKS); i < offsets.count; i++) {
            end = Math.max(end, read(in, offsets, i) + read(in, lengths, i));
        }
        return end;
    }

    private static Numbers readEntry(ImageInputStream in, int word) throws IOException {
        int size = switch (in.readUnsignedShort()) {
            case 3 -> 2;
            case 4 -> 4;
            default -> 8;
        };
        long count = read(in, word);
        long inline = in.getStreamPosition();
        long pointer = read(in, word);
        return new Numbers(count * size <= word ? inline : pointer, count, size);
    }

    private static long read(ImageInputStream in, Numbers numbers, long index) throws IOException {
        in.seek(numbers.position + index * numbers.size);
        return read(in, numbers.size);
    }

    private static long read(ImageInputStream in, int size) throws IOException {
        return switch (size) {
            case 2 -> in.readUnsignedShort();
            case 4 -> in.readUnsignedInt();
            default -> in.readLong();
        };
    }
}
