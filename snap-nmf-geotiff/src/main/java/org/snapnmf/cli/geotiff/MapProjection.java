package org.snapnmf.cli.geotiff;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.MercatorProjection;
import org.locationtech.proj4j.proj.PlateCarreeProjection;
import org.locationtech.proj4j.proj.Projection;

/** From map coordinates to degrees, by Proj4J. */
final class MapProjection {

    /** Searching the EPSG table takes a tenth of a second, and a folder may hold thousands of chips. */
    private static final Map<String, Optional<MapProjection>> KNOWN = new ConcurrentHashMap<>();

    private final Projection projection;

    private MapProjection(Projection projection) {
        this.projection = projection;
    }

    /** Takes a name such as {@code EPSG:32632}, or PROJ's parameters. Empty if the library cannot invert it. */
    static Optional<MapProjection> of(String definition) {
        return KNOWN.computeIfAbsent(definition, MapProjection::create);
    }

    private static Optional<MapProjection> create(String definition) {
        try {
            CRSFactory factory = new CRSFactory();
            Projection found = definition.startsWith("+")
                    ? factory.createFromParameters(null, definition).getProjection()
                    : factory.createFromName(definition).getProjection();
            return found.hasInverse() ? Optional.of(new MapProjection(found)) : Optional.empty();
        } catch (Proj4jException | IllegalArgumentException | IllegalStateException e) {
            return Optional.empty();
        }
    }

    /** The projection's own unit of length, in which {@link #toDegrees} takes its coordinates. */
    double unitMetres() {
        return 1 / projection.getFromMetres();
    }

    /** Empty outside the projection. Synchronized because some of the library's projections compute in their fields. */
    synchronized Optional<LatLon> toDegrees(double x, double y) {
        try {
            ProjCoordinate point = projection.inverseProjectRadians(trueToScale(x, y), new ProjCoordinate());
            projection.getPrimeMeridian().toGreenwich(point);
            return LatLon.ifFinite(Math.toDegrees(point.y), Math.toDegrees(point.x));
        } catch (Proj4jException e) {
            return Optional.empty();
        }
    }

    /** The library ignores the latitude of true scale in two cylindrical projections, so that is taken out here. */
    private ProjCoordinate trueToScale(double x, double y) {
        double latitude = projection.getTrueScaleLatitude();
        double east = 1;
        double north = 1;
        if (projection instanceof MercatorProjection) {
            double sin = Math.sin(latitude);
            east = Math.cos(latitude) / Math.sqrt(1 - projection.getEllipsoid().getEccentricitySquared() * sin * sin);
            north = east;
        } else if (projection instanceof PlateCarreeProjection) {
            east = Math.cos(latitude);
        }
        double x0 = projection.getFalseEasting() * projection.getFromMetres();
        double y0 = projection.getFalseNorthing() * projection.getFromMetres();
        return new ProjCoordinate(x0 + (x - x0) / east, y0 + (y - y0) / north);
    }
}
