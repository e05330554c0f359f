package org.snapnmf.cli.geotiff;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFEntry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFWriter;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;
import org.snapnmf.method.internal.OutputBand;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Limits;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.SafeFile;
import org.snapnmf.run.Workers;

/**
 * Writes any raster as a tiled GeoTIFF, or BigTIFF where 4 GB may not be enough, in memory that does not grow with the
 * scene. Bands are float32 with NaN for no-data, and keep their names and units. Instances are immutable.
 */
public final class GeoTiffWriter {

    /** Tiles of more bytes than this make a BigTIFF. The rest of 4 GB is room for tags, and for what deflating adds. */
    private static final long CLASSIC_BYTES = 4_200_000_000L;

    /** The Software tag by which a later run knows a result among its inputs. */
    static final String RESULT_SOFTWARE = "SNAP-NMF";

    private final Georeferencing georeferencing;
    private final ReadPattern input;
    private final List<Integer> colours;
    private final boolean compressed;

    private GeoTiffWriter(Georeferencing georeferencing, ReadPattern input, List<Integer> colours, boolean compressed) {
        this.georeferencing = georeferencing;
        this.input = input;
        this.colours = colours;
        this.compressed = compressed;
    }

    /** For a result that is computed from the input, whose GeoTIFF tags it gets unchanged. */
    public static GeoTiffWriter like(GeoTiffRaster input) {
        return new GeoTiffWriter(input.georeferencing(), input.readPattern(), List.of(), false);
    }

    /** For a north-up grid of square pixels, given by its upper left corner in the units of the CRS. */
    public static GeoTiffWriter onMap(int epsg, double west, double north, double pixelSize) {
        return new GeoTiffWriter(Georeferencing.of(epsg, west, north, pixelSize), ReadPattern.ANY, List.of(), false);
    }

    public static GeoTiffWriter withoutGeoreferencing() {
        return new GeoTiffWriter(Georeferencing.NONE, ReadPattern.ANY, List.of(), false);
    }

    /** For a raster that reads so many pixels around each window, and is best computed in large, square ones. */
    public GeoTiffWriter withMargin(int pixels) {
        return new GeoTiffWriter(georeferencing, input.withMargin(pixels), colours, compressed);
    }

    /** With Deflate, or without. */
    public GeoTiffWriter compressed(boolean deflate) {
        return new GeoTiffWriter(georeferencing, input, colours, deflate);
    }

    /**
     * For a class map, with one 0xRRGGBB colour for each class from 0. A raster of one band is then stored as compressed
     * bytes with a colour table and 255 for no-data (16 bits and 65535 above 255 classes). One of several bands stays
     * float, since TIFF has one type for all bands and no colour table for floats.
     */
    public GeoTiffWriter withClassColours(List<Integer> rgb) {
        return new GeoTiffWriter(georeferencing, input, List.copyOf(rgb), compressed);
    }

    /** Replaces the target with the whole raster, or leaves it as it was. Each pixel is read once. */
    public void write(Path target, Raster raster, Workers workers, Monitor monitor) {
        write(target, raster, workers, monitor, CLASSIC_BYTES);
    }

    /** Writes a window of the raster as a file of its own, which lies at the window's place on the map. */
    public void write(Path target, Raster raster, Window window, Workers workers, Monitor monitor) {
        new GeoTiffWriter(georeferencing.from(window.x(), window.y()), input, colours, compressed)
                .write(target, new CroppedRaster(raster, window), workers, monitor);
    }

    /**
     * Internal: writes GDAL's VRT over windows of a scene that this writer has written, and gives notices about it.
     *
     * @param tiles the name of each window's file, in the target's folder
     */
    public List<String> writeMosaic(Path target, Window scene, List<OutputBand> bands, Map<Window, String> tiles) {
        return new VrtMosaic(georeferencing, format(bands.size())).write(target, scene, bands, tiles);
    }

    private TileFormat format(int bands) {
        boolean classes = !colours.isEmpty() && bands == 1;
        return new TileFormat(classes ? colours : List.of(), compressed || classes, bands);
    }

