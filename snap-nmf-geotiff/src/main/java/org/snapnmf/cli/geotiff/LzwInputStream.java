package org.snapnmf.cli.geotiff;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * TIFF's LZW (TIFF 6.0, section 13), the codec of Earth Engine's exports and so a hot loop.
 *
 * <p>Every string in the table was written out before: entry i is what the i-th code since the last Clear gave, and one
 * more byte. So the table is a list of positions in the output, and a code is decoded by one copy. The output from one
 * Clear to the next is kept in a buffer.
 */
final class LzwInputStream extends BlockInputStream {

    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int FIRST_ENTRY = 258;
    private static final int MAX_WIDTH = 12;

    /** Some writers send Clear late; libtiff allows them this many codes. */
    private static final int MAX_CODES = 4096 + 1024 - FIRST_ENTRY;

    private final InputStream stored;
    private final byte[] input = new byte[1 << 13];
    private final int[] starts = new int[MAX_CODES + 1];
    private byte[] output = new byte[1 << 13];
    private int inputPosition;
    private int inputEnd;
    private int pendingBits;
    private int pendingCount;
    private int outputPosition;
    private int outputEnd;
    private boolean ended;

    LzwInputStream(InputStream stored) {
        this.stored = stored;
    }

    @Override
    public int read(byte[] bytes, int offset, int wanted) throws IOException {
        while (outputPosition == outputEnd) {
            if (ended) {
                return -1;
            }
            outputPosition = 0;
            outputEnd = decodeToNextClear();
        }
        int count = Math.min(wanted, outputEnd - outputPosition);
        System.arraycopy(output, outputPosition, bytes, offset, count);
        outputPosition += count;
        return count;
    }

    private int decodeToNextClear() throws IOException {
        int end = 0;
        int width = 9;
        for (int count = 0; count <= MAX_CODES; count++) {
            int code = nextCode(width);
            starts[count] = end;
            if (code < CLEAR) {
                reserve(end + 1);
                output[end++] = (byte) code;
            } else if (code < FIRST_ENTRY) {
                ended = code == END;
                return end;
            } else if (code - FIRST_ENTRY < count) {
                end = repeat(code - FIRST_ENTRY, end);
            } else {
                throw new IOException("unknown LZW code");
            }
            // TIFF widens its codes one code earlier than it needs to.
            if (FIRST_ENTRY + count + 1 == 1 << width && width < MAX_WIDTH) {
                width++;
            }
        }
        throw new IOException("LZW table overflow");
    }

    private int repeat(int entry, int end) {
        int from = starts[entry];
        int length = starts[entry + 1] - from;
        reserve(end + length + 1);
        byte[] out = output;
        if (length == 1) {
            out[end] = out[from];
        } else {
            System.arraycopy(out, from, out, end, length);
        }
        // Last, since for the newest entry this byte is the first of those just written.
        out[end + length] = out[from + length];
        return end + length + 1;
    }

    private void reserve(int size) {
        if (size > output.length) {
            output = Arrays.copyOf(output, 2 * size);
        }
    }

    private int nextCode(int width) throws IOException {
        while (pendingCount < width) {
            if (inputPosition == inputEnd && !refill()) {
                return END;
            }
            pendingBits = pendingBits << 8 | input[inputPosition++] & 0xFF;
            pendingCount += 8;
        }
        pendingCount -= width;
        return pendingBits >> pendingCount & (1 << width) - 1;
    }

    private boolean refill() throws IOException {
        inputPosition = 0;
        inputEnd = stored.readNBytes(input, 0, input.length);
        return inputEnd > 0;
    }
}
