package org.snapnmf.score;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/** How well a cluster map agrees with reference labels, over the pixels that have both. */
public final class Agreement {

    /** Distinct values in either map. */
    public static final int MAX_CLASSES = 1000;

    /** Above this a float no longer holds every whole number. */
    private static final int MAX_VALUE = 1 << 24;

    private static final int TILE = 512;

    private record Pair(int cluster, int label) {}

    private final List<Integer> clusters;
    private final List<Integer> labels;
    private final long[][] counts;
    private final int[] matched;
    private final long unclassified;

    private Agreement(Map<Pair, Long> pairs, long unclassified) {
        this.unclassified = unclassified;
        clusters =
                pairs.keySet().stream().map(Pair::cluster).distinct().sorted().toList();
        labels = pairs.keySet().stream().map(Pair::label).distinct().sorted().toList();
        counts = clusters.stream()
                .map(c -> labels.stream()
                        .mapToLong(l -> pairs.getOrDefault(new Pair(c, l), 0L))
                        .toArray())
                .toArray(long[][]::new);
        matched = HungarianAssignment.best(counts);
    }

    /**
     * Compares the first bands of two rasters on one grid. A pixel that is no-data in either is left out.
     *
     * @param unlabelled values of the reference that mean "no label", besides its no-data
     */
    public static Agreement of(
            Raster clusters, Raster reference, Set<Integer> unlabelled, Workers workers, Monitor monitor) {
        if (!clusters.bounds().equals(reference.bounds())) {
            throw new InputException("The cluster map has " + clusters.width() + " x " + clusters.height()
                    + " pixels and the reference " + reference.width() + " x " + reference.height()
                    + ". Put both on one grid first.");
        }
        Tally tally = new Tally(unlabelled);
        List<Window> tiles = clusters.bounds().tiles(TILE, TILE);
        workers.forEach(tiles.size(), t -> {
            monitor.step("Counting", (double) t / tiles.size());
            tally.add(clusters.read(tiles.get(t), 0), reference.read(tiles.get(t), 0));
        });
        if (tally.pairs.isEmpty()) {
            throw new InputException("No pixel has both a cluster and a label. Check the no-data values of both maps.");
        }
        return new Agreement(tally.pairs, tally.unclassified);
    }

    /** The values of the cluster map that occur on labelled pixels, ascending: the rows of the confusion table. */
    public List<Integer> clusters() {
        return clusters;
    }

    /** The values of the reference that occur, ascending: the columns of the confusion table. */
    public List<Integer> labels() {
        return labels;
    }

    /** Pixels in one cell of the confusion table. */
    public long count(int row, int column) {
        return counts[row][column];
    }

    /** The column that the best one-to-one matching gives a row, or empty where the labels ran out. */
    public OptionalInt match(int row) {
        return matched[row] < 0 ? OptionalInt.empty() : OptionalInt.of(matched[row]);
    }

    /** The pixels that were scored. */
    public long pixels() {
        return Arrays.stream(counts).flatMapToLong(Arrays::stream).sum();
    }

    /** Labelled pixels that have no cluster, and were not scored. */
    public long unclassifiedPixels() {
        return unclassified;
    }

    /** The share of pixels whose cluster is matched to their label: equation (13) of the GeoNMF paper. */
    public double accuracy() {
        long right = IntStream.range(0, matched.length)
                .mapToLong(row -> matched[row] < 0 ? 0 : counts[row][matched[row]])
                .sum();
        return (double) right / pixels();
    }

    /** Mutual information over the larger of the two entropies: equation (15). It is 1 if both maps have one class. */
    public double normalisedMutualInformation() {
        double ofClusters = entropy(
                Arrays.stream(counts).mapToLong(row -> Arrays.stream(row).sum()).toArray());
        double ofLabels = entropy(IntStream.range(0, labels.size())
                .mapToLong(c -> Arrays.stream(counts).mapToLong(row -> row[c]).sum())
                .toArray());
        double joint =
                entropy(Arrays.stream(counts).flatMapToLong(Arrays::stream).toArray());
        double larger = Math.max(ofClusters, ofLabels);
        return larger > 0 ? Math.min(1, Math.max(0, (ofClusters + ofLabels - joint) / larger)) : 1;
    }

    private static double entropy(long[] sizes) {
        double total = Arrays.stream(sizes).sum();
        return Arrays.stream(sizes)
                .filter(size -> size > 0)
                .mapToDouble(size -> size / total * Math.log(total / size))
                .sum();
    }

    /** Counts pairs of values, from several threads. */
    private static final class Tally {

        private final Set<Integer> unlabelled;
        private final Set<Integer> clusterValues = ConcurrentHashMap.newKeySet();
        private final Set<Integer> labelValues = ConcurrentHashMap.newKeySet();
        private final Map<Pair, Long> pairs = new HashMap<>();
        private long unclassified;

        Tally(Set<Integer> unlabelled) {
            this.unlabelled = unlabelled;
        }

        /** Maps are mostly long runs of one pair, so a run is counted at once. */
        void add(float[] clusters, float[] labels) {
            Map<Pair, Long> found = new HashMap<>();
            long missed = 0;
            int end;
            for (int start = 0; start < labels.length; start = end) {
                end = start + 1;
                while (end < labels.length && labels[end] == labels[start] && clusters[end] == clusters[start]) {
                    end++;
                }
                if (Float.isNaN(labels[start]) || isUnlabelled(labels[start])) {
                    continue;
                }
                if (Float.isNaN(clusters[start])) {
                    missed += end - start;
                } else {
                    Pair pair = new Pair(
                            classOf(clusters[start], clusterValues, "cluster map"),
                            classOf(labels[start], labelValues, "reference"));
                    found.merge(pair, (long) end - start, Long::sum);
                }
            }
            synchronized (this) {
                found.forEach((pair, count) -> pairs.merge(pair, count, Long::sum));
                unclassified += missed;
            }
        }

        private boolean isUnlabelled(float label) {
            return label == (int) label && unlabelled.contains((int) label);
        }

        private static int classOf(float value, Set<Integer> seen, String map) {
            if (value != (int) value || Math.abs(value) > MAX_VALUE) {
                throw new InputException("The " + map + " holds the value " + value + ", which is no class number."
                        + " Give a map of whole numbers up to " + MAX_VALUE + " in its first band.");
            }
            if (seen.add((int) value) && seen.size() > MAX_CLASSES) {
                throw new InputException("The " + map + " has more than " + MAX_CLASSES
                        + " different values. Give a map of classes, not an image.");
            }
            return (int) value;
        }
    }
}