    void write(Path target, Raster raster, Workers workers, Monitor monitor, long classicBytes) {
        TileFormat format = format(raster.bands().size());
        TileGrid grid = new TileGrid(raster, input, format.compressed());
        long bytes = grid.tileCount() * grid.tileWidth * grid.tileHeight * format.sampleBytes();
        // The core holds a window's values about twice more, and compressed windows wait for their turn.
        double threadBytes = 4.0 * grid.windowBytes();
        Limits.requireMemory(
                threadBytes + 64.0 * grid.tileCount(), "Writing " + target, "Use fewer bands or a smaller scene");
        int threads = (int) Math.min(workers.threads(), 1 + Runtime.getRuntime().maxMemory() / 3 / threadBytes);
        SafeFile.write(target, temporary -> {
            if (!format.compressed()) {
                requireSpace(temporary, bytes);
            }
            TileWriter tiles;
            try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                tiles = new TileWriter(raster, grid, format, channel, monitor);
                tiles.writeAll(Workers.of(threads));
            }
            boolean big = bytes > classicBytes;
            writeDirectory(temporary, entries(raster, grid, format, tiles, big), tiles.end(), big);
        });
    }

    private static void requireSpace(Path file, long bytes) throws IOException {
        // Some network drives report no space at all, whatever they have.
        long free = file.toFile().getUsableSpace();
        if (free > 0 && free < bytes) {
            throw new IOException("it needs " + ((bytes >> 20) + 1) + " MB, and " + (free >> 20) + " MB are free");
        }
    }

    private List<Entry> entries(Raster raster, TileGrid grid, TileFormat format, TileWriter tiles, boolean big) {
        List<Entry> entries = new ArrayList<>(format.entries());
        entries.add(new TIFFEntry(TIFF.TAG_IMAGE_WIDTH, TIFF.TYPE_LONG, raster.width()));
        entries.add(new TIFFEntry(TIFF.TAG_IMAGE_HEIGHT, TIFF.TYPE_LONG, raster.height()));
        entries.add(new TIFFEntry(TIFF.TAG_TILE_WIDTH, TIFF.TYPE_SHORT, grid.tileWidth));
        entries.add(new TIFFEntry(TIFF.TAG_TILE_HEIGTH, TIFF.TYPE_SHORT, grid.tileHeight));
        entries.add(new TIFFEntry(TIFF.TAG_TILE_OFFSETS, big ? TIFF.TYPE_LONG8 : TIFF.TYPE_LONG, tiles.offsets()));
        entries.add(new TIFFEntry(TIFF.TAG_TILE_BYTE_COUNTS, TIFF.TYPE_LONG, tiles.byteCounts()));
        String software = input.bands() > 0 ? RESULT_SOFTWARE : "SNAP-NMF GeoTIFF writer";
        entries.add(new TIFFEntry(TIFF.TAG_SOFTWARE, TIFF.TYPE_ASCII, software));
        entries.add(
                new TIFFEntry(Tag.GDAL_METADATA, TIFF.TYPE_ASCII, GdalMetadata.write(raster.bands(), format.noData())));
        entries.addAll(georeferencing.entries());
        return entries;
    }

    /** Appends the directory and points the header at it. */
    private static void writeDirectory(Path file, List<Entry> entries, long end, boolean big) throws IOException {
        int offsetBytes = big ? 8 : 4;
        TIFFWriter writer = new TIFFWriter(offsetBytes);
        try (ImageOutputStream out = new FileImageOutputStream(file.toFile())) {
            out.setByteOrder(ByteOrder.LITTLE_ENDIAN);
            // The library puts the values before the directory, which TIFF wants on an even byte.
            out.seek(end + (end + writer.computeIFDSize(entries)) % 2);
            long directory = writer.writeIFD(entries, out);
            out.write(new byte[offsetBytes]);
            out.seek(0);
            writer.writeTIFFHeader(out);
            if (big) {
                out.writeLong(directory);
            } else {
                out.writeInt((int) directory);
            }
        }
    }
}
