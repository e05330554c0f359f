package org.snapnmf.cli.geotiff;

/** From pixels to map coordinates, in the order of GDAL's geotransform. (0, 0) is the first pixel's outer corner. */
record Affine(double x0, double xPerColumn, double xPerRow, double y0, double yPerColumn, double yPerRow) {

    double x(double column, double row) {
        return x0 + column * xPerColumn + row * xPerRow;
    }

    double y(double column, double row) {
        return y0 + column * yPerColumn + row * yPerRow;
    }

    double column(double x, double y) {
        return ((x - x0) * yPerRow - (y - y0) * xPerRow) / determinant();
    }

    double row(double x, double y) {
        return ((y - y0) * xPerColumn - (x - x0) * yPerColumn) / determinant();
    }

    boolean isInvertible() {
        return Double.isFinite(x0 + y0 + determinant()) && determinant() != 0;
    }

    /** The same grid with its origin at another pixel position. */
    Affine from(double column, double row) {
        return new Affine(x(column, row), xPerColumn, xPerRow, y(column, row), yPerColumn, yPerRow);
    }

    /** For messages. */
    String pixelSize() {
        return (float) Math.hypot(xPerColumn, yPerColumn) + " x " + (float) Math.hypot(xPerRow, yPerRow);
    }

    private double determinant() {
        return xPerColumn * yPerRow - xPerRow * yPerColumn;
    }
}
