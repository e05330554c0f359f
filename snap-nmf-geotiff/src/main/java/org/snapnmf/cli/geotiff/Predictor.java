package org.snapnmf.cli.geotiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The differencing that is applied to each row before compression. */
enum Predictor {
    NONE,
    /** Each sample minus the one to its left, as whole numbers of the sample's size, also where they are floats. */
    HORIZONTAL,
    /** The row's bytes sorted by significance, highest first, and then differenced (Adobe's TIFF Technical Note 3). */
    FLOATING_POINT;

    static Predictor of(TiffFile file, Ifd ifd, Codec codec, SampleType type) {
        long code = codec.takesPredictor() ? ifd.integer(TIFF.TAG_PREDICTOR, 1) : 1;
        if (code < 1 || code > values().length || code > 1 && type == SampleType.PACKED) {
            throw file.unsupported("uses predictor " + code);
        }
        return values()[(int) code - 1];
    }

    /**
     * Restores whole rows in place, in the buffer's byte order.
     *
     * @param size bytes in a sample
     * @param stride samples in a pixel
     */
    void undo(ByteBuffer rows, int rowBytes, int size, int stride) {
        if (this == NONE) {
            return;
        }
        byte[] planes = this == FLOATING_POINT ? new byte[rowBytes] : null;
        for (int row = 0; row < rows.limit(); row += rowBytes) {
            if (this == HORIZONTAL) {
                addLeft(rows, row, row + rowBytes, size, size * stride);
            } else {
                System.arraycopy(rows.array(), row, planes, 0, rowBytes);
                addLeftBytes(planes, 0, rowBytes, stride);
                interleave(planes, size, rows.order() == ByteOrder.BIG_ENDIAN, rows.array(), row);
            }
        }
    }

    /** Writes one row of floats in the form that {@link #FLOATING_POINT} restores. */
    static void applyFloatingPoint(float[] row, byte[] out, int offset) {
        byte previous = 0;
        int at = offset;
        for (int shift = 24; shift >= 0; shift -= 8) {
            for (float value : row) {
                byte next = (byte) (Float.floatToRawIntBits(value) >> shift);
                out[at++] = (byte) (next - previous);
                previous = next;
            }
        }
    }

    private static void addLeft(ByteBuffer row, int start, int end, int size, int left) {
        if (size == 1) {
            addLeftBytes(row.array(), start, end, left);
            return;
        }
        for (int at = start + left; at < end; at += size) {
            switch (size) {
                case 2 -> row.putShort(at, (short) (row.getShort(at) + row.getShort(at - left)));
                case 4 -> row.putInt(at, row.getInt(at) + row.getInt(at - left));
                default -> row.putLong(at, row.getLong(at) + row.getLong(at - left));
            }
        }
    }

    private static void addLeftBytes(byte[] row, int start, int end, int left) {
        for (int at = start + left; at < end; at++) {
            row[at] += row[at - left];
        }
    }

    private static void interleave(byte[] planes, int size, boolean bigEndian, byte[] out, int offset) {
        int count = planes.length / size;
        for (int plane = 0; plane < size; plane++) {
            int to = offset + (bigEndian ? plane : size - 1 - plane);
            for (int i = 0; i < count; i++) {
                out[to + i * size] = planes[plane * count + i];
            }
        }
    }
}
