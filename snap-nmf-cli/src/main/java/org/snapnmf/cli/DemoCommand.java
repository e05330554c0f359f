package org.snapnmf.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.cli.geotiff.GeoTiffWriter;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.geo.internal.map.ClassMap;
import org.snapnmf.geo.internal.map.ClassMapJob;
import org.snapnmf.geo.internal.map.ClassMapSettings;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.method.internal.Job;
import org.snapnmf.method.internal.Result;
import org.snapnmf.mois.MoisJob;
import org.snapnmf.mois.MoisResult;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.mois.internal.change.Baseline;
import org.snapnmf.mois.internal.change.ChangeJob;
import org.snapnmf.mois.internal.change.ChangeResult;
import org.snapnmf.mois.internal.change.ChangeSettings;
import org.snapnmf.mois.internal.despeckle.DespeckleJob;
import org.snapnmf.mois.internal.despeckle.DespeckleResult;
import org.snapnmf.mois.internal.despeckle.DespeckleSettings;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.internal.OutputNames;
import org.snapnmf.report.Report;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.simulation.Cover;
import org.snapnmf.simulation.DemoScene;
import org.snapnmf.stack.Roi;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Simulates a scene, runs one method after the other on its files, and scores them against the truth. */
@Command(name = "demo", description = "Run all four methods on a simulated Sentinel-1 scene whose truth is known.")
final class DemoCommand extends Subcommand {

    private static final long SEED = 1;
    private static final ChangeSettings CHANGE =
            new ChangeSettings(CommonSettings.DEFAULTS, Baseline.SEASON, ChangeSettings.DEFAULT_FALSE_ALARM_RATE);
    private static final MoisSettings FACTORS = MoisSettings.builder()
            .despeckle(true)
            .outputReconstruction(true)
            .outputChange(true)
            .build();
    private static final GeoSettings CLASSES = GeoSettings.builder()
            .sourceBandNames(List.of(OutputNames.ALL_FACTORS))
            .clusterCount(Cover.values().length)
            .patchSize(4)
            .build();

    private enum DemoFile {
        STACK("stack.tif", "the speckled scene"),
        TRUTH("truth.tif", "the same without speckle"),
        TRUE_CLASSES("true-classes.tif", "its land cover"),
        DESPECKLED("despeckled.tif", "the scene as MoIS-Despeckle gives it"),
        CHANGE("change.tif", "where, when and by how much it changed"),
        MOIS("mois.tif", "factors, their reconstruction and one-date targets"),
        CLASSES("classes.tif", "the factors' clusters"),
        REPORT("report.html", "open this in a browser");

        private final String file;
        private final String content;

        DemoFile(String file, String content) {
            this.file = file;
            this.content = content;
        }
    }

    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "The folder for the scene and the results. A second run replaces only the demo's own,"
                    + " unchanged files. Default: ${DEFAULT-VALUE}.")
    private Path directory = Path.of("snap-nmf-demo");

    @Override
    void run(Console console, Workers workers) {
        DemoFolder folder = new DemoFolder(
                directory,
                Arrays.stream(DemoFile.values()).map(result -> result.file).toList());
        DemoScene scene = simulate(folder, workers, console.part(0, 0.1));
        try (GeoTiffRaster stack = GeoTiffRaster.open(folder.file(DemoFile.STACK.file))) {
            Run run = new Run(folder, GeoTiffWriter.like(stack), workers, console);
            DespeckleResult despeckled = run.method(
                    DemoFile.DESPECKLED, DespeckleJob.plan(stack, DespeckleSettings.defaults(CommonSettings.DEFAULTS)));
            ChangeResult change = run.method(DemoFile.CHANGE, ChangeJob.plan(stack, CHANGE));
            MoisResult mois = run.method(DemoFile.MOIS, MoisJob.plan(stack, FACTORS));
            try (GeoTiffRaster factors = GeoTiffRaster.open(folder.file(DemoFile.MOIS.file))) {
                ClassMap map = run.method(DemoFile.CLASSES, ClassMapJob.plan(factors, ClassMapSettings.of(CLASSES)));
                List<Result> results = List.of(despeckled, change, mois, map);
                folder.write(
                        DemoFile.REPORT.file,
                        file -> Report.write(file, "A simulated coast", results, workers, console.part(0.9, 1)));
                new DemoScore(scene).print(despeckled, change, mois, map, workers, console);
            }
        }
        console.result("");
        console.result("In %s:", directory.toAbsolutePath().normalize());
        for (DemoFile result : DemoFile.values()) {
            console.result("  %-18s%s", result.file, result.content);
        }
    }

    private static DemoScene simulate(DemoFolder folder, Workers workers, Monitor monitor) {
        monitor.step("Simulating", 0);
        DemoScene scene = new DemoScene(SEED);
        GeoTiffWriter writer =
                GeoTiffWriter.onMap(DemoScene.EPSG, DemoScene.EASTING, DemoScene.NORTHING, DemoScene.PIXEL_METRES);
        write(folder, DemoFile.STACK, writer, scene.stack(), workers, monitor.part(0.6, 0.8));
        write(folder, DemoFile.TRUTH, writer.compressed(true), scene.truth(), workers, monitor.part(0.8, 1));
        // No class has the number 0, so the first colour is never seen.
        List<Integer> colours = Stream.concat(
                        Stream.of(0), Arrays.stream(Cover.values()).map(Cover::rgb))
                .toList();
        write(folder, DemoFile.TRUE_CLASSES, writer.withClassColours(colours), scene.classes(), workers, Monitor.NONE);
        return scene;
    }

    private record Run(DemoFolder folder, GeoTiffWriter writer, Workers workers, Monitor monitor) {

        /** Each of the four methods has a fifth of the progress bar. */
        <R extends Result> R method(DemoFile file, Job<R> job) {
            double start = 0.1 + 0.2 * (file.ordinal() - DemoFile.DESPECKLED.ordinal());
            R result = job.run(Roi.none(), workers, monitor.part(start, start + 0.1));
            GeoTiffWriter coloured =
                    writer.withClassColours(job.outputs().get(0).colours());
            write(folder, file, coloured, result, workers, monitor.part(start + 0.1, start + 0.2));
            return result;
        }
    }

    private static void write(
            DemoFolder folder, DemoFile result, GeoTiffWriter writer, Raster raster, Workers workers, Monitor monitor) {
        folder.write(result.file, file -> writer.write(file, raster, workers, monitor));
    }
}
