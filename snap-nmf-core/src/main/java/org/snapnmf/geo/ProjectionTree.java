package org.snapnmf.geo;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A random projection tree: the points are halved again and again across the line through two of them, so that near
 * points tend to share a leaf.
 *
 * @param order the points, leaf by leaf
 * @param depth there are 2 to this power leaves, of equal size to within one point
 */
record ProjectionTree(int[] order, int depth) {

    /** Leaves hold from {@code leastLeaf} points to twice as many. */
    static ProjectionTree grow(Points points, int leastLeaf, long seed) {
        int depth = 31 - Integer.numberOfLeadingZeros(Math.max(1, points.count() / leastLeaf));
        ProjectionTree tree =
                new ProjectionTree(IntStream.range(0, points.count()).toArray(), depth);
        tree.split(points, 0, tree.leaves(), new long[points.count()], new SplittableRandom(seed));
        return tree;
    }

    int leaves() {
        return 1 << depth;
    }

    /** Where a leaf starts in {@link #order}. */
    int start(int leaf) {
        return (int) ((long) leaf * order.length >> depth);
    }

    private void split(Points points, int firstLeaf, int leaves, long[] keys, SplittableRandom random) {
        if (leaves == 1) {
            return;
        }
        int from = start(firstLeaf);
        int to = start(firstLeaf + leaves);
        int a = order[random.nextInt(from, to)];
        int b = order[random.nextInt(from, to)];
        for (int i = from; i < to; i++) {
            keys[i] = Selection.keyOf(points.squaredDistance(a, order[i]) - points.squaredDistance(b, order[i]));
        }
        Selection.partition(keys, order, from, to, start(firstLeaf + leaves / 2));
        split(points, firstLeaf, leaves / 2, keys, random);
        split(points, firstLeaf + leaves / 2, leaves / 2, keys, random);
    }
}
