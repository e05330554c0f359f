package org.snapnmf.cli.patches;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.cli.geotiff.LatLon;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;

/**
 * A small georeferenced GeoTIFF that is one patch. The file is open only while it is read, since a folder may hold more
 * chips than a process may have open files.
 *
 * @param stored for each of {@code bands}, its index in the file
 */
record Chip(Path file, Site site, int width, int height, List<BandInfo> bands, List<Integer> stored) implements Raster {

    static Chip open(Path file, String id) {
        try (GeoTiffRaster raster = GeoTiffRaster.open(file)) {
            LatLon centre = raster.degrees(raster.width() / 2.0, raster.height() / 2.0)
                    .orElseThrow(() -> new InputException("The chip " + file + " has no georeferencing that gives its"
                            + " latitude and longitude. Give it a CRS with gdal_translate -a_srs, or take it out."));
            return new Chip(
                    file,
                    new Site(id, centre.latitude(), centre.longitude()),
                    raster.width(),
                    raster.height(),
                    raster.bands(),
                    IntStream.range(0, raster.bands().size()).boxed().toList());
        }
    }

    /** This chip with the bands of another: by name if both have the same names, else by position. */
    Chip withBandsOf(Chip first) {
        if (bands.size() != first.bands.size()) {
            throw new InputException("The chip " + file + " has " + bands.size() + " bands, and " + first.file + " has "
                    + first.bands.size() + ". Give chips with the same bands.");
        }
        List<Integer> order =
                hasNamesOf(first) ? first.names().stream().map(names()::indexOf).toList() : first.stored;
        return new Chip(file, site, width, height, first.bands, order);
    }

    boolean hasNamesOf(Chip other) {
        return Set.copyOf(names()).equals(Set.copyOf(other.names()));
    }

    private List<String> names() {
        return bands.stream().map(BandInfo::name).toList();
    }

    @Override
    public void read(Window window, int[] wanted, float[][] out) {
        try (GeoTiffRaster raster = GeoTiffRaster.open(file)) {
            raster.read(window, Arrays.stream(wanted).map(stored::get).toArray(), out);
        }
    }
}
