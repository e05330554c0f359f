package org.snapnmf.cli.geotiff;

/**
 * How the input behind a result is stored, so that the result can be computed in windows that read it only once.
 *
 * @param width of the blocks that are read as a whole: a tile, or one row of a file in strips
 * @param height likewise
 * @param cachedRows how many rows of its compressed strips can be kept decoded
 * @param bands in the input
 * @param margin the pixels that the result reads around each window
 */
record ReadPattern(int width, int height, int cachedRows, int bands, int margin) {

    /** For a raster that is not read from files. */
    static final ReadPattern ANY = new ReadPattern(1, 1, Integer.MAX_VALUE, 0);

    ReadPattern(int width, int height, int cachedRows, int bands) {
        this(width, height, cachedRows, bands, 0);
    }

    ReadPattern withMargin(int pixels) {
        return new ReadPattern(width, height, cachedRows, bands, pixels);
    }
}
