package org.snapnmf.cli.geotiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.snapnmf.cli.geotiff.internal.StoredFile;
import org.snapnmf.raster.Window;

/** The main image of one file, with its bands' tags, its mask and its georeferencing. Overviews are passed over. */
final class GeoTiffFile implements AutoCloseable {

    private static final int OVERVIEW = 1;
    private static final int MASK = 4;
    private static final int PALETTE = 3;
    private static final int UNASSOCIATED_ALPHA = 2;

    private final TiffFile file;
    private final Layout layout;
    private final List<BandTags> bands;
    private final Georeferencing georeferencing;
    private final TiffImage image;
    private final int pages;

    /** The image that is 0 where the file has no data, GDAL's inner mask or an alpha band; null without one. */
    private TiffImage mask;

    private int maskSample;

    private GeoTiffFile(TiffFile file, SlabCache cache) {
        this.file = file;
        List<Ifd> directories = file.readDirectories();
        Ifd main = directories.get(0);
        layout = new Layout(file, main);
        bands = readBands(main);
        georeferencing = Georeferencing.read(main);
        List<Calibration> calibrations = new ArrayList<>();
        for (BandTags band : bands) {
            calibrations.add(band.calibration());
        }
        image = new TiffImage(file, layout, calibrations, cache);
        findAlpha(main);
        int images = 1;
        for (Ifd other : directories.subList(1, directories.size())) {
            long kind = other.integer(TIFF.TAG_SUBFILE_TYPE, 0) & (OVERVIEW | MASK);
            boolean sameSize = other.integer(TIFF.TAG_IMAGE_WIDTH, 0) == layout.width
                    && other.integer(TIFF.TAG_IMAGE_HEIGHT, 0) == layout.height;
            if (sameSize && kind == MASK && other.integer(TIFF.TAG_SAMPLES_PER_PIXEL, 1) == 1) {
                mask = new TiffImage(file, new Layout(file, other), List.of(Calibration.NONE), cache);
                maskSample = 0;
            }
            images += sameSize && kind == 0 ? 1 : 0;
        }
        pages = images;
    }

    static GeoTiffFile open(StoredFile path, SlabCache cache) {
        TiffFile file = TiffFile.open(path);
        try {
            return new GeoTiffFile(file, cache);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private List<BandTags> readBands(Ifd ifd) {
        try {
            List<BandTags> tags =
                    ifd.hasText(Tag.SNAP_DIMAP) && ifd.text(Tag.SNAP_DIMAP).contains("<Dimap_Document")
                            ? DimapMetadata.read(ifd.text(Tag.SNAP_DIMAP))
                            : new ArrayList<>();
            if (tags.size() != layout.samples) {
                tags.clear();
                while (tags.size() < layout.samples) {
                    tags.add(new BandTags());
                }
            }
            if (!ifd.text(Tag.GDAL_METADATA).isBlank()) {
                GdalMetadata.read(ifd.text(Tag.GDAL_METADATA), tags);
            }
            String noData = ifd.text(Tag.GDAL_NO_DATA);
            for (BandTags band : tags) {
                if (!noData.isBlank() && !band.hasNoData) {
                    band.hasNoData = true;
                    band.noData = BandTags.number(noData);
                }
            }
            tags.get(0).coded |= ifd.integer(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1) == PALETTE;
            return tags;
        } catch (XMLStreamException | NumberFormatException e) {
            throw file.damaged("the names, scales or no-data values of its bands cannot be read", e);
        }
    }

    /** The last band is a mask where it is marked as alpha, as by gdalwarp -dstalpha. */
    private void findAlpha(Ifd ifd) {
        long[] extra = ifd.integers(TIFF.TAG_EXTRA_SAMPLES);
        if (extra.length > 0 && extra[extra.length - 1] == UNASSOCIATED_ALPHA && layout.samples > 1) {
            maskSample = layout.samples - 1;
            bands.get(maskSample).coded = true;
            mask = image;
        }
    }

    StoredFile path() {
        return file.path();
    }

    Layout layout() {
        return layout;
    }

    List<BandTags> bands() {
        return bands;
    }

    Georeferencing georeferencing() {
        return georeferencing;
    }

    /** The number of images of the main image's size, of which only the first is read. */
    int pages() {
        return pages;
    }

    /** Fills the destination's whole frame, with NaN where that lies outside the image. */
    void read(Destination to) {
        Window frame = to.frame();
        int left = Math.max(0, frame.x());
        int top = Math.max(0, frame.y());
        int columns = Math.min(layout.width, frame.x() + frame.width()) - left;
        int rows = Math.min(layout.height, frame.y() + frame.height()) - top;
        if (columns < frame.width() || rows < frame.height()) {
            for (float[] array : to.arrays()) {
                Arrays.fill(array, 0, frame.size(), Float.NaN);
            }
        }
        if (columns > 0 && rows > 0) {
            Window area = new Window(left, top, columns, rows);
            image.read(area, to);
            if (mask != null) {
                applyMask(area, to);
            }
        }
    }

    private void applyMask(Window area, Destination to) {
        float[] valid = new float[to.frame().size()];
        mask.read(area, new Destination(to.frame(), new int[] {maskSample}, new float[][] {valid}));
        for (float[] array : to.arrays()) {
            for (int i = 0; i < valid.length; i++) {
                array[i] = valid[i] > 0 ? array[i] : Float.NaN;
            }
        }
    }

    @Override
    public void close() {
        try (file;
                image) {
            if (mask != null && mask != image) {
                mask.close();
            }
        }
    }
}
