package org.snapnmf.geo.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.geo.ClassStyle;
import org.snapnmf.geo.Cluster;
import org.snapnmf.geo.GeoDiagnostics;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.geo.internal.patch.Patches;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/**
 * The classes of k-means as they are, numbered by size.
 *
 * @param labels the class of each patch; class 0 is the largest
 * @param factors V, as {@code [factor][patch]}
 */
public record Clustering(
        int[] labels, float[][] factors, List<Cluster> clusters, GeoDiagnostics diagnostics, List<String> notices) {

    public static Clustering of(Patches patches, GeoSettings settings, int rank, Workers workers, Monitor monitor) {
        PatchClasses found = PatchClasses.of(patches, settings, rank, workers, monitor);
        List<Cluster> clusters = sortBySize(found.labels(), patches.pixels(), settings.clusterCount());
        return new Clustering(found.labels(), found.factors(), clusters, found.diagnostics(), found.notices());
    }

    /** Renumbers the labels by falling size. Of two classes of one size, the one that is met first comes first. */
    private static List<Cluster> sortBySize(int[] labels, int[] pixels, int count) {
        int[] patches = new int[count];
        long[] sizes = new long[count];
        int[] first = new int[count];
        for (int i = labels.length - 1; i >= 0; i--) {
            patches[labels[i]]++;
            sizes[labels[i]] += pixels[i];
            first[labels[i]] = i;
        }
        List<Integer> order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(c -> -sizes[c]).thenComparingInt(c -> first[c]))
                .toList();
        int[] renumbered = IntStream.range(0, count).map(order::indexOf).toArray();
        Arrays.setAll(labels, i -> renumbered[labels[i]]);
        List<ClassStyle> styles = ClassPalette.first(count);
        return IntStream.range(0, count)
                .mapToObj(c -> new Cluster(
                        styles.get(c).name(), styles.get(c).rgb(), patches[order.get(c)], sizes[order.get(c)]))
                .toList();
    }
}
