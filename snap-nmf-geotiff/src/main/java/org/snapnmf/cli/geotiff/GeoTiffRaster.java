package org.snapnmf.cli.geotiff;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.snapnmf.cli.geotiff.Arrangement.Source;
import org.snapnmf.cli.geotiff.internal.Extent;
import org.snapnmf.cli.geotiff.internal.LocalFile;
import org.snapnmf.cli.geotiff.internal.StoredFile;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.raster.internal.Areas;
import org.snapnmf.run.InputException;
import org.snapnmf.stack.internal.Footprints;

/**
 * The bands of one or several GeoTIFF files, on the grid of the first date. Opening reads and checks the headers alone; a
 * file that cannot be used is refused with an {@link InputException}.
 */
public final class GeoTiffRaster implements Raster, Footprints, AutoCloseable {

    private final Grid grid;
    private final List<Placement> placements;
    private final List<Source> sources;
    private final Arrangement arrangement;
    private final SlabCache cache;

    private GeoTiffRaster(Arrangement arrangement, SlabCache cache) {
        this.arrangement = arrangement;
        this.cache = cache;
        grid = arrangement.grid;
        placements = arrangement.placements;
        sources = arrangement.sources;
    }

    public static GeoTiffRaster open(Path file) {
        return open(List.of(file));
    }

    /** Opens at least one file. They need the same CRS and pixel size or, without georeferencing, the same size. */
    public static GeoTiffRaster open(List<Path> files) {
        return openStored(files.stream().map(LocalFile::new).toList());
    }

    /** Internal: as {@link #open(List)}, for files that are stored anywhere. Closing the raster closes them. */
    public static GeoTiffRaster openStored(List<? extends StoredFile> files) {
        return openStored(files, Extent.FIRST);
    }

    /** Internal: as {@link #openStored(List)}, over the given area. */
    public static GeoTiffRaster openStored(List<? extends StoredFile> files, Extent extent) {
        return open(files, opened -> new Arrangement(opened, extent), SlabCache.forHeap());
    }

    /** Opens a mask or labels on this raster's grid, with NaN where it does not reach. The caller closes it. */
    public GeoTiffRaster openAligned(Path file) {
        return openAligned(new LocalFile(file));
    }

    /** Internal: as {@link #openAligned(Path)}, for a file that is stored anywhere. */
    public GeoTiffRaster openAligned(StoredFile file) {
        return open(List.of(file), opened -> new Arrangement(opened.get(0), grid), cache);
    }

    /** As the public methods, with the given cache and way to arrange the open files. */
    static GeoTiffRaster open(
            List<? extends StoredFile> paths, Function<List<GeoTiffFile>, Arrangement> arrange, SlabCache cache) {
        List<GeoTiffFile> files = new ArrayList<>();
        try {
            Set<String> seen = new HashSet<>();
            for (StoredFile path : paths) {
                files.add(GeoTiffFile.open(path, cache));
                if (!seen.add(identity(path))) {
                    throw new InputException(path + " is given twice. Name each file once.");
                }
            }
            // Such a file may claim any size, which the search for a valid pixel would then go through.
            if (files.stream().allMatch(file -> file.layout().isEmpty())) {
                throw new InputException(paths.get(0) + " has a header and no pixels. Export it again.");
            }
            return new GeoTiffRaster(arrange.apply(files), cache);
        } catch (RuntimeException e) {
            files.forEach(GeoTiffFile::close);
            throw e;
        }
    }

    private static String identity(StoredFile path) {
        try {
            return path.identity();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + path + " (" + e.getMessage() + ").", e);
        }
    }

    @Override
    public int width() {
        return grid.width();
    }

    @Override
    public int height() {
        return grid.height();
    }

    @Override
    public List<BandInfo> bands() {
        return arrangement.bands;
    }

    @Override
    public void read(Window window, int[] wanted, float[][] out) {
        // Neighbours in the request that share a file are read together, since its pixels may hold all their values.
        for (int first = 0, end; first < wanted.length; first = end) {
            int file = sources.get(wanted[first]).file();
            end = first + 1;
            while (end < wanted.length && sources.get(wanted[end]).file() == file) {
                end++;
            }
            int[] samples = new int[end - first];
            float[][] arrays = new float[end - first][];
            for (int i = first; i < end; i++) {
                samples[i - first] = sources.get(wanted[i]).sample();
                arrays[i - first] = out[i];
            }
            Placement placed = placements.get(file);
            Window frame = new Window(
                    window.x() + placed.columns(), window.y() + placed.rows(), window.width(), window.height());
            placed.file().read(new Destination(frame, samples, arrays));
        }
    }

    @Override
    public Optional<Position> position(double x, double y) {
        return grid.georeferencing().position(x, y);
    }

    /** The latitude and longitude of a point of the grid; empty without georeferencing or in an unknown projection. */
    public Optional<LatLon> degrees(double x, double y) {
        return grid.georeferencing().degrees(x, y);
    }

    /** What the user should know about how the files were read. */
    public List<String> notices() {
        List<String> notices = new ArrayList<>();
        for (Placement placed : placements) {
            notices.addAll(placed.file().notices());
        }
        notices.addAll(arrangement.notices());
        return notices;
    }

    /** Internal: the images, and the sidecars that changed how they are read. */
    public List<StoredFile> files() {
        return placements.stream()
                .flatMap(placed -> placed.file().parts().stream())
                .toList();
    }

    /** Internal: the physical value of a number that is stored in a band, even if that is its no-data value. */
    public double physical(int band, double stored) {
        Source source = sources.get(band);
        return placements
                .get(source.file())
                .file()
                .bands()
                .get(source.sample())
                .calibration()
                .scaled(stored);
    }

    @Override
    public boolean reaches(int band, Window window) {
        return Areas.common(placements.get(sources.get(band).file()).area(), window)
                .isPresent();
    }

    Georeferencing georeferencing() {
        return grid.georeferencing();
    }

    /** How this raster is best read from end to end. */
    ReadPattern readPattern() {
        long rowBytes = 1;
        for (Placement placed : placements) {
            Layout layout = placed.file().layout();
            rowBytes += layout.tiled ? 0 : layout.cachedRowBytes();
        }
        Layout first = grid.anchor().layout();
        int rows = (int) Math.min(Integer.MAX_VALUE, cache.capacity() / 2 / rowBytes);
        return first.tiled
                ? new ReadPattern(first.chunkWidth, first.chunkHeight, rows, bands().size())
                : new ReadPattern(first.width, 1, rows, bands().size());
    }

    @Override
    public void close() {
        for (Placement placed : placements) {
            placed.file().close();
        }
    }
}
