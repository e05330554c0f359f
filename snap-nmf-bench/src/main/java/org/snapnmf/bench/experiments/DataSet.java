package org.snapnmf.bench.experiments;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.run.Monitor;
import org.snapnmf.stack.BandChoice;
import org.snapnmf.stack.InputScale;
import org.snapnmf.stack.Stack;

/** The public SAR stacks that the experiments on MoIS-NMF use. */
enum DataSet {
    CERRO_PRIETO("s1-cerro-prieto", "stack_VV_linear.tif"),
    SEA("s1-opera-sea", "stack_VV.tif"),
    RICE("s1-rice", "stack_db.tif"),
    FLEVOLAND("airsar-flevoland", "pauli.tif");

    private final String id;
    private final String file;

    DataSet(String id, String file) {
        this.id = id;
        this.file = file;
    }

    /** The name of its folder. */
    String id() {
        return id;
    }

    /** The bands as intensity. Where the set is missing, the page says so. */
    Optional<Cube> stack(Study study, Page page) {
        return study.data(id, page).map(folder -> {
            try (GeoTiffRaster raster = GeoTiffRaster.open(folder.resolve(file))) {
                BandChoice bands = BandChoice.backscatter(raster.bands(), List.of());
                return Cube.of(Stack.open(raster, bands, InputScale.AUTO, false, study.workers(), Monitor.NONE));
            }
        });
    }

    /** The classes of a labelled set, from 1, with NaN where there is none. */
    float[] labels(Study study) {
        Path path = study.dataFolder().resolve(id).resolve("labels.tif");
        try (GeoTiffRaster raster = GeoTiffRaster.open(path)) {
            return raster.read(raster.bounds(), 0);
        }
    }
}
