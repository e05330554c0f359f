package org.snapnmf.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.snapnmf.cli.patches.PatchFormat;
import org.snapnmf.cli.patches.PatchInput;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.geo.ScatteredPatches;
import org.snapnmf.geo.internal.map.ClassMap;
import org.snapnmf.geo.internal.map.ClassMapJob;
import org.snapnmf.geo.internal.map.ClassMapSettings;
import org.snapnmf.geo.internal.map.MapResolution;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.method.internal.Job;
import org.snapnmf.raster.Raster;
import org.snapnmf.report.Report;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.InputScale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code snap-nmf geonmf}. */
@Command(
        name = "geonmf",
        description = {
            "Clusters the patches of a scene, or patches scattered over the Earth, by look and position.",
            "",
            "GeoTIFFs and an output that ends in .tif give a class map. A folder of georeferenced chips, or a CSV of"
                    + " id, latitude, longitude and features, gives a .csv or .geojson with a row for each patch."
        })
final class GeoCommand extends MethodCommand<ClassMap> {

    @Mixin
    private GeoOptions options;

    @Option(
            names = "--map-resolution",
            paramLabel = "KIND",
            order = 21,
            description = "pixel: true edges, any size, and a model that can be saved. patch: one class for each patch,"
                    + " as in the paper. Default: ${DEFAULT-VALUE}.")
    private String mapResolution = MapResolution.PIXEL.id();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 50,
            description = "The code page of a CSV, such as windows-1250. Default: Unicode, or else windows-1252.")
    private String encoding;

    @Override
    void run(Console console, Workers workers) {
        Optional<PatchFormat> format = PatchFormat.of(output.output());
        if (format.isPresent()) {
            clusterPatches(options.settings(common()), format.get(), console, workers);
            console.field("Output", output.output().toString());
            output.reportFile().ifPresent(file -> console.field("Report", file.toString()));
        } else if (input.inputs().stream().anyMatch(PatchInput::isScattered)) {
            throw new InputException("A table or a folder of chips has no grid for a map. Give an `output` that ends"
                    + " in .csv or .geojson. For a scene, name its GeoTIFF files instead of their folder.");
        } else {
            super.run(console, workers);
        }
    }

    @Override
    Function<Raster, Job<ClassMap>> planner(CommonSettings common) {
        ClassMapSettings settings = new ClassMapSettings(
                options.settings(common),
                MapResolution.parse(mapResolution),
                common.saveModelFile(),
                common.modelFile());
        return source -> ClassMapJob.plan(source, settings);
    }

    @Override
    Raster written(ClassMap result) {
        return result.counted();
    }

    @Override
    double fitShare() {
        return 0.7;
    }

    @Override
    void summarise(ClassMap result, Console console) {
        GeoSummary.print(result, console);
    }

    private void clusterPatches(GeoSettings settings, PatchFormat format, Console console, Workers workers) {
        PatchInput patches = new PatchInput(input.inputs());
        refuseForPatches(input.roiMask(), "roiMaskName");
        refuseForPatches(common().saveModelFile(), "saveModelFile");
        refuseForPatches(common().modelFile(), "modelFile");
        MapResolution.parse(mapResolution);
        output.claim(patches.files());
        if (settings.patchSize() != GeoSettings.DEFAULT_PATCH_SIZE) {
            console.notices(List.of("`patchSize` is not used: each chip or row is one patch."));
        }
        if (patches.isTable() && settings.inputScale() != InputScale.AUTO) {
            console.notices(List.of("`inputScale` is not used: a table's numbers are taken as they are."));
        }
        PatchInput.Classified classified = patches.classify(settings, charset(), console::notices, workers, console);
        ScatteredPatches result = classified.result();
        console.notices(result.notices());
        classified.write(output.output(), format);
        output.reportFile()
                .ifPresent(file -> Report.write(
                        file,
                        String.valueOf(input.inputs()
                                .get(0)
                                .toAbsolutePath()
                                .normalize()
                                .getFileName()),
                        result));
        GeoSummary.print(result, console);
    }

    private static void refuseForPatches(Optional<Path> given, String parameter) {
        if (given.isPresent()) {
            throw new InputException("`" + parameter + "` is for scenes, not for a table or chips. Leave it out.");
        }
    }

    private Optional<Charset> charset() {
        try {
            return Optional.ofNullable(encoding).map(Charset::forName);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "`encoding` is \"" + encoding + "\". Give a name such as UTF-8, windows-1250 or Shift_JIS.", e);
        }
    }
}
