package org.snapnmf.geo.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.snapnmf.geo.internal.table.Blocks;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.geo.internal.table.Points;
import org.snapnmf.run.Workers;

/**
 * One branch of a random projection tree over many points, small enough for the cache. The top of such a tree is grown
 * on a sample, and all points pass through it in one sweep. Growing it on all of them would miss the cache at each step.
 *
 * @param offset the number of points in the regions before this one
 * @param members the region's points, by their number among all
 * @param points a copy of the members
 * @param tree over that copy
 */
record TreeBranch(int offset, int[] members, Points points, ProjectionTree tree) {

    /** A region holds about this many points, or up to twice as many. */
    private static final int SIZE = 2048;

    private static final int SAMPLED = 32;

    /** Grows one tree, and hands its regions to several threads. They have no point in common. */
    static void forEach(Points all, int leastLeaf, long seed, Workers workers, Consumer<TreeBranch> task) {
        int count = all.count();
        int[] sample = Columns.spread(count, Math.max(1, count / SIZE) * SAMPLED, seed);
        ProjectionTree top = new ProjectionTree(all, sample, SAMPLED, seed);
        int[] leafOf = new int[count];
        Blocks.forEach(count, workers, (from, to) -> top.route(leafOf, from, to));

        int[] next = new int[top.leaves() + 1];
        for (int leaf : leafOf) {
            next[leaf + 1]++;
        }
        for (int leaf = 1; leaf < next.length; leaf++) {
            next[leaf] += next[leaf - 1];
        }
        List<Integer> cuts = cuts(next, leastLeaf);
        int[] sorted = new int[count];
        for (int i = 0; i < count; i++) {
            sorted[next[leafOf[i]]++] = i;
        }
        workers.forEach(cuts.size() - 1, r -> {
            int[] members = Arrays.copyOfRange(sorted, cuts.get(r), cuts.get(r + 1));
            Points points = all.select(members);
            int[] local = IntStream.range(0, members.length).toArray();
            task.accept(new TreeBranch(
                    cuts.get(r), members, points, new ProjectionTree(points, local, leastLeaf, seed + r)));
        });
    }

    /** Equal points all take one way and can leave a branch nearly empty. Such a branch joins its neighbour. */
    private static List<Integer> cuts(int[] starts, int least) {
        int count = starts[starts.length - 1];
        List<Integer> cuts = new ArrayList<>(List.of(0));
        for (int start : starts) {
            if (start - cuts.get(cuts.size() - 1) >= least && count - start >= least) {
                cuts.add(start);
            }
        }
        cuts.add(count);
        return cuts;
    }
}
