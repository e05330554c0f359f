package org.snapnmf.geo;

import java.util.Arrays;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/**
 * Approximate nearest neighbours: random projection trees give a first guess, and each round then tries the neighbours
 * of a point's neighbours (NN-descent).
 *
 * <p>A round reads a snapshot of the lists, and each point writes its own list alone. That computes most distances
 * twice, but needs no lock and gives the same lists for any number of threads.
 */
final class NeighbourDescent {

    static final String STAGE = "Linking similar patches";

    private static final int TREES = 4;
    private static final int LEAST_LEAF = 24;
    private static final int LEAVES_PER_TASK = 32;
    private static final int SEEN_SLOTS = 2048;

    private final Workers workers;

    /** Points are renumbered in the order of the first tree, which puts neighbours close together in memory. */
    private final int[] patchOf;

    private final int[] pointOf;
    private final Points points;
    private NeighbourLists lists;

    NeighbourDescent(Points patches, int length, long seed, Workers workers, Monitor monitor) {
        this.workers = workers;
        ProjectionTree[] trees = new ProjectionTree[TREES];
        workers.forEach(TREES, t -> {
            monitor.step(STAGE, 0.5 * t / TREES);
            trees[t] = ProjectionTree.grow(patches, Math.max(LEAST_LEAF, length + 1), seed + t);
        });
        patchOf = trees[0].order();
        pointOf = Columns.inverse(patchOf, patchOf.length);
        points = patches.permute(patchOf, workers);
        lists = new NeighbourLists(points.count(), length);
        for (int t = 0; t < TREES; t++) {
            monitor.step(STAGE, 0.5 + 0.5 * t / TREES);
            ProjectionTree tree = trees[t];
            workers.forEach((tree.leaves() - 1) / LEAVES_PER_TASK + 1, task -> {
                int end = Math.min(tree.leaves(), (task + 1) * LEAVES_PER_TASK);
                for (int leaf = task * LEAVES_PER_TASK; leaf < end; leaf++) {
                    joinLeaf(tree, leaf);
                }
            });
        }
    }

    private void joinLeaf(ProjectionTree tree, int leaf) {
        int[] members = Arrays.copyOfRange(tree.order(), tree.start(leaf), tree.start(leaf + 1));
        for (int a = 0; a < members.length; a++) {
            int i = pointOf[members[a]];
            members[a] = i;
            for (int b = 0; b < a; b++) {
                float distance = points.squaredDistance(i, members[b]);
                lists.offer(i, members[b], distance);
                lists.offer(members[b], i, distance);
            }
        }
    }

    int length() {
        return lists.length();
    }

    /** Longer lists find more, at a cost that grows with the square of their length. */
    void widen(int length) {
        lists = lists.widen(length);
    }

    float squaredDistance(int patch, int rank) {
        return lists.squaredDistance(pointOf[patch], rank);
    }

    int[] nearest(int patch, int count) {
        int[] out = new int[count];
        Arrays.setAll(out, rank -> patchOf[lists.neighbour(pointOf[patch], rank)]);
        return out;
    }

    void round(Monitor monitor) {
        Snapshot snapshot = new Snapshot();
        Blocks.forEach(points.count(), workers, monitor, STAGE, (from, to) -> {
            int[] seen = new int[SEEN_SLOTS];
            int[] candidates = new int[snapshot.width * snapshot.width + 1];
            for (int i = from; i < to; i++) {
                Arrays.fill(seen, i);
                int count = snapshot.collect(i, seen, candidates);
                for (int c = 0; c < count; c++) {
                    if (candidates[c] != i) {
                        lists.offer(i, candidates[c], points.squaredDistance(i, candidates[c]));
                    }
                }
            }
        });
    }

    /** For each point, its list and some of the points that list it, each as {@code point << 1 | isNew}. */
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
                        links[i * width + sizes[i]++] = lists.neighbour(i, rank) << 1 | lists.takeMark(i, rank);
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
                for (int at = i * width; at < i * width + ownSizes[i]; at++) {
                    int j = links[at] >> 1;
                    if (j >= from && j < to && sizes[j] < width && !isListed(j, i)) {
                        links[j * width + sizes[j]++] = i << 1 | links[at] & 1;
                    }
                }
            }
        }

        private boolean isListed(int owner, int point) {
            for (int at = owner * width; at < owner * width + ownSizes[owner]; at++) {
                if (links[at] >> 1 == point) {
                    return true;
                }
            }
            return false;
        }

        /**
         * Gathers the points two links away, leaving out paths of two old links and most repeats. The loop has no
         * branch that depends on the data, since none could be predicted.
         */
        int collect(int i, int[] seen, int[] candidates) {
            int count = 0;
            for (int a = i * width; a < i * width + sizes[i]; a++) {
                int via = links[a] >> 1;
                int isNew = links[a] & 1;
                for (int b = via * width, end = b + sizes[via]; b < end; b++) {
                    int candidate = links[b] >> 1;
                    int slot = candidate & SEEN_SLOTS - 1;
                    int unseen = -(seen[slot] ^ candidate) >>> 31;
                    seen[slot] = candidate;
                    candidates[count] = candidate;
                    count += unseen & (isNew | links[b]);
                }
            }
            return count;
        }
    }
}
