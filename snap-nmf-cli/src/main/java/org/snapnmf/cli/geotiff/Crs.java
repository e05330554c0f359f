package org.snapnmf.cli.geotiff;

import java.util.Map;
import java.util.Optional;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.MercatorProjection;
import org.locationtech.proj4j.proj.PlateCarreeProjection;
import org.locationtech.proj4j.proj.Projection;
import org.snapnmf.raster.Position;

/**
 * A file's coordinate reference system, as far as distances on the ground need it. Datum shifts are left out: they move
 * a whole scene by at most some hundred metres and change no distance in it.
 */
final class Crs {

    private static final int WEB_MERCATOR = 3857;
    private static final int GRAD = 9105;
    private static final Map<Integer, Double> UNIT_METRES = Map.of(9002, 0.3048, 9003, 1200.0 / 3937, 9036, 1000.0);

    private final GeoKeys keys;
    private final String citations;

    /** Found on first use, since the EPSG table takes a tenth of a second to search; null until then. */
    private Optional<Projection> projection;

    Crs(GeoKeys keys, String citations) {
        this.keys = keys;
        this.citations = citations;
    }

    /** Empty where the CRS is unknown, or the point lies outside its projection. */
    Optional<LatLon> toDegrees(double x, double y) {
        if (isGeographic()) {
            double unit = keys.code(GeoKeys.ANGULAR_UNITS) == GRAD ? 0.9 : 1;
            return degrees(y * unit, x * unit);
        }
        return unproject(x, y);
    }

    /** A projection that is not known here is taken to be true to scale, as nearly all regional ones are. */
    Optional<Position> toGround(double x, double y) {
        if (isGeographic() || projection().isPresent()) {
            return toDegrees(x, y).map(point -> Position.ofDegrees(point.latitude(), point.longitude()));
        }
        boolean planar = keys.code(GeoKeys.MODEL_TYPE) == GeoKeys.PROJECTED || keys.code(GeoKeys.LINEAR_UNITS) != 0;
        return planar ? Optional.of(Position.ofMetres(x * unitMetres(), y * unitMetres())) : Optional.empty();
    }

    /** Whether both are written alike, or else put the given point in the same place, to within a metre. */
    boolean agreesWith(Crs other, double x, double y) {
        if (isGeographic() != other.isGeographic()) {
            return false;
        }
        boolean spelledOut = keys.code(GeoKeys.MODEL_TYPE) != 0 || citations.equals(other.citations);
        if (epsg() != 0 && epsg() == other.epsg()
                || spelledOut && keys.horizontal().equals(other.keys.horizontal())) {
            return true;
        }
        if (isGeographic()) {
            return epsg() == 0 || other.epsg() == 0;
        }
        Optional<Position> here = toGround(x, y);
        Optional<Position> there = other.toGround(x, y);
        return projection().isPresent()
                && here.isPresent()
                && there.isPresent()
                && here.get().distanceTo(there.get()) < 1;
    }

    /** For messages. */
    String name() {
        if (epsg() != 0) {
            return "EPSG:" + epsg();
        }
        return keys.horizontal().isEmpty() ? "no stated CRS" : "a CRS without an EPSG code";
    }

    private boolean isGeographic() {
        return keys.code(GeoKeys.MODEL_TYPE) == GeoKeys.GEOGRAPHIC;
    }

    private int epsg() {
        if (isGeographic()) {
            return keys.code(GeoKeys.GEOGRAPHIC_CRS);
        }
        // ArcGIS and older GDAL name Web Mercator in a citation alone.
        boolean web = citations.contains("Mercator_Auxiliary_Sphere") || citations.contains("Pseudo-Mercator");
        return web ? WEB_MERCATOR : keys.code(GeoKeys.PROJECTED_CRS);
    }

    private double unitMetres() {
        return UNIT_METRES.getOrDefault(keys.code(GeoKeys.LINEAR_UNITS), keys.number(1, GeoKeys.LINEAR_UNIT_SIZE));
    }

    /** Synchronized also because some of the library's projections compute in their fields. */
    private synchronized Optional<LatLon> unproject(double x, double y) {
        if (projection().isEmpty()) {
            return Optional.empty();
        }
        Projection known = projection().get();
        // A stated unit overrides that of the EPSG code.
        boolean stated = keys.number(0, GeoKeys.LINEAR_UNITS) != 0;
        double unit = stated ? unitMetres() * known.getFromMetres() : 1;
        try {
            ProjCoordinate point =
                    known.inverseProjectRadians(trueToScale(known, x * unit, y * unit), new ProjCoordinate());
            known.getPrimeMeridian().toGreenwich(point);
            return degrees(Math.toDegrees(point.y), Math.toDegrees(point.x));
        } catch (Proj4jException e) {
            return Optional.empty();
        }
    }

    /** The library ignores the latitude of true scale in two cylindrical projections, so that is taken out here. */
    private static ProjCoordinate trueToScale(Projection projection, double x, double y) {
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

    private synchronized Optional<Projection> projection() {
        if (projection == null) {
            projection = lookUp();
        }
        return projection;
    }

    private Optional<Projection> lookUp() {
        try {
            CRSFactory factory = new CRSFactory();
            Optional<String> spelledOut = ProjDefinition.of(keys, unitMetres());
            Optional<CoordinateReferenceSystem> found = epsg() != 0
                    ? Optional.of(factory.createFromName("EPSG:" + epsg()))
                    : spelledOut.map(definition -> factory.createFromParameters(null, definition));
            return found.map(CoordinateReferenceSystem::getProjection).filter(Projection::hasInverse);
        } catch (Proj4jException | IllegalArgumentException | IllegalStateException e) {
            return Optional.empty();
        }
    }

    private static Optional<LatLon> degrees(double latitude, double longitude) {
        return Double.isFinite(latitude + longitude)
                ? Optional.of(new LatLon(latitude, Math.IEEEremainder(longitude, 360)))
                : Optional.empty();
    }
}
