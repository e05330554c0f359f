package org.snapnmf.cli.geotiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Builds a little-endian TIFF of floats in one strip byte by byte, with whatever tags a test wants, sound or not. */
public final class RawTiff {

    private record Field(int type, long count, byte[] bytes) {}

    private final Map<Integer, Field> fields = new TreeMap<>();
    private final byte[] pixels;

    /** The values are given pixel by pixel; those left out are 0. */
    public RawTiff(int width, int height, int bands, float... values) {
        ByteBuffer data = buffer(4 * width * height * bands);
        data.asFloatBuffer().put(values);
        pixels = data.array();
        longs(256, width).longs(257, height).shorts(258, 32).shorts(262, 1).longs(273, 8);
        shorts(277, bands).longs(279, pixels.length).shorts(339, 3);
    }

    public RawTiff shorts(int tag, int... values) {
        ByteBuffer bytes = buffer(2 * values.length);
        for (int value : values) {
            bytes.putShort((short) value);
        }
        return put(tag, 3, values.length, bytes.array());
    }

    public RawTiff longs(int tag, int... values) {
        ByteBuffer bytes = buffer(4 * values.length);
        bytes.asIntBuffer().put(values);
        return put(tag, 4, values.length, bytes.array());
    }

    RawTiff doubles(int tag, double... values) {
        ByteBuffer bytes = buffer(8 * values.length);
        bytes.asDoubleBuffer().put(values);
        return put(tag, 12, values.length, bytes.array());
    }

    public RawTiff text(int tag, String text) {
        byte[] bytes = (text + '\0').getBytes(StandardCharsets.UTF_8);
        return put(tag, 2, bytes.length, bytes);
    }

    /** A tag whose values are said to lie at the start of the file. */
    public RawTiff claim(int tag, int type, long count) {
        return put(tag, type, count, new byte[] {8, 0, 0, 0});
    }

    /** Keys and their codes in turn. */
    RawTiff geoKeys(int... pairs) {
        int[] directory = new int[4 + 2 * pairs.length];
        System.arraycopy(new int[] {1, 1, 0, pairs.length / 2}, 0, directory, 0, 4);
        for (int i = 0; i < pairs.length; i += 2) {
            System.arraycopy(new int[] {pairs[i], 0, 1, pairs[i + 1]}, 0, directory, 4 + 2 * i, 4);
        }
        return shorts(Tag.GEO_KEY_DIRECTORY, directory);
    }

    RawTiff grid(double west, double north, double pixel) {
        return doubles(Tag.MODEL_PIXEL_SCALE, pixel, pixel, 0).doubles(Tag.MODEL_TIE_POINTS, 0, 0, 0, west, north, 0);
    }

    RawTiff projected(int epsg) {
        return geoKeys(GeoKeys.MODEL_TYPE, GeoKeys.PROJECTED, GeoKeys.PROJECTED_CRS, epsg);
    }

    RawTiff geographic() {
        return geoKeys(GeoKeys.MODEL_TYPE, GeoKeys.GEOGRAPHIC, GeoKeys.GEOGRAPHIC_CRS, 4326);
    }

    public Path write(Path file) throws IOException {
        int directory = 8 + pixels.length;
        int next = directory + 2 + 12 * fields.size() + 4;
        ByteBuffer out = buffer(next
                + fields.values().stream()
                        .mapToInt(field -> field.bytes().length)
                        .sum());
        out.putInt(0x002A4949).putInt(directory).put(pixels).putShort((short) fields.size());
        for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
            Field field = entry.getValue();
            out.putShort(entry.getKey().shortValue()).putShort((short) field.type());
            out.putInt((int) field.count());
            if (field.bytes().length <= 4) {
                out.put(out.position(), field.bytes()).position(out.position() + 4);
            } else {
                out.putInt(next).put(next, field.bytes());
                next += field.bytes().length;
            }
        }
        Files.createDirectories(file.getParent());
        return Files.write(file, out.array());
    }

    private RawTiff put(int tag, int type, long count, byte[] bytes) {
        fields.put(tag, new Field(type, count, bytes));
        return this;
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
