package org.snapnmf.cli.geotiff;

import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Limits;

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
    static Placement of(GeoTiffFile file, Grid grid, boolean overlay) {
        Georeferencing own = file.georeferencing();
        if (own == grid.georeferencing()) {
            return new Placement(file, 0, 0, 0);
        }
        Georeferencing target = grid.georeferencing();
        String fix = overlay
                ? " Put it on that grid with gdalwarp or SNAP's Collocate."
                : " Co-register the files first, in SNAP with Radar > Coregistration or the CreateStack operator.";
        if (own.affine().isPresent() && target.affine().isPresent()) {
            return onMap(file, grid, fix);
        }
        String fault = null;
        if (own.isAbsent() != target.isAbsent() && !overlay) {
            fault = own.isAbsent() ? "it has no georeferencing" : "only it has georeferencing";
        } else if (!own.isAbsent() && !target.isAbsent() && !own.hasTiePointsOf(target)) {
            fault = "their tie points differ";
        } else if (!hasSizeOf(file, grid)) {
            fault = "it has " + size(Grid.of(file)) + " pixels, not " + size(grid) + ", and they share no map grid";
        }
        if (fault != null) {
            throw refusal(file, grid, fault, fix);
        }
        return new Placement(file, 0, 0, 0);
    }

    private static Placement onMap(GeoTiffFile file, Grid grid, String fix) {
        Affine own = file.georeferencing().affine().orElseThrow();
        Affine target = grid.georeferencing().affine().orElseThrow();
        Crs crs = file.georeferencing().crs();
        Crs targetCrs = grid.georeferencing().crs();
        if (!crs.agreesWith(targetCrs, target.x0(), target.y0())) {
            throw refusal(file, grid, "their CRS differ (" + crs.name() + " and " + targetCrs.name() + ")", fix);
        }
        double column = own.column(target.x0(), target.y0());
        double row = own.row(target.x0(), target.y0());
        int width = grid.width();
        int height = grid.height();
        Affine shifted = own.from(column, row);
        if (!(drift(shifted, target, width, 0) < MAX_DRIFT && drift(shifted, target, 0, height) < MAX_DRIFT)) {
            String fault = own.pixelSize().equals(target.pixelSize())
                    ? "their grids are turned or flipped against each other"
                    : "its pixels measure " + own.pixelSize() + ", not " + target.pixelSize();
            throw refusal(file, grid, fault, fix);
        }
        double columns = Math.floor(column + 0.5);
        double rows = Math.floor(row + 0.5);
        if (Math.max(Math.abs(columns), Math.abs(rows)) > Limits.MAX_SIDE) {
            throw apart(file, grid);
        }
        return new Placement(file, (int) columns, (int) rows, Math.hypot(column - columns, row - rows));
    }

    private static double drift(Affine own, Affine target, int column, int row) {
        double x = target.x(column, row);
        double y = target.y(column, row);
        return Math.hypot(own.column(x, y) - column, own.row(x, y) - row);
    }

    /** Whether the file's pixels lie between those of the grid. */
    boolean isResampled() {
        return remainder > NEGLIGIBLE;
    }

    /** The file's pixels, in the grid's coordinates. */
    Window area() {
        return new Window(-columns, -rows, file.layout().width, file.layout().height);
    }

    /** The same place, on the grid that starts at the area's corner. */
    Placement from(Window area) {
        return new Placement(file, columns + area.x(), rows + area.y(), remainder);
    }

    static InputException apart(GeoTiffFile file, Grid grid) {
        return refusal(file, grid, "they do not overlap", " Give files of the same area.");
    }

    private static boolean hasSizeOf(GeoTiffFile file, Grid grid) {
        return file.layout().width == grid.width() && file.layout().height == grid.height();
    }

    private static String size(Grid grid) {
        return grid.width() + " x " + grid.height();
    }

    private static InputException refusal(GeoTiffFile file, Grid grid, String fault, String fix) {
        return new InputException(
                file.path() + " cannot be put on the grid of " + grid.anchor().path() + ": " + fault + "." + fix);
    }
}
