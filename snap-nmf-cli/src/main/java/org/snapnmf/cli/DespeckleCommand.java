package org.snapnmf.cli;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.method.internal.Job;
import org.snapnmf.mois.internal.despeckle.DespeckleJob;
import org.snapnmf.mois.internal.despeckle.DespeckleResult;
import org.snapnmf.mois.internal.despeckle.DespeckleSettings;
import org.snapnmf.raster.Raster;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** MoIS-Despeckle from GeoTIFF files to a GeoTIFF file. */
@Command(
        name = "despeckle",
        description = "Remove the speckle from one or more SAR dates (MoIS-Despeckle).",
        footer = {
            "",
            "Examples:",
            "  snap-nmf despeckle S1_*.tif -o clean.tif",
            "  snap-nmf despeckle stack.tif --bands VV -o clean.tif --report-file report.html"
        })
final class DespeckleCommand extends MethodCommand<DespeckleResult> {

    @Option(
            names = "--strength",
            paramLabel = "FACTOR",
            order = 20,
            description = "From 0.1 to 10. More gives a smoother result. Default: ${DEFAULT-VALUE}.")
    private double strength = DespeckleSettings.DEFAULT_STRENGTH;

    @Option(
            names = "--looks",
            paramLabel = "L",
            order = 21,
            description = "The input's equivalent number of looks. Default: measured.")
    private Double looks;

    @Option(
            names = "--keep-targets",
            arity = "0..1",
            fallbackValue = "true",
            paramLabel = "true|false",
            order = 22,
            description = "Leave ships and other bright one-date targets unchanged. Default: ${DEFAULT-VALUE}.")
    private boolean keepTargets = DespeckleSettings.DEFAULT_KEEP_TARGETS;

    @Override
    Function<Raster, Job<DespeckleResult>> planner(CommonSettings common) {
        DespeckleSettings settings = new DespeckleSettings(
                common, strength, looks == null ? OptionalDouble.empty() : OptionalDouble.of(looks), keepTargets);
        return source -> DespeckleJob.plan(source, settings);
    }
}
