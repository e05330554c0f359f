package org.snapnmf.geo.internal.search;

import java.util.SplittableRandom;
import org.snapnmf.geo.internal.table.Points;

/**
 * A random projection tree: points are halved again and again across the line through two of them, so that near points
 * tend to share a leaf. The leaves are of equal size, to within one point.
 */
final class ProjectionTree {

    private final Points points;
    private final int[] order;
    private final int depth;

    // By node, of which the root is 1 and the children of n are 2n and 2n + 1.
    private final int[] firstPivots;
    private final int[] secondPivots;
    private final long[] medians;

    /** Takes over the members and reorders them. Leaves hold from {@code leastLeaf} of them to twice as many. */
    ProjectionTree(Points points, int[] members, int leastLeaf, long seed) {
        this.points = points;
        order = members;
        depth = 31 - Integer.numberOfLeadingZeros(Math.max(1, members.length / leastLeaf));
        firstPivots = new int[leaves()];
        secondPivots = new int[leaves()];
        medians = new long[leaves()];
        split(1, 0, leaves(), new long[members.length], new SplittableRandom(seed));
    }

    int leaves() {
        return 1 << depth;
    }

    /** The members, leaf by leaf. */
    int[] order() {
        return order;
    }

    /** Where a leaf starts in {@link #order}. */
    int start(int leaf) {
        return (int) ((long) leaf * order.length >> depth);
    }

    /** Finds the leaf that each point of a range falls in, member or not. */
    void route(int[] leafOf, int from, int to) {
        for (int level = 0; level < depth; level++) {
            for (int i = from; i < to; i++) {
                int node = (1 << level) + leafOf[i];
                leafOf[i] = 2 * leafOf[i] + (int) (medians[node] - key(node, i) >>> 63);
            }
        }
    }

    private void split(int node, int firstLeaf, int leaves, long[] keys, SplittableRandom random) {
        if (leaves == 1) {
            return;
        }
        int from = start(firstLeaf);
        int to = start(firstLeaf + leaves);
        int first = random.nextInt(from, to);
        int second = random.nextInt(from, to - 1);
        firstPivots[node] = order[first];
        secondPivots[node] = order[second < first ? second : second + 1];
        for (int i = from; i < to; i++) {
            keys[i] = key(node, order[i]);
        }
        int middle = start(firstLeaf + leaves / 2);
        Quickselect.partition(keys, order, from, to, middle);
        medians[node] = keys[middle];
        split(2 * node, firstLeaf, leaves / 2, keys, random);
        split(2 * node + 1, firstLeaf + leaves / 2, leaves / 2, keys, random);
    }

    private long key(int node, int point) {
        return Quickselect.keyOf(
                points.squaredDistance(firstPivots[node], point) - points.squaredDistance(secondPivots[node], point));
    }
}
