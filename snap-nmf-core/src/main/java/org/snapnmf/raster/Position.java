package org.snapnmf.raster;

/**
 * A point in a Cartesian frame in metres, so that the straight distance between two near points is their distance on
 * the ground, also across the 180th meridian and at the poles. Only positions from the same source can be compared.
 */
public record Position(double x, double y, double z) {

    private static final double WGS84_RADIUS = 6_378_137;
    private static final double WGS84_ECCENTRICITY_SQUARED = 6.69437999014e-3;

    /** The Earth-centred position of a point on the WGS 84 ellipsoid. */
    public static Position ofDegrees(double latitude, double longitude) {
        double sin = StrictMath.sin(Math.toRadians(latitude));
        double cos = StrictMath.cos(Math.toRadians(latitude));
        double normal = WGS84_RADIUS / Math.sqrt(1 - WGS84_ECCENTRICITY_SQUARED * sin * sin);
        return new Position(
                normal * cos * StrictMath.cos(Math.toRadians(longitude)),
                normal * cos * StrictMath.sin(Math.toRadians(longitude)),
                normal * (1 - WGS84_ECCENTRICITY_SQUARED) * sin);
    }

    /** A point on a plane whose coordinates are metres on the ground. */
    public static Position ofMetres(double easting, double northing) {
        return new Position(easting, northing, 0);
    }

    public double distanceTo(Position other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
}
