package org.snapnmf.geo.internal.fit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.snapnmf.geo.GeoDiagnostics;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.geo.internal.graph.PatchGraphs;
import org.snapnmf.geo.internal.patch.FeatureTable;
import org.snapnmf.geo.internal.patch.Patches;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.SplitMix;
import org.snapnmf.run.Workers;

/**
 * GeoNMF from features to k-means, for patches of any origin.
 *
 * @param labels the class of each patch, in no particular order
 * @param factors V, as {@code [factor][patch]}
 * @param compared the features in which patches are compared, as {@code [axis][patch]}
 * @param purity how much each patch counts: little if it straddles an edge
 */
public record PatchClasses(
        int[] labels,
        float[][] factors,
        float[][] compared,
        float[] purity,
        GeoDiagnostics diagnostics,
        List<String> notices) {

    /** The centres are placed on a sample of this many patches, or of {@link #PATCHES_PER_CLUSTER} if that is more. */
    private static final int CENTRE_SAMPLE = 16_384;

    private static final int PATCHES_PER_CLUSTER = 256;

    public static PatchClasses of(Patches patches, GeoSettings settings, int rank, Workers workers, Monitor monitor) {
        monitor.step("Balancing the features", 0);
        FeatureTable table = FeatureTable.of(patches, settings, rank, workers);
        requireDistinct(table.columns(), patches.learning(), settings.clusterCount());
        PatchGraphs graphs = PatchGraphs.build(table, patches.places(), settings, workers, monitor.part(0.05, 0.6));
        PatchFactors fit = PatchFactors.of(
                table, graphs.joined(workers), patches.learning(), rank, settings, workers, monitor.part(0.6, 0.9));

        float[] purity =
                graphs.clusteringWeights(IntStream.range(0, patches.count()).toArray());
        int[] sample = centreSample(fit.factors(), patches.learning(), settings);
        float[][] centres = KMeans.fit(
                Columns.select(fit.factors(), sample),
                Columns.select(purity, sample),
                settings.clusterCount(),
                settings.randomSeed(),
                workers,
                monitor.part(0.9, 1));
        int[] labels = KMeans.assign(fit.factors(), centres, workers);

        List<String> notices = new ArrayList<>(table.notices());
        notices.addAll(graphs.notices(patches.places()));
        if (!fit.trace().converged()) {
            notices.add("The factorisation had not converged after " + settings.maxIterations()
                    + " iterations. Raise `maxIterations` or `tolerance`.");
        }
        GeoDiagnostics diagnostics = new GeoDiagnostics(
                patches.count(),
                patches.learning().length,
                table.columns().length,
                rank,
                graphs.similar().graph().statistics(),
                graphs.near().graph().statistics(),
                graphs.similar().recall(),
                graphs.near().radius(),
                graphs.near().spacing(),
                patches.places().georeferenced(),
                fit.trace().objectives(),
                fit.trace().converged());
        monitor.step("Clustering", 1);
        return new PatchClasses(labels, fit.factors(), table.compared(), purity, diagnostics, List.copyOf(notices));
    }

    private static int[] centreSample(float[][] factors, int[] learning, GeoSettings settings) {
        int clusters = settings.clusterCount();
        int[] sample = Columns.sample(
                learning, Math.max(CENTRE_SAMPLE, PATCHES_PER_CLUSTER * clusters), settings.randomSeed());
        if (countDistinct(factors, sample, clusters) == clusters) {
            return sample;
        }
        requireDistinct(factors, learning, clusters);
        return learning;
    }

    private static void requireDistinct(float[][] columns, int[] patches, int clusters) {
        int distinct = countDistinct(columns, patches, clusters);
        if (distinct < clusters) {
            throw Patches.tooFew(distinct);
        }
    }

    /** Counts by hash, up to {@code enough}. */
    private static int countDistinct(float[][] columns, int[] patches, int enough) {
        Set<Long> seen = new HashSet<>();
        for (int i = 0; i < patches.length && seen.size() < enough; i++) {
            long hash = 0;
            for (float[] column : columns) {
                hash = SplitMix.hash(hash, Float.floatToIntBits(column[patches[i]]));
            }
            seen.add(hash);
        }
        return seen.size();
    }
}
