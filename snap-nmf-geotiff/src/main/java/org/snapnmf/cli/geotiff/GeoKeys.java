package org.snapnmf.cli.geotiff;

import java.util.Map;
import java.util.TreeMap;

/** The keys of a GeoTIFF key directory that hold one number. The others are citations and datum shifts. */
final class GeoKeys {

    static final int MODEL_TYPE = 1024;
    static final int RASTER_TYPE = 1025;
    static final int GEOGRAPHIC_CRS = 2048;
    static final int ANGULAR_UNITS = 2054;
    static final int ELLIPSOID = 2056;
    static final int SEMI_MAJOR_AXIS = 2057;
    static final int SEMI_MINOR_AXIS = 2058;
    static final int INVERSE_FLATTENING = 2059;
    static final int PROJECTED_CRS = 3072;
    static final int PROJECTION = 3074;
    static final int PROJECTION_METHOD = 3075;
    static final int LINEAR_UNITS = 3076;
    static final int LINEAR_UNIT_SIZE = 3077;

    static final int PROJECTED = 1;
    static final int GEOGRAPHIC = 2;
    static final int PIXEL_IS_AREA = 1;
    static final int PIXEL_IS_POINT = 2;

    private static final int USER_DEFINED = 32767;
    private static final int FIRST_VERTICAL = 4096;

    private final Map<Integer, Double> values = new TreeMap<>();

    GeoKeys(int[] directory, double[] doubles) {
        for (int i = 4; i + 3 < directory.length; i += 4) {
            int value = directory[i + 3];
            if (directory[i] == 0 || directory[i + 2] != 1) {
                continue;
            }
            if (directory[i + 1] == 0) {
                values.put(directory[i], (double) value);
            } else if (directory[i + 1] == Tag.GEO_DOUBLE_PARAMS && value < doubles.length) {
                values.put(directory[i], doubles[value]);
            }
        }
    }

    /** A key's code, or 0 where it is absent or user-defined. */
    int code(int key) {
        int code = (int) number(0, key);
        return code == USER_DEFINED ? 0 : code;
    }

    /** The value of the first of the keys that is present. */
    double number(double absent, int... keys) {
        for (int key : keys) {
            if (values.containsKey(key)) {
                return values.get(key);
            }
        }
        return absent;
    }

    /** The keys that define the horizontal CRS. */
    Map<Integer, Double> horizontal() {
        Map<Integer, Double> keys = new TreeMap<>(values);
        keys.keySet().removeIf(key -> key == RASTER_TYPE || key >= FIRST_VERTICAL);
        return keys;
    }
}
