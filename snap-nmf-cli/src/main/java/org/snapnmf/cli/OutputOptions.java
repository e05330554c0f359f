package org.snapnmf.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.snapnmf.cli.geotiff.GeoTiffWriter;
import org.snapnmf.run.InputException;
import picocli.CommandLine.Option;

/** The options that say what is written. */
final class OutputOptions {

    private static final Set<String> OTHER_FORMATS =
            Set.of("dim", "znap", "nc", "h5", "hdr", "img", "png", "jpg", "jp2", "csv", "json", "geojson", "html");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            order = 0,
            description = "Where the result goes.")
    private Path output;

    @Option(names = "--overwrite", order = 1, description = "Replace files that exist.")
    private boolean overwrite;

    @Option(names = "--compress", order = 2, description = "Compress float bands with Deflate, which takes longer.")
    private boolean compress;

    @Option(
            names = "--report-file",
            paramLabel = "FILE",
            order = 3,
            description = "Also write one self-contained HTML page about the run.")
    private Path reportFile;

    Path output() {
        return output;
    }

    Optional<Path> reportFile() {
        return Optional.ofNullable(reportFile);
    }

    /** Checks the output and the report before the work. Further files of the run are claimed on the result. */
    OutputGuard claim(List<Path> inputs) {
        OutputGuard guard = new OutputGuard(inputs, overwrite);
        guard.claim("output", output);
        reportFile().ifPresent(file -> guard.claim("reportFile", file));
        return guard;
    }

    /** The writer of a result on the scene's grid. Refuses, before the work, a name that promises another format. */
    GeoTiffWriter writerFor(Scene scene) {
        String name = output.getFileName().toString().toLowerCase(Locale.ROOT);
        if (name.contains(".") && OTHER_FORMATS.contains(name.substring(name.lastIndexOf('.') + 1))) {
            throw new InputException("`output` " + output + " would be a GeoTIFF. Give a name that ends in .tif.");
        }
        for (String ending : List.of(".ovr", ".aux.xml", ".msk")) {
            Path sidecar = output.resolveSibling(output.getFileName() + ending);
            if (Files.exists(sidecar)) {
                scene.console()
                        .notices(List.of(sidecar + " describes an earlier " + output.getFileName()
                                + ". Delete it, or GDAL, QGIS and SNAP-NMF will apply it to the new one."));
            }
        }
        return GeoTiffWriter.like(scene.raster()).compressed(compress);
    }
}
