package org.snapnmf.cli.geotiff;

import java.util.Optional;
import org.snapnmf.raster.Position;

/** A point on the Earth in degrees, with the longitude from -180 to 180. */
public record LatLon(double latitude, double longitude) {

    /** (b / a)² of WGS 84. */
    private static final double AXIS_RATIO_SQUARED = 0.99330562000986;

    static Optional<LatLon> ifFinite(double latitude, double longitude) {
        return Double.isFinite(latitude + longitude)
                ? Optional.of(new LatLon(latitude, Math.IEEEremainder(longitude, 360)))
                : Optional.empty();
    }

    /** The inverse of {@link Position#ofDegrees}, for a point on the ellipsoid. */
    static LatLon of(Position point) {
        return new LatLon(
                Math.toDegrees(Math.atan2(point.z(), AXIS_RATIO_SQUARED * Math.hypot(point.x(), point.y()))),
                Math.toDegrees(Math.atan2(point.y(), point.x())));
    }
}
