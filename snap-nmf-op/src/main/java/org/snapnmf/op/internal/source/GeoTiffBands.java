package org.snapnmf.op.internal.source;

import com.bc.ceres.multilevel.support.DefaultMultiLevelImage;
import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.esa.snap.core.dataio.ProductReader;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;

/**
 * The bands of a product that one of SNAP's Java readers has opened from a GeoTIFF, read as the command line reads them. SNAP's
 * reader ignores GDAL's names, units, scale and offset, and decodes all bands for each band that it is asked for.
 *
 * <p>What SNAP or its user has set on a band wins over the file. A product of ESA's GDAL reader, which applies all of
 * this itself, is never taken, nor one that an operator has made.
 */
final class GeoTiffBands implements Raster {

    /** These classes are in a module that the plugin does not need. */
    private static final String TIFF_READER = "org.esa.snap.dataio.geotiff.GeoTiffProductReader";

    private static final String BIG_TIFF_READER = "org.esa.snap.dataio.bigtiff.BigGeoTiffProductReader";
    private static final String TIFF_IMAGE = "org.esa.snap.dataio.geotiff.GeoTiffMultiLevelSource";

    private static final int NOT_IN_FILE = -1;

    private final Product product;
    private final Path path;
    private final Band[] bands;
    private final int[] samples;
    private final float[] noData;
    private final List<BandInfo> infos = new ArrayList<>();
    private final List<String> notices;
    private GeoTiffRaster opened;
    private volatile boolean onlySnapDecodes;

    private GeoTiffBands(Product product, Path path, int[] samples, GeoTiffRaster header) {
        this.product = product;
        this.path = path;
        this.samples = samples;
        bands = product.getBands();
        noData = new float[bands.length];
        for (int i = 0; i < bands.length; i++) {
            BandInfo own = SnapBands.describe(bands[i]);
            infos.add(
                    samples[i] == NOT_IN_FILE ? own : merge(own, header.bands().get(samples[i])));
            noData[i] = reads(i) && bands[i].isNoDataValueUsed()
                    ? (float) header.physical(samples[i], bands[i].getNoDataValue())
                    : Float.NaN;
        }
        notices = header.notices();
    }

    /** Reads the file's header and closes it again, since Graph Builder plans often. Empty if SNAP has to read. */
    static Optional<GeoTiffBands> of(Product product) {
        ProductReader reader = product.getProductReader();
        String kind = reader == null ? "" : reader.getClass().getName();
        boolean big = kind.equals(BIG_TIFF_READER);
        Optional<Path> file = big || kind.equals(TIFF_READER) ? fileOf(product, reader) : Optional.empty();
        if (file.isEmpty()) {
            return Optional.empty();
        }
        try (GeoTiffRaster header = GeoTiffRaster.open(file.get())) {
            int[] samples = big
                    ? samplesByPosition(product, header.bands().size())
                    : Arrays.stream(product.getBands())
                            .mapToInt(GeoTiffBands::sampleOf)
                            .toArray();
            boolean same = header.width() == product.getSceneRasterWidth()
                    && header.height() == product.getSceneRasterHeight()
                    && areInOrder(samples, header.bands().size());
            return same ? Optional.of(new GeoTiffBands(product, file.get(), samples, header)) : Optional.empty();
        } catch (InputException | UncheckedIOException onlySnapReadsIt) {
            // Such as a zipped file, or JPEG compression.
            return Optional.empty();
        }
    }

    /** Saving a product changes its location but not its reader's file. A reader that Read has made anew has none. */
    private static Optional<Path> fileOf(Product product, ProductReader reader) {
        Object input = reader.getInput() != null ? reader.getInput() : product.getFileLocation();
        boolean named = input instanceof File || input instanceof String || input instanceof Path;
        return named ? Optional.of(Path.of(input.toString())) : Optional.empty();
    }

