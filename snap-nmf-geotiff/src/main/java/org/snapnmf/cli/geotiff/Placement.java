package org.snapnmf.cli.geotiff;

import org.snapnmf.run.InputException;

/**
 * A file on the grid of another, by nearest neighbour. With equal pixels that is a shift by whole pixels.
 *
 * @param columns what to add to a column of the grid to get the file's own
 * @param rows likewise
 * @param remainder how far the file's pixels lie from those of the grid, in pixels; at most a half along each axis
 */
record Placement(GeoTiffFile file, int columns, int rows, double remainder) {

    /** Pixel sizes count as equal where they put the grid's far corners less than this many pixels apart. */
    private static final double MAX_DRIFT = 0.1;

    private static final double NEGLIGIBLE = 1e-3;

    /**
     * Places a file, or refuses it.
     *
     * @param overlay whether it is a mask or labels, which need only have the grid's size if one of the two has no
     *     georeferencing
     */
    static Placement of(GeoTiffFile file, GeoTiffFile grid, boolean overlay) {
        Georeferencing own = file.georeferencing();
        Georeferencing target = grid.georeferencing();
        String cure = overlay
                ? " Put it on that grid with gdalwarp or SNAP's Collocate."
                : " Co-register the files first, in SNAP with Radar > Coregistration or the CreateStack operator.";
        if (own.affine().isPresent() && target.affine().isPresent()) {
            return onMap(file, grid, cure);
        }
        String fault = null;
        if (own.isAbsent() != target.isAbsent() && !overlay) {
            fault = own.isAbsent() ? "it has no georeferencing" : "only it has georeferencing";
        } else if (!own.isAbsent() && !target.isAbsent() && !own.hasTiePointsOf(target)) {
            fault = "their tie points differ";
        } else if (!hasSizeOf(file, grid)) {
            fault = "it has " + size(file) + " pixels, not " + size(grid) + ", and they share no map grid";
        }
        if (fault != null) {
            throw refusal(file, grid, fault, cure);
        }
        return new Placement(file, 0, 0, 0);
    }

    private static Placement onMap(GeoTiffFile file, GeoTiffFile grid, String cure) {
        Affine own = file.georeferencing().affine().orElseThrow();
        Affine target = grid.georeferencing().affine().orElseThrow();
        Crs crs = file.georeferencing().crs();
        Crs targetCrs = grid.georeferencing().crs();
        if (!crs.agreesWith(targetCrs, target.x0(), target.y0())) {
            throw refusal(file, grid, "their CRS differ (" + crs.name() + " and " + targetCrs.name() + ")", cure);
        }
        double column = own.column(target.x0(), target.y0());
        double row = own.row(target.x0(), target.y0());
        int width = grid.layout().width;
        int height = grid.layout().height;
        Affine shifted = own.from(column, row);
        if (!(drift(shifted, target, width, 0) < MAX_DRIFT && drift(shifted, target, 0, height) < MAX_DRIFT)) {
            String fault = own.pixelSize().equals(target.pixelSize())
                    ? "their grids are turned or flipped against each other"
                    : "its pixels measure " + own.pixelSize() + ", not " + target.pixelSize();
            throw refusal(file, grid, fault, cure);
        }
        double columns = Math.floor(column + 0.5);
        double rows = Math.floor(row + 0.5);
        if (columns <= -width || columns >= file.layout().width || rows <= -height || rows >= file.layout().height) {
            throw refusal(file, grid, "they do not overlap", " Give files of the same area.");
        }
        return new Placement(file, (int) columns, (int) rows, Math.hypot(column - columns, row - rows));
    }

    private static double drift(Affine own, Affine target, int column, int row) {
        double x = target.x(column, row);
        double y = target.y(column, row);
        return Math.hypot(own.column(x, y) - column, own.row(x, y) - row);
    }

    /** Whether the file's pixels are not simply those of the grid. */
    boolean differsFrom(GeoTiffFile grid) {
        return columns != 0 || rows != 0 || remainder > NEGLIGIBLE || !hasSizeOf(file, grid);
    }

    private static boolean hasSizeOf(GeoTiffFile file, GeoTiffFile grid) {
        return file.layout().width == grid.layout().width && file.layout().height == grid.layout().height;
    }

    private static String size(GeoTiffFile file) {
        return file.layout().width + " x " + file.layout().height;
    }

    private static InputException refusal(GeoTiffFile file, GeoTiffFile grid, String fault, String cure) {
        return new InputException(
                file.path() + " cannot be put on the grid of " + grid.path() + ": " + fault + "." + cure);
    }
}
