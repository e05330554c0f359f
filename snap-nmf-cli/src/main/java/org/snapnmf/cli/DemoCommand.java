package org.snapnmf.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.cli.geotiff.GeoTiffWriter;
import org.snapnmf.geo.Cluster;
import org.snapnmf.geo.GeoJob;
import org.snapnmf.geo.GeoResult;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.mois.MoisJob;
import org.snapnmf.mois.MoisResult;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.internal.OutputNames;
import org.snapnmf.report.Report;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.score.Agreement;
import org.snapnmf.simulation.Cover;
import org.snapnmf.simulation.DemoScene;
import org.snapnmf.stack.Roi;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Simulates a scene, runs one method after the other on its files, and scores them against the truth. */
@Command(name = "demo", description = "Run both methods on a simulated Sentinel-1 scene whose truth is known.")
final class DemoCommand extends Subcommand {

    private static final long SEED = 1;
    private static final int PATCH_SIZE = 4;

    private enum Result {
        STACK("stack.tif", "the speckled scene"),
        TRUTH("truth.tif", "the same without speckle"),
        TRUE_CLASSES("true-classes.tif", "its land cover"),
        MOIS("mois.tif", "factors, despeckled dates and changes"),
        CLASSES("classes.tif", "the factors' clusters"),
        REPORT("report.html", "open this in a browser");

        private final String file;
        private final String content;

        Result(String file, String content) {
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
                Arrays.stream(Result.values()).map(result -> result.file).toList());
        DemoScene scene = simulate(folder, workers, console.part(0, 0.2));
        try (GeoTiffRaster stack = GeoTiffRaster.open(folder.file(Result.STACK.file))) {
            MoisSettings settings = MoisSettings.builder()
                    .outputReconstruction(true)
                    .outputChange(true)
                    .build();
            MoisResult mois = MoisJob.plan(stack, settings).run(Roi.none(), workers, console.part(0.2, 0.35));
            write(folder, Result.MOIS, GeoTiffWriter.like(stack), mois, workers, console.part(0.35, 0.5));
            try (GeoTiffRaster factors = GeoTiffRaster.open(folder.file(Result.MOIS.file))) {
                GeoResult geo = cluster(folder, factors, workers, console.part(0.5, 0.8));
                folder.write(
                        Result.REPORT.file,
                        file -> Report.write(file, "A simulated coast", mois, geo, workers, console.part(0.8, 1)));
                summarise(console, scene, mois, factors);
                Agreement agreement = Agreement.of(geo, scene.classes(), Set.of(), workers, Monitor.NONE);
                console.result(
                        "GeoNMF on the factors: %d clusters, accuracy %.2f and nMI %.2f against the true classes",
                        geo.clusters().size(), agreement.accuracy(), agreement.normalisedMutualInformation());
            }
        }
        console.result("");
        console.result("In %s:", directory.toAbsolutePath().normalize());
        for (Result result : Result.values()) {
            console.result("  %-18s%s", result.file, result.content);
        }
    }

    private static DemoScene simulate(DemoFolder folder, Workers workers, Monitor monitor) {
        monitor.step("Simulating", 0);
        DemoScene scene = new DemoScene(SEED);
        GeoTiffWriter writer =
                GeoTiffWriter.onMap(DemoScene.EPSG, DemoScene.EASTING, DemoScene.NORTHING, DemoScene.PIXEL_METRES);
        write(folder, Result.STACK, writer, scene.stack(), workers, monitor.part(0.6, 0.8));
        write(folder, Result.TRUTH, writer.compressed(true), scene.truth(), workers, monitor.part(0.8, 1));
        // No class has the number 0, so the first colour is never seen.
        List<Integer> colours = Stream.concat(
                        Stream.of(0), Arrays.stream(Cover.values()).map(Cover::rgb))
                .toList();
        write(folder, Result.TRUE_CLASSES, writer.withClassColours(colours), scene.classes(), workers, Monitor.NONE);
        return scene;
    }

    private static GeoResult cluster(DemoFolder folder, GeoTiffRaster factors, Workers workers, Monitor monitor) {
        GeoSettings settings = GeoSettings.builder()
                .sourceBandNames(List.of(OutputNames.ALL_FACTORS))
                .clusterCount(Cover.values().length)
                .patchSize(PATCH_SIZE)
                .build();
        GeoResult geo = GeoJob.plan(factors, settings).run(Roi.none(), workers, monitor);
        List<Integer> colours = geo.clusters().stream().map(Cluster::rgb).toList();
        write(
                folder,
                Result.CLASSES,
                GeoTiffWriter.like(factors).withClassColours(colours),
                geo,
                workers,
                Monitor.NONE);
        return geo;
    }

    private static void write(
            DemoFolder folder, Result result, GeoTiffWriter writer, Raster raster, Workers workers, Monitor monitor) {
        folder.write(result.file, file -> writer.write(file, raster, workers, monitor));
    }

    private static void summarise(Console console, DemoScene scene, MoisResult mois, Raster written) {
        DemoScore score = new DemoScore(scene);
        Raster stack = scene.stack();
        console.result(
                "Simulated a coast: %d x %d pixels, %d dates, %.1f looks",
                stack.width(), stack.height(), stack.bands().size(), DemoScene.LOOKS);
        console.result(
                "MoIS-NMF at rank %d: %.1f looks found; the error against the truth falls from %.2f dB to %.2f dB",
                mois.model().rank(), mois.model().mixture().looks(), score.error(stack), score.error(written));
        console.result(
                "change_score above %d: %d of %d ships on the right date, %d pixels of the moving shore, %d elsewhere",
                DemoScore.CHANGE_THRESHOLD,
                score.shipsFound(written),
                scene.ships().size(),
                score.marked(written, EnumSet.of(Cover.SHORE)),
                score.marked(written, EnumSet.complementOf(EnumSet.of(Cover.SHORE))));
    }
}
