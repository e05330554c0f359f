package org.esa.snap.core.datamodel;

public interface GeoCoding {
    boolean canGetGeoPos();

    GeoPos getGeoPos(PixelPos pixelPos, GeoPos geoPos);
}
