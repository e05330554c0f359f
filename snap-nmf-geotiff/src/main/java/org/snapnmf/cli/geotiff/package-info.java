/**
 * Reads and writes GeoTIFF, for the command line and the operators. Start at
 * {@link org.snapnmf.cli.geotiff.GeoTiffRaster}, which puts the bands of several files on one grid, and
 * {@link org.snapnmf.cli.geotiff.GeoTiffWriter}.
 *
 * <p>A read passes from {@code GeoTiffFile} (tags, masks, sidecars) through {@code TiffImage} (strips and tiles) and
 * {@code SlabDecoder} (codecs) to {@code TiffFile} (bytes). The tests compare every storage form with GDAL.
 */
package org.snapnmf.cli.geotiff;
