package org.snapnmf.cli.geotiff;

import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.snapnmf.cli.geotiff.internal.StoredFile;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;

/**
 * An image that is 0 where a file has no data: an alpha band, GDAL's inner mask, or a {@code .msk} file.
 *
 * @param sampleFor gives the mask's band for a band of the file
 * @param closer closes what only the mask uses
 */
record Mask(TiffImage image, IntUnaryOperator sampleFor, Runnable closer) implements AutoCloseable {

    static Mask alpha(TiffImage image, int sample) {
        return new Mask(image, band -> sample, () -> {});
    }

    static Mask inner(TiffFile file, Ifd ifd, SlabCache cache) {
        TiffImage image = new TiffImage(file, new Layout(file, ifd), List.of(Calibration.NONE), cache);
        return new Mask(image, band -> 0, image::close);
    }

    /** A mask file has one band for all the image's, or one for each. */
    static Mask external(StoredFile path, Layout masked, SlabCache cache) {
        TiffFile file = TiffFile.open(path);
        try {
            Layout layout = new Layout(file, file.readDirectories().get(0));
            if (layout.width != masked.width
                    || layout.height != masked.height
                    || layout.samples != 1 && layout.samples != masked.samples) {
                throw new InputException(path + " has another size or number of bands than its image. If it is left"
                        + " from an earlier file of that name, delete it.");
            }
            TiffImage image = new TiffImage(file, layout, Collections.nCopies(layout.samples, Calibration.NONE), cache);
            return new Mask(image, band -> layout.samples == 1 ? 0 : band, () -> {
                try (file) {
                    image.close();
                }
            });
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** Makes NaN of what is masked in an area that lies inside both the image and the destination's frame. */
    void apply(Window area, Destination to) {
        float[] valid = new float[to.frame().size()];
        for (int band = 0, loaded = -1; band < to.samples().length; band++) {
            int sample = sampleFor.applyAsInt(to.samples()[band]);
            if (sample != loaded) {
                image.read(area, new Destination(to.frame(), new int[] {sample}, new float[][] {valid}));
                loaded = sample;
            }
            float[] array = to.arrays()[band];
            for (int i = 0; i < valid.length; i++) {
                array[i] = valid[i] > 0 ? array[i] : Float.NaN;
            }
        }
    }

    @Override
    public void close() {
        closer.run();
    }
}
