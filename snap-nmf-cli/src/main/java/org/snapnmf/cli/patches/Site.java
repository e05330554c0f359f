package org.snapnmf.cli.patches;

import org.snapnmf.raster.Position;

/** What names a patch and where it lies, in degrees on WGS 84, with the longitude from -180 to 180. */
record Site(String id, double latitude, double longitude) {

    Position position() {
        return Position.ofDegrees(latitude, longitude);
    }
}
