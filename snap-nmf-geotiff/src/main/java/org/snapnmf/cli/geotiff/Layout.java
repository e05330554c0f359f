package org.snapnmf.cli.geotiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Limits;

/**
 * Where an image's pixels lie in its file. A chunk is a strip or a tile. A layout that could be made is sound: its sizes
 * are within the limits and all its chunks lie inside the file.
 */
final class Layout {

    private static final int MAX_SAMPLES = 65_535;
    private static final long MAX_ROW_BYTES = 1 << 27;
    private static final int PLANAR = 2;
    private static final int YCBCR = 6;

    final int width;
    final int height;
    final int samples;
    final SampleType type;
    final int bits;
    final Codec codec;
    final Predictor predictor;
    final boolean tiled;
    final int chunkWidth;
    final int chunkHeight;

    /** Samples of one pixel in one chunk: 1 where each band has chunks of its own. */
    final int interleaved;

    /** Decoded bytes in one row of one chunk. */
    final int rowBytes;

    private final int across;
    private final int down;
    private final long[] offsets;
    private final long[] byteCounts;

    Layout(TiffFile file, Ifd ifd) {
        width = side(file, ifd.integer(TIFF.TAG_IMAGE_WIDTH, 0), "columns");
        height = side(file, ifd.integer(TIFF.TAG_IMAGE_HEIGHT, 0), "rows");
        long claimed = ifd.integer(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
        if (claimed < 1 || claimed > MAX_SAMPLES) {
            throw file.damaged("it claims " + claimed + " bands");
        }
        samples = (int) claimed;
        type = SampleType.of(file, ifd);
        bits = (int) ifd.integer(TIFF.TAG_BITS_PER_SAMPLE, 1);
        codec = Codec.of(file, ifd);
        predictor = Predictor.of(file, ifd, codec, type);
        requirePlainSamples(file, ifd);
        interleaved = ifd.integer(TIFF.TAG_PLANAR_CONFIGURATION, 1) == PLANAR ? 1 : samples;
        tiled = ifd.has(TIFF.TAG_TILE_WIDTH);
        chunkWidth = tiled ? side(file, ifd.integer(TIFF.TAG_TILE_WIDTH, 0), "columns in a tile") : width;
        long rowsPerStrip = ifd.integer(TIFF.TAG_ROWS_PER_STRIP, height);
        chunkHeight = tiled
                ? side(file, ifd.integer(TIFF.TAG_TILE_HEIGTH, 0), "rows in a tile")
                : (int) (rowsPerStrip < 1 ? height : Math.min(height, rowsPerStrip));
        long rowSize = ((long) chunkWidth * interleaved * bits + 7) / 8;
        if (rowSize > MAX_ROW_BYTES) {
            throw file.unsupported("has rows of " + (rowSize >> 20) + " MB");
        }
        rowBytes = (int) rowSize;
        across = (width - 1) / chunkWidth + 1;
        down = (height - 1) / chunkHeight + 1;
        boolean tileTags = ifd.has(TIFF.TAG_TILE_OFFSETS);
        offsets = ifd.integers(tileTags ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
        byteCounts = ifd.integers(tileTags ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
        requireChunksInside(file);
    }

    private static int side(TiffFile file, long count, String what) {
        if (count < 1) {
            throw file.damaged("it has no " + what);
        }
        if (count > Limits.MAX_SIDE) {
            throw new InputException(file.path() + " claims " + count + " " + what + ", and the limit is "
                    + Limits.MAX_SIDE + ". If that is its true size, cut it into parts; if not, export it again.");
        }
        return (int) count;
    }

    private static void requirePlainSamples(TiffFile file, Ifd ifd) {
        if (ifd.integer(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1) == YCBCR) {
            throw file.unsupported("stores its colours as YCbCr");
        }
        if (ifd.integer(TIFF.TAG_FILL_ORDER, 1) != 1) {
            throw file.unsupported("stores the bits of each byte in reverse");
        }
    }

    private void requireChunksInside(TiffFile file) {
        long count = (long) across * down * (samples / interleaved);
        int listed = Math.min(offsets.length, byteCounts.length);
        if (listed < count) {
            throw file.damaged(width + " x " + height + " pixels need " + count + (tiled ? " tiles" : " strips")
                    + ", and it lists " + listed);
        }
        for (int chunk = 0; chunk < count; chunk++) {
            if (isAbsent(chunk)) {
                continue;
            }
            long needed = codec == Codec.NONE ? (long) rows(chunk) * rowBytes : byteCounts[chunk];
            if (offsets[chunk] <= 0 || needed < 0 || needed > file.size() - offsets[chunk]) {
                throw file.damaged("it has " + file.size() + " bytes, and its pixels reach beyond them");
            }
            // Some writers count bytes in an int, which a whole band in one strip can overflow.
            if (byteCounts[chunk] < Math.min(needed, Integer.MAX_VALUE)) {
                throw file.damaged("it holds fewer pixels than its header claims");
            }
        }
    }

    /** The chunk of a plane that holds a pixel. */
    int chunk(int plane, int x, int y) {
        return (plane * down + y / chunkHeight) * across + x / chunkWidth;
    }

    /** The rows of a chunk that lie inside the image. */
    int rows(int chunk) {
        return Math.min(chunkHeight, height - chunk / across % down * chunkHeight);
    }

    /** Whether a sparse file leaves the chunk out. */
    boolean isAbsent(int chunk) {
        return byteCounts[chunk] == 0 && offsets[chunk] == 0;
    }

    /** Whether the chunk is a plain strip that begins where the one above it ends, so that both can be read as one. */
    boolean followsOn(int chunk) {
        return !tiled
                && isAddressable()
                && !isAbsent(chunk - 1)
                && offsets[chunk] == offsets[chunk - 1] + (long) chunkHeight * rowBytes;
    }

    /** Whether a sparse file leaves out all its chunks. */
    boolean isEmpty() {
        for (int chunk = 0; chunk < chunkCount(); chunk++) {
            if (!isAbsent(chunk)) {
                return false;
            }
        }
        return true;
    }

    long offset(int chunk) {
        return offsets[chunk];
    }

    long byteCount(int chunk) {
        return byteCounts[chunk];
    }

    int chunkCount() {
        return across * down * (samples / interleaved);
    }

    /** Whether any pixel can be read from its place in the file, without decoding. */
    boolean isAddressable() {
        return codec == Codec.NONE && type != SampleType.PACKED;
    }

    /** What one row of the whole image takes in the cache of decoded rows. */
    long cachedRowBytes() {
        return isAddressable() ? 0 : (long) rowBytes * across * (samples / interleaved);
    }
}
