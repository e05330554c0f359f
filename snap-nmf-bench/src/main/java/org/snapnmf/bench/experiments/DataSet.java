package org.snapnmf.bench.experiments;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.run.Monitor;
import org.snapnmf.stack.BandChoice;
import org.snapnmf.stack.InputScale;
import org.snapnmf.stack.Stack;

/** The public scenes, each with the pattern of its images. */
enum DataSet {
    CERRO_PRIETO("s1-cerro-prieto", "stack_VV_linear.tif"),
    SEA("s1-opera-sea", "stack_VV.tif"),
    URBAN("s1-opera-urban", "*_VV.tif"),
    HOUSTON("s1-houston", "truth.tif"),
    OTTAWA("change-ottawa", "pair.tif"),
    BERN("change-bern", "pair.tif"),
    LANDSAT("landsat-nc", "lsat7_2000_[1-5]0.tif"),
    SALINAS("salinas-a", "image.tif"),
    SLOVENIA("s2-slovenia", "ndvi_clear.tif"),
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

    /** The open files, for the caller to close. Where the set is missing, the page says so. */
    Optional<GeoTiffRaster> open(Study study, Page page) {
        return study.data(id, page).map(folder -> {
            try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, file)) {
                return GeoTiffRaster.open(StreamSupport.stream(found.spliterator(), false)
                        .sorted()
                        .toList());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** The bands of a radar scene as intensity. The two floods are 8-bit amplitude, which gets 1 added for its zeros. */
    Optional<Cube> stack(Study study, Page page) {
        return open(study, page).map(files -> {
            try (files) {
                if (this == OTTAWA || this == BERN) {
                    return Cube.of(files).map(amplitude -> (amplitude + 1) * (amplitude + 1));
                }
                BandChoice bands = BandChoice.backscatter(files.bands(), List.of());
                InputScale scale = this == HOUSTON ? InputScale.INTENSITY : InputScale.AUTO;
                return Cube.of(Stack.open(files, bands, scale, false, study.workers(), Monitor.NONE));
            }
        });
    }

    Path labelFile(Study study) {
        return study.dataFolder().resolve(id).resolve(this == LANDSAT ? "strata.tif" : "labels.tif");
    }

    /** The classes of a labelled set, from 1, with NaN where there is none. */
    float[] labels(Study study) {
        try (GeoTiffRaster raster = GeoTiffRaster.open(labelFile(study))) {
            return raster.read(raster.bounds(), 0);
        }
    }
}
