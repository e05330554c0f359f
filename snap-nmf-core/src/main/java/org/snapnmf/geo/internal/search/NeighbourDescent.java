package org.snapnmf.geo.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.snapnmf.geo.internal.table.Blocks;
import org.snapnmf.geo.internal.table.Points;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/**
 * Approximate nearest neighbours: random projection trees give a first guess, and in each round every point then walks
 * from neighbour to neighbour towards nearer ones, as in NN-descent.
 *
 * <p>A round reads a snapshot of the links, and each point writes its own list alone. That needs no lock, and gives the
 * same lists for any number of threads.
 */
public final class NeighbourDescent {

    public static final String STAGE = "Linking similar patches";

    private static final int TREES = 8;
    private static final int LEAST_LEAF = 16;
    private static final int SEEN_SLOTS = 1024;

    private final Workers workers;

    /** Points are renumbered in the order of one more tree, which puts neighbours close together in memory. */
    private final int[] patchOf;

    private final int[] pointOf;
    private final Points points;
    private NeighbourLists lists;

    public NeighbourDescent(Points patches, int length, long seed, Workers workers, Monitor monitor) {
        this.workers = workers;
        int count = patches.count();
        int leaf = Math.max(LEAST_LEAF, length + 1);
        SplittableRandom seeds = new SplittableRandom(seed);
        patchOf = new int[count];
        pointOf = new int[count];
        points = Points.empty(count, patches.stride());
        TreeBranch.forEach(patches, leaf, seeds.nextLong(), workers, this::renumber);
        lists = new NeighbourLists(count, length);
        for (int t = 0; t < TREES; t++) {
            Monitor tree = monitor.part((double) t / TREES, (t + 1.0) / TREES);
            TreeBranch.forEach(points, leaf, seeds.nextLong(), workers, region -> {
                tree.step(STAGE, (double) region.offset() / count);
                joinLeaves(region);
            });
        }
    }

    private void renumber(TreeBranch region) {
        int[] order = region.tree().order();
        for (int i = 0; i < order.length; i++) {
            int point = region.offset() + i;
            patchOf[point] = region.members()[order[i]];
            pointOf[patchOf[point]] = point;
            region.points().copyRow(order[i], points, point);
        }
    }

    /** Offers the points of each leaf to one another. The bounds are fetched first, so that their cache misses overlap. */
    private void joinLeaves(TreeBranch region) {
        int[] order = region.tree().order();
        int[] members = region.members();
        float[] bounds = new float[members.length];
        for (int i = 0; i < members.length; i++) {
            bounds[i] = lists.bound(members[i]);
        }
        for (int leaf = 0; leaf < region.tree().leaves(); leaf++) {
            int start = region.tree().start(leaf);
            for (int a = start, end = region.tree().start(leaf + 1); a < end; a++) {
                int i = order[a];
                for (int b = start; b < a; b++) {
                    int j = order[b];
                    float distance = region.points().squaredDistance(i, j);
                    if (distance < bounds[i]) {
                        lists.offer(members[i], members[j], distance);
                    }
                    if (distance < bounds[j]) {
                        lists.offer(members[j], members[i], distance);
                    }
                }
            }
        }
    }

    public int length() {
        return lists.length();
    }

    /** Longer lists find more, at a cost that grows with the square of their length. */
    public void widen(int length) {
        lists = lists.widen(length);
    }

    public float squaredDistance(int patch, int rank) {
        return lists.squaredDistance(pointOf[patch], rank);
    }

    public int[] nearest(int patch, int count) {
        int[] out = new int[count];
        Arrays.setAll(out, rank -> patchOf[lists.neighbour(pointOf[patch], rank)]);
        return out;
    }

    public void round(Monitor monitor) {
        Snapshot snapshot = new Snapshot();
        Blocks.forEach(points.count(), workers, monitor, STAGE, (from, to) -> {
            Walk walk = new Walk(snapshot);
            for (int i = from; i < to; i++) {
                walk.improve(i);
            }
        });
    }

    /** One thread's search: it follows the links of the nearest point not yet followed, until none is left. */
    private final class Walk {

        private final Snapshot snapshot;

        /** A small table of the points that were met. A collision only costs a repeated distance. */
        private final int[] seen = new int[SEEN_SLOTS];

        private final int[] candidates;
        private final float[] distances;

        Walk(Snapshot snapshot) {
            this.snapshot = snapshot;
            candidates = new int[snapshot.width];
            distances = new float[snapshot.width];
        }

        void improve(int i) {
            Arrays.fill(seen, i);
            lists.markAll(i);
            for (int rank = 0; rank < snapshot.ownSizes[i]; rank++) {
                seen[lists.neighbour(i, rank) & SEEN_SLOTS - 1] = lists.neighbour(i, rank);
            }
            for (int via = i; via >= 0; via = lists.takeMarked(i)) {
                follow(i, via);
            }
        }

        /** The first two loops have no branch that depends on the data, so their cache misses overlap. */
        private void follow(int i, int via) {
            int count = 0;
            for (int at = via * snapshot.width, end = at + snapshot.sizes[via]; at < end; at++) {
                int candidate = snapshot.links[at];
                int slot = candidate & SEEN_SLOTS - 1;
                candidates[count] = candidate;
                count += (-(seen[slot] ^ candidate) & -(i ^ candidate)) >>> 31;
                seen[slot] = candidate;
            }
            for (int c = 0; c < count; c++) {
                distances[c] = points.squaredDistance(i, candidates[c]);
            }
            for (int c = 0; c < count; c++) {
                lists.offer(i, candidates[c], distances[c]);
            }
        }
    }

    /** For each point, its list and then some of the points that list it. */
    private final class Snapshot {

        private final int width = 2 * lists.length();
        private final int[] links = new int[Math.multiplyExact(points.count(), width)];
        private final int[] sizes = new int[points.count()];
        private final int[] ownSizes = new int[points.count()];

        Snapshot() {
            int count = points.count();
            Blocks.forEach(count, workers, (from, to) -> {
                for (int i = from; i < to; i++) {
                    for (int rank = 0; rank < lists.length() && lists.neighbour(i, rank) >= 0; rank++) {
                        links[i * width + sizes[i]++] = lists.neighbour(i, rank);
                    }
                    ownSizes[i] = sizes[i];
                }
            });
            // Each thread fills the rows of its own share, from all the lists in order, so the shares do not matter.
            int shares = workers.threads();
            workers.forEach(
                    shares, s -> addReverse((int) ((long) s * count / shares), (int) ((s + 1L) * count / shares)));
        }

        private void addReverse(int from, int to) {
            for (int i = 0; i < sizes.length; i++) {
                for (int rank = 0; rank < ownSizes[i]; rank++) {
                    int j = links[i * width + rank];
                    if (j >= from && j < to && sizes[j] < width) {
                        links[j * width + sizes[j]] = i;
                        sizes[j] += isListed(j, i) ? 0 : 1;
                    }
                }
            }
        }

        private boolean isListed(int owner, int point) {
            int found = 0;
            for (int at = owner * width, end = at + ownSizes[owner]; at < end; at++) {
                found |= (links[at] ^ point) - 1;
            }
            return found < 0;
        }
    }
}
