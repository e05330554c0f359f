package org.snapnmf.cli.geotiff;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFEntry;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * How an output's values are stored: as floats with NaN for no-data, or as class numbers in the fewest bytes, with a
 * colour table and the largest number for no-data.
 *
 * @param colours of the classes, as 0xRRGGBB; empty for floats
 */
record TileFormat(List<Integer> colours, boolean compressed, int bands) {

    private static final int BLACK_IS_ZERO = 1;
    private static final int PALETTE = 3;
    private static final int FLOATING_POINT_PREDICTOR = 3;

    int sampleBytes() {
        if (colours.isEmpty()) {
            return Float.BYTES;
        }
        return colours.size() <= 0xFF ? 1 : 2;
    }

    /** SNAP's reader undoes the predictor as if a tile held all bands, so only a single band can have it. */
    private boolean isPredicted() {
        return compressed && bands == 1;
    }

    /** Appends one row of a tile to a buffer that has an array. All NaNs in the row are given the same bits. */
    void putRow(float[] row, ByteBuffer out) {
        for (int i = 0; i < row.length; i++) {
            if (Float.isNaN(row[i])) {
                row[i] = Float.NaN;
            }
        }
        int end = out.position() + row.length * sampleBytes();
        if (!colours.isEmpty()) {
            for (float value : row) {
                int number = Float.isNaN(value) ? noDataClass() : (int) value;
                if (sampleBytes() == 1) {
                    out.put((byte) number);
                } else {
                    out.putShort((short) number);
                }
            }
        } else if (isPredicted()) {
            Predictor.applyFloatingPoint(row, out.array(), out.position());
        } else {
            out.asFloatBuffer().put(row);
        }
        out.position(end);
    }

    List<Entry> entries() {
        boolean floats = colours.isEmpty();
        List<Entry> entries = new ArrayList<>();
        entries.add(shorts(TIFF.TAG_SAMPLES_PER_PIXEL, 1, bands));
        entries.add(shorts(TIFF.TAG_BITS_PER_SAMPLE, bands, 8 * sampleBytes()));
        entries.add(shorts(TIFF.TAG_SAMPLE_FORMAT, bands, floats ? SampleType.FLOATING : SampleType.UNSIGNED));
        entries.add(shorts(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1, floats ? BLACK_IS_ZERO : PALETTE));
        entries.add(shorts(TIFF.TAG_PLANAR_CONFIGURATION, 1, bands > 1 ? 2 : 1));
        entries.add(shorts(TIFF.TAG_COMPRESSION, 1, compressed ? Codec.DEFLATE_CODE : Codec.NONE_CODE));
        entries.add(new TIFFEntry(Tag.GDAL_NO_DATA, TIFF.TYPE_ASCII, noData().toLowerCase(Locale.ROOT)));
        if (bands > 1) {
            entries.add(shorts(TIFF.TAG_EXTRA_SAMPLES, bands - 1, 0));
        }
        if (!floats) {
            entries.add(new TIFFEntry(TIFF.TAG_COLOR_MAP, TIFF.TYPE_SHORT, colourMap()));
        } else if (isPredicted()) {
            entries.add(shorts(TIFF.TAG_PREDICTOR, 1, FLOATING_POINT_PREDICTOR));
        }
        return entries;
    }

    String noData() {
        return colours.isEmpty() ? "NaN" : Integer.toString(noDataClass());
    }

    private int noDataClass() {
        return (1 << 8 * sampleBytes()) - 1;
    }

    /** All reds, then all greens, then all blues, each of 16 bits. */
    private int[] colourMap() {
        int size = noDataClass() + 1;
        int[] map = new int[3 * size];
        for (int channel = 0; channel < 3; channel++) {
            for (int i = 0; i < colours.size(); i++) {
                map[channel * size + i] = (colours.get(i) >> 16 - 8 * channel & 0xFF) * 0x101;
            }
        }
        return map;
    }

    private static Entry shorts(int tag, int count, int value) {
        int[] values = new int[count];
        Arrays.fill(values, value);
        return new TIFFEntry(tag, TIFF.TYPE_SHORT, values);
    }
}
