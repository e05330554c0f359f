package org.snapnmf.cli.geotiff;

import org.snapnmf.raster.Window;

/**
 * The pixels that files are put on.
 *
 * @param anchor the file whose CRS and pixels these are
 */
record Grid(GeoTiffFile anchor, int width, int height, Georeferencing georeferencing) {

    static Grid of(GeoTiffFile file) {
        return new Grid(file, file.layout().width, file.layout().height, file.georeferencing());
    }

    /** The same pixels over another area, which may reach past this grid. */
    Grid over(Window area) {
        return new Grid(anchor, area.width(), area.height(), georeferencing.from(area.x(), area.y()));
    }

    Window bounds() {
        return new Window(0, 0, width, height);
    }
}
