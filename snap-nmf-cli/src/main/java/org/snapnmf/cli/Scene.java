package org.snapnmf.cli;

import java.util.List;
import java.util.Optional;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.cli.geotiff.internal.Extent;
import org.snapnmf.cli.geotiff.internal.StoredFile;
import org.snapnmf.stack.Roi;

/**
 * The open input files of a run.
 *
 * @param name for the report
 * @param console takes the notices about the run's files
 */
record Scene(String name, GeoTiffRaster raster, Optional<GeoTiffRaster> mask, Console console)
        implements AutoCloseable {

    static Scene open(List<StoredFile> inputs, Optional<StoredFile> roiMask, Extent extent, Console console) {
        GeoTiffRaster raster = GeoTiffRaster.openStored(inputs, extent);
        try {
            Optional<GeoTiffRaster> mask = roiMask.map(raster::openAligned);
            console.notices(raster.notices());
            mask.ifPresent(open -> console.notices(open.notices()));
            String first = inputs.get(0).name();
            return new Scene(
                    inputs.size() == 1 ? first : first + " and " + (inputs.size() - 1) + " more",
                    raster,
                    mask,
                    console);
        } catch (RuntimeException e) {
            raster.close();
            throw e;
        }
    }

    Roi roi() {
        return mask.isPresent() ? Roi.of(mask.get()) : Roi.none();
    }

    @Override
    public void close() {
        mask.ifPresent(GeoTiffRaster::close);
        raster.close();
    }
}
