package org.snapnmf.cli.geotiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.snapnmf.cli.geotiff.internal.StoredFile;
import org.snapnmf.raster.Window;
import org.snapnmf.stack.internal.BandFact;

/** The main image of one file, with its bands' tags, its mask and its georeferencing. Overviews are passed over. */
final class GeoTiffFile implements AutoCloseable {

    private static final int OVERVIEW = 1;
    private static final int MASK = 4;
    private static final int PALETTE = 3;
    private static final int PREMULTIPLIED_ALPHA = 1;
    private static final int PLAIN_ALPHA = 2;

    /** In SNAP's tag, the record of one of our operators in the processing graph. */
    private static final Pattern OUR_OPERATOR = Pattern.compile("name=\"operator\"[^>]*>(MoIS-|GeoNMF)");

    private final TiffFile file;
    private final Layout layout;
    private final List<BandTags> bands = new ArrayList<>();
    private final Georeferencing georeferencing;
    private final TiffImage image;
    private final boolean result;
    private final List<String> facts = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private final List<StoredFile> parts = new ArrayList<>();

    /** Null without one. */
    private final Mask mask;

    private GeoTiffFile(TiffFile file, SlabCache cache) {
        this.file = file;
        parts.add(file.path());
        List<Ifd> directories = file.readDirectories();
        Ifd main = directories.get(0);
        layout = new Layout(file, main);
        georeferencing = Georeferencing.read(main);
        String dimap = main.hasText(Tag.SNAP_DIMAP) ? main.text(Tag.SNAP_DIMAP) : "";
        readTags(main, dimap);
        readSidecars();
        result = main.hasText(TIFF.TAG_SOFTWARE) && main.text(TIFF.TAG_SOFTWARE).equals(GeoTiffWriter.RESULT_SOFTWARE)
                || OUR_OPERATOR.matcher(dimap).find();
        if (result) {
            facts.add(BandFact.RESULT.alias("true"));
        }
        image = new TiffImage(
                file, layout, bands.stream().map(BandTags::calibration).toList(), cache);
        List<Ifd> others = directories.stream()
                .skip(1)
                .filter(other -> other.integer(TIFF.TAG_IMAGE_WIDTH, 0) == layout.width
                        && other.integer(TIFF.TAG_IMAGE_HEIGHT, 0) == layout.height)
                .toList();
        long pages = 1 + others.stream().filter(other -> kind(other) == 0).count();
        if (pages > 1) {
            notices.add(path() + " holds " + pages + " images, and only the first is read."
                    + " To use all, store them as the bands of one image.");
        }
        mask = findMask(others, cache);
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

    private void readTags(Ifd ifd, String dimap) {
        try {
            if (dimap.contains("<Dimap_Document")) {
                bands.addAll(DimapMetadata.read(dimap));
            }
            if (bands.size() != layout.samples) {
                bands.clear();
                while (bands.size() < layout.samples) {
                    bands.add(new BandTags());
                }
            }
            if (!ifd.text(Tag.GDAL_METADATA).isBlank()) {
                Map<String, String> items = GdalMetadata.read(ifd.text(Tag.GDAL_METADATA), bands);
                // As in OPERA's products.
                Optional.ofNullable(items.get("TRACK_NUMBER"))
                        .map(BandFact.TRACK::alias)
                        .ifPresent(facts::add);
                Optional.ofNullable(items.get("ORBIT_PASS_DIRECTION"))
                        .map(BandFact.PASS::alias)
                        .ifPresent(facts::add);
            }
            String noData = ifd.text(Tag.GDAL_NO_DATA);
            for (BandTags band : bands) {
                if (!noData.isBlank() && !band.hasNoData) {
                    band.hasNoData = true;
                    band.noData = BandTags.number(noData);
                }
            }
        } catch (XMLStreamException | NumberFormatException e) {
            throw file.damaged("the names, scales or no-data values of its bands cannot be read", e);
        }
        bands.get(0).coded |= ifd.integer(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1) == PALETTE;
        long[] extra = ifd.integers(TIFF.TAG_EXTRA_SAMPLES);
        long last = extra.length == 0 ? 0 : extra[extra.length - 1];
        bands.get(layout.samples - 1).alpha |= last == PLAIN_ALPHA || last == PREMULTIPLIED_ALPHA;
    }

    private void readSidecars() {
        String name = path().name();
        String unread = " is not read. Move it into the image with gdal_translate.";
        if (georeferencing.isAbsent()) {
            sidecar(name.substring(0, name.lastIndexOf('.') + 1) + "tfw")
                    .ifPresent(world -> notices.add("The georeferencing in " + world + unread));
        }
        sidecar(name + ".aux.xml").map(AuxiliaryXml::read).ifPresent(auxiliary -> {
            if (auxiliary.describesBands()) {
                if (!auxiliary.applyTo(bands)) {
                    notices.add(auxiliary.path() + " gives other names, units or scales than the image. As in GDAL, the"
                            + " image's own count; change them with gdal_edit.");
                }
                parts.add(auxiliary.path());
            }
            if (auxiliary.holdsGeoreferencing()) {
                notices.add("The georeferencing in " + auxiliary.path() + unread);
            }
        });
    }

    private Optional<StoredFile> sidecar(String name) {
        StoredFile sidecar = path().sibling(name);
        try {
            return sidecar.exists() ? Optional.of(sidecar) : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot look for " + sidecar + " (" + e.getMessage() + ").", e);
        }
    }

    private static long kind(Ifd ifd) {
        return ifd.integer(TIFF.TAG_SUBFILE_TYPE, 0) & (OVERVIEW | MASK);
    }

    /** In GDAL's order: an inner mask, a mask file, a last band that is marked as alpha. Null without any. */
    private Mask findMask(List<Ifd> sameSize, SlabCache cache) {
        BandTags last = bands.get(layout.samples - 1);
        boolean alpha = last.alpha && layout.samples > 1;
        last.coded |= alpha;
        for (Ifd other : sameSize) {
            if (kind(other) == MASK && other.integer(TIFF.TAG_SAMPLES_PER_PIXEL, 1) == 1) {
                return Mask.inner(file, other, cache);
            }
        }
        Optional<StoredFile> external = sidecar(path().name() + ".msk");
        if (external.isPresent()) {
            parts.add(external.get());
            return Mask.external(external.get(), layout, cache);
        }
        return alpha ? Mask.alpha(image, layout.samples - 1) : null;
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

    /** Whether SNAP-NMF computed this file from others. */
    boolean isResult() {
        return result;
    }

    /** What the tags say about all the bands, as aliases. */
    List<String> facts() {
        return facts;
    }

    List<String> notices() {
        return notices;
    }

    /** The image, and the sidecars that change how it is read. */
    List<StoredFile> parts() {
        return parts;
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
                mask.apply(area, to);
            }
        }
    }

    @Override
    public void close() {
        try (file;
                image) {
            if (mask != null) {
                mask.close();
            }
        }
    }
}
