package org.snapnmf.cli.geotiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.nio.ByteBuffer;
import org.snapnmf.run.InputException;

/** How one stored number is encoded. */
enum SampleType {
    /** Unsigned, of fewer than 16 bits and not 8, with the highest bit first and each row starting on a byte. */
    PACKED,
    UINT8,
    INT8,
    UINT16,
    INT16,
    UINT32,
    INT32,
    UINT64,
    INT64,
    FLOAT16,
    FLOAT32,
    FLOAT64;

    static final int UNSIGNED = 1;
    static final int SIGNED = 2;
    static final int FLOATING = 3;
    private static final int UNDEFINED = 4;
    private static final int COMPLEX_INTEGER = 5;
    private static final int COMPLEX_FLOATING = 6;

    static SampleType of(TiffFile file, Ifd ifd) {
        long bits = uniform(file, ifd, TIFF.TAG_BITS_PER_SAMPLE);
        long format = uniform(file, ifd, TIFF.TAG_SAMPLE_FORMAT);
        if (format == COMPLEX_INTEGER || format == COMPLEX_FLOATING) {
            throw new InputException(file.path()
                    + " holds complex values. Turn them into intensity first, for example with SNAP's Calibration.");
        }
        boolean unsigned = format == UNSIGNED || format == UNDEFINED;
        if (unsigned && bits > 0 && bits < 16 && bits != 8) {
            return PACKED;
        }
        SampleType[] bySize = unsigned
                ? new SampleType[] {UINT8, UINT16, UINT32, UINT64}
                : format == SIGNED
                        ? new SampleType[] {INT8, INT16, INT32, INT64}
                        : new SampleType[] {null, FLOAT16, FLOAT32, FLOAT64};
        for (int i = 0; i < bySize.length; i++) {
            if (bits == 8 << i && bySize[i] != null && format >= UNSIGNED && format <= UNDEFINED) {
                return bySize[i];
            }
        }
        throw file.unsupported("has samples of " + bits + " bits in format " + format);
    }

    private static long uniform(TiffFile file, Ifd ifd, int tag) {
        long first = ifd.integer(tag, 1);
        for (long value : ifd.integers(tag)) {
            if (value != first) {
                throw file.unsupported("has bands of different types");
            }
        }
        return first;
    }

    /** Sample number {@code index} of the row that starts at byte {@code row}. */
    double get(ByteBuffer bytes, int row, int index, int bits) {
        return switch (this) {
            case PACKED -> packed(bytes, row, index, bits);
            case UINT8 -> bytes.get(row + index) & 0xFF;
            case INT8 -> bytes.get(row + index);
            case UINT16 -> bytes.getChar(row + 2 * index);
            case INT16 -> bytes.getShort(row + 2 * index);
            case UINT32 -> (double) Integer.toUnsignedLong(bytes.getInt(row + 4 * index));
            case INT32 -> bytes.getInt(row + 4 * index);
            case UINT64 -> unsigned(bytes.getLong(row + 8 * index));
            case INT64 -> (double) bytes.getLong(row + 8 * index);
            case FLOAT16 -> half(bytes.getChar(row + 2 * index));
            case FLOAT32 -> bytes.getFloat(row + 4 * index);
            case FLOAT64 -> bytes.getDouble(row + 8 * index);
        };
    }

    private static int packed(ByteBuffer bytes, int row, int index, int bits) {
        int value = 0;
        for (int bit = index * bits; bit < (index + 1) * bits; bit++) {
            value = value << 1 | bytes.get(row + (bit >> 3)) >> 7 - (bit & 7) & 1;
        }
        return value;
    }

    private static double unsigned(long value) {
        return value < 0 ? value + 0x1p64 : value;
    }

    private static double half(int bits) {
        int exponent = bits >> 10 & 0x1F;
        int fraction = bits & 0x3FF;
        double size;
        if (exponent == 0x1F) {
            size = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        } else {
            size = exponent == 0 ? fraction * 0x1p-24 : Math.scalb(1024.0 + fraction, exponent - 25);
        }
        return bits >= 0x8000 ? -size : size;
    }
}