    /** The band's place in its file. SNAP turns a global image that starts at 0° by half, so that one has none. */
    private static int sampleOf(Band band) {
        if (band.hasRasterData()
                || !band.isSourceImageSet()
                || !(band.getSourceImage() instanceof DefaultMultiLevelImage image)
                || !image.getSource().getClass().getName().equals(TIFF_IMAGE)) {
            return NOT_IN_FILE;
        }
        Object source = image.getSource();
        try {
            boolean turned =
                    (Boolean) source.getClass().getMethod("isGlobalShifted180").invoke(source);
            return turned
                    ? NOT_IN_FILE
                    : (Integer) source.getClass().getMethod("getBandIndex").invoke(source);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("This SNAP's GeoTIFF reader is not known to SNAP-NMF.", e);
        }
    }

    /** The BigTIFF reader tells no band's place, so it is known only while the product has all of the file's bands. */
    private static int[] samplesByPosition(Product product, int count) {
        List<Band> fromFile = Arrays.stream(product.getBands())
                .filter(band -> SnapBands.knownToReader(band)
                        .filter(known -> known.getProductReader() == product.getProductReader())
                        .isPresent())
                .toList();
        return Arrays.stream(product.getBands())
                .mapToInt(band ->
                        fromFile.size() == count && !band.hasRasterData() ? fromFile.indexOf(band) : NOT_IN_FILE)
                .toArray();
    }

    /** Bands that a script has copied in from other files break the order. */
    private static boolean areInOrder(int[] samples, int count) {
        int last = NOT_IN_FILE;
        for (int sample : samples) {
            if (sample != NOT_IN_FILE && sample <= last) {
                return false;
            }
            last = Math.max(last, sample);
        }
        return last != NOT_IN_FILE && last < count;
    }

    private BandInfo merge(BandInfo own, BandInfo inFile) {
        boolean unnamed = own.name().matches("band_\\d+") && product.getBand(inFile.name()) == null;
        List<String> aliases = new ArrayList<>(inFile.aliases());
        aliases.add(own.name());
        return new BandInfo(
                unnamed ? inFile.name() : own.name(),
                own.unit().isEmpty() ? inFile.unit() : own.unit(),
                own.description().isEmpty() ? inFile.description() : own.description(),
                aliases,
                own.coded() || inFile.coded());
    }

    /** Whether this band of the product can be read here. Where SNAP knows a scale, it is left to apply that. */
    boolean reads(int band) {
        return samples[band] != NOT_IN_FILE && !bands[band].isScalingApplied();
    }

    float noData(int band) {
        return noData[band];
    }

    List<String> notices() {
        return notices;
    }

    @Override
    public int width() {
        return product.getSceneRasterWidth();
    }

    @Override
    public int height() {
        return product.getSceneRasterHeight();
    }

    @Override
    public List<BandInfo> bands() {
        return infos;
    }

    @Override
    public void read(Window window, int[] wanted, float[][] out) {
        if (onlySnapDecodes) {
            readThroughSnap(window, wanted, out);
            return;
        }
        try {
            file().read(window, Arrays.stream(wanted).map(band -> samples[band]).toArray(), out);
        } catch (NoClassDefFoundError zstd) {
            // Our decoder of ZSTD is native code, which cannot be kept apart from a copy in SNAP, so it is not bundled.
            onlySnapDecodes = true;
            readThroughSnap(window, wanted, out);
        }
        for (int i = 0; i < wanted.length; i++) {
            SnapBands.mask(noData[wanted[i]], window.size(), out[i]);
            SnapBands.maskInvalid(bands[wanted[i]], window, out[i]);
        }
    }

    private void readThroughSnap(Window window, int[] wanted, float[][] out) {
        new SnapBands(product, List.of(bands)).read(window, wanted, out);
        GeoTiffRaster file = file();
        for (int i = 0; i < wanted.length; i++) {
            for (int pixel = 0; pixel < window.size(); pixel++) {
                out[i][pixel] = (float) file.physical(samples[wanted[i]], out[i][pixel]);
            }
        }
    }

    private synchronized GeoTiffRaster file() {
        if (opened == null) {
            opened = GeoTiffRaster.open(path);
        }
        return opened;
    }

    synchronized void close() {
        if (opened != null) {
            opened.close();
            opened = null;
        }
    }
}
