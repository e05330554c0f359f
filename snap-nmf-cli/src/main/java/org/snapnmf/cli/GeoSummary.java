package org.snapnmf.cli;

import java.util.List;
import java.util.Locale;
import org.snapnmf.geo.Cluster;
import org.snapnmf.geo.GeoDiagnostics;
import org.snapnmf.geo.ScatteredPatches;
import org.snapnmf.geo.internal.map.ClassMap;
import org.snapnmf.geo.internal.map.ClassProfiles;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.run.Wording;
import org.snapnmf.run.internal.Numbers;

/** The few lines that end a GeoNMF run. */
final class GeoSummary {

    private GeoSummary() {}

    static void print(ClassMap result, Console console) {
        int side = result.patchSize();
        console.field(
                "Scene", format("%d x %d pixels, in patches of %d x %3$d", result.width(), result.height(), side));
        print(result.input().bands(), result.diagnostics(), result.clusters(), console);
        ClassProfiles.pixelSquareMetres(result)
                .ifPresent(area -> console.field(
                        "Areas",
                        Wording.list(result.clusters().stream()
                                        .map(cluster -> Numbers.significant(cluster.pixels() * area / 1e6, 3))
                                        .toList())
                                + " km²"));
    }

    static void print(ScatteredPatches result, Console console) {
        print(result.bands().stream().map(BandInfo::of).toList(), result.diagnostics(), result.clusters(), console);
    }

    private static void print(List<BandInfo> bands, GeoDiagnostics run, List<Cluster> clusters, Console console) {
        console.field("Bands", bands.size() + ": " + Console.shortList(bands));
        console.field(
                "Patches",
                run.patches() + ", with " + run.features() + " features"
                        + (run.learningPatches() < run.patches() ? "; learned on " + run.learningPatches() : ""));
        if (run.geoGraph().links() > 0) {
            console.field(
                    "Near",
                    format(
                            "%.1f links a patch, within %.1f %s; patch spacing %.1f %3$s",
                            run.geoGraph().meanDegree(),
                            run.geoRadius(),
                            run.georeferenced() ? "m" : "pixels",
                            run.patchSpacing()));
        }
        if (run.featureGraph().links() > 0) {
            console.field(
                    "Similar",
                    format("%.1f links a patch, recall %.2f", run.featureGraph().meanDegree(), run.neighbourRecall()));
        }
        console.field(
                "Fit",
                format(
                        "rank %d, %s after %d iterations",
                        run.rank(),
                        run.converged() ? "converged" : "not converged",
                        run.objectives().size()));
        double pixels = clusters.stream().mapToLong(Cluster::pixels).sum();
        console.field(
                "Classes",
                Wording.list(clusters.stream()
                        .map(cluster -> Wording.percent(cluster.pixels() / pixels))
                        .toList()));
    }

    private static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
