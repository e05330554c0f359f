package org.snapnmf.geo.internal.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.snapnmf.geo.internal.search.NeighbourDescent;
import org.snapnmf.geo.internal.search.NeighbourLists;
import org.snapnmf.geo.internal.table.Blocks;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.geo.internal.table.Points;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/**
 * The feature graph: each patch is linked to the patches most like it. Few patches are searched exactly. Many are
 * searched approximately, until the search finds enough of the true neighbours of a sample.
 *
 * @param recall the share of the sample's true neighbours that was found; 1 for an exact search
 */
public record FeatureNeighbours(Graph graph, double recall) {

    /** The recall that is promised. */
    static final double LEAST_RECALL = 0.9;

    /** Above the promise by three standard errors of the measurement. */
    private static final double TARGET_RECALL = 0.93;

    private static final int EXACT_PATCHES = 3000;

    /** Up to here an exact search is the last resort for features that have no structure to follow. */
    private static final int LAST_RESORT_PATCHES = 50_000;

    /** Neighbours whose exact search measures the recall. */
    private static final int PROBED_NEIGHBOURS = 1500;

    private static final int LEAST_PROBES = 300;
    private static final int FIRST_LENGTH = 10;
    private static final int LAST_LENGTH = 40;

    /** A round that mends less than this share of the misses calls for longer lists. */
    private static final double LEAST_GAIN = 0.15;

    private static final int QUERIES_PER_TASK = 16;
    private static final int CACHED_PATCHES = 2048;

    static FeatureNeighbours none(int count) {
        return new FeatureNeighbours(Graph.empty(count), 1);
    }

    /** Searches {@code columns[feature][patch]}. */
    static FeatureNeighbours find(float[][] columns, int wanted, long seed, Workers workers, Monitor monitor) {
        int count = columns[0].length;
        int k = Math.min(wanted, count - 1);
        int[] all = IntStream.range(0, count).toArray();
        int[][] lists = new int[count][];
        if (count > EXACT_PATCHES) {
            int[] probes = Columns.sample(all, Math.max(LEAST_PROBES, PROBED_NEIGHBOURS / k), seed);
            NeighbourLists truth = exact(columns, probes, k, workers, monitor.part(0, 0.1));
            NeighbourDescent descent = new NeighbourDescent(
                    Points.of(columns, workers), Math.max(FIRST_LENGTH, k + 2), seed, workers, monitor.part(0.1, 0.4));
            double recall = refine(descent, probes, truth, monitor.part(0.4, 1));
            if (recall >= TARGET_RECALL || count > LAST_RESORT_PATCHES) {
                Blocks.forEach(count, workers, (from, to) -> {
                    for (int i = from; i < to; i++) {
                        lists[i] = descent.nearest(i, k);
                    }
                });
                return new FeatureNeighbours(Graph.symmetric(lists, workers), recall);
            }
        }
        NeighbourLists exact = exact(columns, all, k, workers, count > EXACT_PATCHES ? monitor.part(1, 1) : monitor);
        Arrays.setAll(
                lists,
                i -> IntStream.range(0, k).map(rank -> exact.neighbour(i, rank)).toArray());
        return new FeatureNeighbours(Graph.symmetric(lists, workers), 1);
    }

    private static double refine(NeighbourDescent descent, int[] probes, NeighbourLists truth, Monitor monitor) {
        double recall = recall(descent, probes, truth);
        for (double done = 0; recall < TARGET_RECALL; done = (1 + done) / 2) {
            double before = recall;
            descent.round(monitor.part(done, (1 + done) / 2));
            recall = recall(descent, probes, truth);
            if (recall < TARGET_RECALL && recall - before < LEAST_GAIN * (1 - before)) {
                if (descent.length() >= LAST_LENGTH) {
                    break;
                }
                descent.widen(Math.min(LAST_LENGTH, descent.length() * 8 / 5));
            }
        }
        return recall;
    }

    /** A neighbour as near as the last true one counts as found, so that ties and rounding do not count as misses. */
    private static double recall(NeighbourDescent descent, int[] probes, NeighbourLists truth) {
        int found = 0;
        for (int p = 0; p < probes.length; p++) {
            for (int rank = 0; rank < truth.length(); rank++) {
                found += descent.squaredDistance(probes[p], rank) <= truth.bound(p) * 1.00001f ? 1 : 0;
            }
        }
        return (double) found / (probes.length * truth.length());
    }

    /** Compares each query with every patch. List {@code q} of the result belongs to {@code queries[q]}. */
    private static NeighbourLists exact(float[][] columns, int[] queries, int k, Workers workers, Monitor monitor) {
        NeighbourLists lists = new NeighbourLists(queries.length, k);
        int count = columns[0].length;
        int tasks = (queries.length - 1) / QUERIES_PER_TASK + 1;
        workers.forEach(tasks, task -> {
            monitor.step(NeighbourDescent.STAGE, (double) task / tasks);
            float[] distances = new float[count];
            int end = Math.min(queries.length, (task + 1) * QUERIES_PER_TASK);
            for (int from = 0; from < count; from += CACHED_PATCHES) {
                int to = Math.min(count, from + CACHED_PATCHES);
                for (int q = task * QUERIES_PER_TASK; q < end; q++) {
                    Arrays.fill(distances, from, to, 0);
                    for (float[] column : columns) {
                        Columns.addSquaredDifference(distances, column, column[queries[q]], from, to);
                    }
                    distances[queries[q]] = Float.POSITIVE_INFINITY;
                    offerAll(lists, q, distances, from, to);
                }
            }
        });
        return lists;
    }

    private static void offerAll(NeighbourLists lists, int owner, float[] distances, int from, int to) {
        float bound = lists.bound(owner);
        for (int i = from; i < to; i++) {
            if (distances[i] < bound) {
                lists.offer(owner, i, distances[i]);
                bound = lists.bound(owner);
            }
        }
    }
}
