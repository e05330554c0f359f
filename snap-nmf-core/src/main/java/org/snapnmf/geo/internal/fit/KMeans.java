package org.snapnmf.geo.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import org.snapnmf.geo.internal.table.Blocks;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/** One run of weighted k-means from a greedy k-means++ start. Tables are {@code [dimension][point]}. */
public final class KMeans {

    private static final int RESTARTS = 20;

    private static final int MAX_ITERATIONS = 100;

    /** A run ends when an iteration takes less than this share off the cost. */
    private static final double TOLERANCE = 1e-4;

    private static final int CACHED_POINTS = 2048;

    private final float[][] points;
    private final float[] weights;
    private final int count;
    private final float[][] centres;
    private final int[] labels;

    /** The squared distance of each point from its centre. */
    private final float[] nearest;

    private final float[] scratch;
    private double cost = Double.POSITIVE_INFINITY;

    private KMeans(float[][] points, float[] weights, float[][] centres) {
        this.points = points;
        this.weights = weights;
        this.centres = centres;
        count = points[0].length;
        labels = new int[count];
        nearest = new float[count];
        scratch = new float[count];
    }

    /** Returns the centres of the best of several runs, as {@code [cluster][dimension]}. */
    public static float[][] fit(
            float[][] points, float[] weights, int clusters, long seed, Workers workers, Monitor monitor) {
        return fit(points, weights, clusters, RESTARTS, seed, workers, monitor);
    }

    static float[][] fit(
            float[][] points,
            float[] weights,
            int clusters,
            int restarts,
            long seed,
            Workers workers,
            Monitor monitor) {
        long[] seeds = new SplittableRandom(seed).longs(restarts).toArray();
        KMeans[] runs = new KMeans[seeds.length];
        workers.forEach(runs.length, i -> {
            runs[i] = new KMeans(points, weights, new float[clusters][points.length]);
            runs[i].seed(new SplittableRandom(seeds[i]));
            runs[i].iterate(monitor.part((double) i / runs.length, (i + 1.0) / runs.length));
        });
        return Arrays.stream(runs)
                .min(Comparator.comparingDouble(run -> run.cost))
                .orElseThrow()
                .centres;
    }

    /** The nearest centre of each point. */
    public static int[] assign(float[][] points, float[][] centres, Workers workers) {
        KMeans all = new KMeans(points, new float[0], centres);
        Blocks.forEach(all.count, workers, all::label);
        return all.labels;
    }

    /** Draws a few candidates for each centre, far points more often, and keeps the one that lowers the cost most. */
    private void seed(SplittableRandom random) {
        int tries = 2 + (int) Math.log(centres.length);
        double[] cumulative = new double[count];
        Arrays.fill(nearest, Float.MAX_VALUE);
        for (float[] centre : centres) {
            double total = 0;
            for (int i = 0; i < count; i++) {
                total += (double) weights[i] * nearest[i];
                cumulative[i] = total;
            }
            int best = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int t = 0; t < tries; t++) {
                int found = Arrays.binarySearch(cumulative, random.nextDouble() * total);
                int candidate = Math.min(count - 1, found < 0 ? -found - 1 : found);
                double costWith = tryCentre(centre, candidate);
                if (costWith < least) {
                    least = costWith;
                    best = candidate;
                }
            }
            tryCentre(centre, best);
            System.arraycopy(scratch, 0, nearest, 0, count);
        }
    }

    /** Moves a centre onto a point, leaves in {@link #scratch} what {@link #nearest} would be, and returns the cost. */
    private double tryCentre(float[] centre, int point) {
        for (int d = 0; d < centre.length; d++) {
            centre[d] = points[d][point];
        }
        measure(centre, 0, count);
        for (int i = 0; i < count; i++) {
            scratch[i] = Math.min(scratch[i], nearest[i]);
        }
        return Columns.dot(weights, scratch, 0, count);
    }

    private void iterate(Monitor monitor) {
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            monitor.step("Clustering", 0);
            for (int from = 0; from < count; from += CACHED_POINTS) {
                label(from, Math.min(count, from + CACHED_POINTS));
            }
            double before = cost;
            cost = Columns.dot(weights, nearest, 0, count);
            if (before - cost <= TOLERANCE * cost) {
                return;
            }
            moveCentres();
        }
    }

    private void label(int from, int to) {
        Arrays.fill(nearest, from, to, Float.POSITIVE_INFINITY);
        for (int c = 0; c < centres.length; c++) {
            measure(centres[c], from, to);
            for (int i = from; i < to; i++) {
                if (scratch[i] < nearest[i]) {
                    nearest[i] = scratch[i];
                    labels[i] = c;
                }
            }
        }
    }

    private void measure(float[] centre, int from, int to) {
        Arrays.fill(scratch, from, to, 0);
        for (int d = 0; d < centre.length; d++) {
            Columns.addSquaredDifference(scratch, points[d], centre[d], from, to);
        }
    }

    /** A centre that has lost all its points moves to the point that is served worst. */
    private void moveCentres() {
        double[] masses = new double[centres.length];
        for (int i = 0; i < count; i++) {
            masses[labels[i]] += weights[i];
        }
        for (int d = 0; d < points.length; d++) {
            double[] sums = new double[centres.length];
            float[] column = points[d];
            for (int i = 0; i < count; i++) {
                sums[labels[i]] += weights[i] * column[i];
            }
            for (int c = 0; c < centres.length; c++) {
                centres[c][d] = (float) (sums[c] / masses[c]);
            }
        }
        for (int c = 0; c < centres.length; c++) {
            if (masses[c] == 0) {
                tryCentre(centres[c], farthest());
                System.arraycopy(scratch, 0, nearest, 0, count);
            }
        }
    }

    private int farthest() {
        int farthest = 0;
        for (int i = 1; i < count; i++) {
            farthest = nearest[i] > nearest[farthest] ? i : farthest;
        }
        return farthest;
    }
}
