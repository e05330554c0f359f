package org.snapnmf.cli.geotiff;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Writes a projection that a file spells out key by key (GeoTIFF 1.1, annex C) in the words of PROJ. */
final class ProjDefinition {

    private static final int STANDARD_PARALLEL_1 = 3078;
    private static final int STANDARD_PARALLEL_2 = 3079;
    private static final int[] LATITUDE = {3081, 3085, 3089};
    private static final int[] LONGITUDE = {3080, 3084, 3088, 3095};
    private static final int[] EASTING = {3082, 3086, 3090};
    private static final int[] NORTHING = {3083, 3087, 3091};
    private static final int[] SCALE = {3092, 3093};

    private static final int UTM_NORTH = 16_000;
    private static final int UTM_SOUTH = 16_100;

    private static final Map<Integer, String> ELLIPSOIDS =
            Map.of(7001, "airy", 7004, "bessel", 7008, "clrk66", 7019, "GRS80", 7022, "intl", 7024, "krass");

    private ProjDefinition() {}

    /** The definition for coordinates in metres, or empty for a method that is not known here. */
    static Optional<String> of(GeoKeys keys, double unitMetres) {
        int projection = keys.code(GeoKeys.PROJECTION);
        int zone = projection % 100;
        if ((projection - zone == UTM_NORTH || projection - zone == UTM_SOUTH) && zone >= 1 && zone <= 60) {
            return Optional.of("+proj=utm +zone=" + zone + (projection > UTM_SOUTH ? " +south " : " ") + shape(keys));
        }
        return method(keys)
                .map(method -> String.format(
                        Locale.ROOT,
                        "+proj=%s +lon_0=%.12f +x_0=%.6f +y_0=%.6f %s",
                        method,
                        keys.number(0, LONGITUDE),
                        keys.number(0, EASTING) * unitMetres,
                        keys.number(0, NORTHING) * unitMetres,
                        shape(keys)));
    }

    private static Optional<String> method(GeoKeys keys) {
        double latitude = keys.number(0, LATITUDE);
        double first = keys.number(latitude, STANDARD_PARALLEL_1);
        String origin = term("lat_0", latitude);
        String scale = term("k", keys.number(1, SCALE));
        String parallels = term("lat_1", first) + term("lat_2", keys.number(first, STANDARD_PARALLEL_2));
        String trueScale = term("lat_ts", first);
        return Optional.ofNullable(
                switch (keys.code(GeoKeys.PROJECTION_METHOD)) {
                    case 1 -> "tmerc" + origin + scale;
                    case 7 -> "merc" + (first == 0 ? scale : trueScale);
                    case 8, 9 -> "lcc" + origin + parallels + scale;
                    case 10 -> "laea" + origin;
                    case 11 -> "aea" + origin + parallels;
                    case 12 -> "aeqd" + origin;
                    case 14 -> "stere" + origin + scale;
                    case 15 -> "stere" + term("lat_0", Math.copySign(90, latitude)) + trueScale + scale;
                    case 16 -> "sterea" + origin + scale;
                    case 17 -> "eqc" + origin + term("lat_ts", keys.number(0, STANDARD_PARALLEL_1));
                    case 24 -> "sinu";
                    case 28 -> "cea" + trueScale;
                    default -> null;
                });
    }

    private static String shape(GeoKeys keys) {
        double major = keys.number(0, GeoKeys.SEMI_MAJOR_AXIS);
        if (major <= 0) {
            return "+ellps=" + ELLIPSOIDS.getOrDefault(keys.code(GeoKeys.ELLIPSOID), "WGS84");
        }
        double inverse = keys.number(0, GeoKeys.INVERSE_FLATTENING);
        double minor = keys.number(inverse > 0 ? major * (1 - 1 / inverse) : major, GeoKeys.SEMI_MINOR_AXIS);
        return term("a", major) + term("b", minor);
    }

    private static String term(String name, double value) {
        return String.format(Locale.ROOT, " +%s=%.12f", name, value);
    }
}
