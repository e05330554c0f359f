package org.snapnmf.cli.geotiff;

import org.snapnmf.raster.Window;

/**
 * The arrays that a read fills.
 *
 * @param frame the pixels that each array holds row by row, in the image's own coordinates; it may reach past the image
 * @param samples the band of the image that goes into each array
 */
record Destination(Window frame, int[] samples, float[][] arrays) {

    /** Where a pixel of the image goes in the arrays. */
    int index(int x, int y) {
        return (y - frame.y()) * frame.width() + x - frame.x();
    }

    /** The same frame with one of the arrays alone. */
    Destination only(int array) {
        return new Destination(frame, new int[] {samples[array]}, new float[][] {arrays[array]});
    }
}
