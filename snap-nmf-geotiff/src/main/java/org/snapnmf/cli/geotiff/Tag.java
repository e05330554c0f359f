package org.snapnmf.cli.geotiff;

/** The numbers of the tags that GeoTIFF, GDAL and SNAP add to those of TIFF. */
final class Tag {

    static final int MODEL_PIXEL_SCALE = 33550;
    static final int MODEL_TIE_POINTS = 33922;
    static final int MODEL_TRANSFORMATION = 34264;
    static final int GEO_KEY_DIRECTORY = 34735;
    static final int GEO_DOUBLE_PARAMS = 34736;
    static final int GEO_ASCII_PARAMS = 34737;
    static final int GDAL_METADATA = 42112;
    static final int GDAL_NO_DATA = 42113;
    static final int RPC_COEFFICIENTS = 50844;
    static final int SNAP_DIMAP = 65000;

    private Tag() {}
}
