package org.snapnmf.cli.geotiff;

import java.util.Map;
import java.util.Optional;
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

    /** Null until {@link #projection()} has looked for it. */
    private Optional<MapProjection> projection;

    Crs(GeoKeys keys, String citations) {
        this.keys = keys;
        this.citations = citations;
    }

    /** Empty where the CRS is unknown, or the point lies outside its projection. */
    Optional<LatLon> toDegrees(double x, double y) {
        if (isGeographic()) {
            double unit = keys.code(GeoKeys.ANGULAR_UNITS) == GRAD ? 0.9 : 1;
            return LatLon.ifFinite(y * unit, x * unit);
        }
        return projection().flatMap(known -> {
            // A unit that the file states overrules that of the EPSG code.
            double unit = keys.number(0, GeoKeys.LINEAR_UNITS) != 0 ? unitMetres() / known.unitMetres() : 1;
            return known.toDegrees(x * unit, y * unit);
        });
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
        if (keys.number(0, GeoKeys.MODEL_TYPE, GeoKeys.PROJECTED_CRS) == 0) {
            return keys.code(GeoKeys.GEOGRAPHIC_CRS) != 0;
        }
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

    /** Found on first use, since most runs need no position. */
    private synchronized Optional<MapProjection> projection() {
        if (projection == null) {
            projection = epsg() != 0
                    ? MapProjection.of("EPSG:" + epsg())
                    : ProjDefinition.of(keys, unitMetres()).flatMap(MapProjection::of);
        }
        return projection;
    }
}
