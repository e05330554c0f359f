package org.snapnmf.geo.internal.search;

import java.util.Arrays;
import org.snapnmf.run.Workers;

/** Finds the nearest of many points in three dimensions. Once built, any number of threads may search it. */
public final class KdTree {

    private static final int LEAF = 12;

    /** The two halves of a range this large are worth a thread each. */
    private static final int LEAST_SHARED = 4096;

    private final double[][] coordinates;
    private final int[] order;
    private final byte[] axes;

    /** Indexes the given members of {@code coordinates[axis][point]}. */
    public KdTree(double[][] coordinates, int[] members, Workers workers) {
        this.coordinates = coordinates;
        this.order = members.clone();
        this.axes = new byte[order.length];
        split(0, order.length, new long[order.length], workers);
    }

    /** The middle point of each range parts it along its longest side. */
    private void split(int from, int to, long[] keys, Workers workers) {
        if (to - from <= LEAF) {
            return;
        }
        int middle = (from + to) >>> 1;
        axes[middle] = longestAxis(from, to);
        double[] axis = coordinates[axes[middle]];
        for (int i = from; i < to; i++) {
            keys[i] = Quickselect.keyOf(axis[order[i]]);
        }
        Quickselect.partition(keys, order, from, to, middle);
        if (workers.threads() > 1 && to - from > LEAST_SHARED) {
            Workers half = Workers.of(workers.threads() / 2);
            workers.forEach(2, side -> split(side == 0 ? from : middle + 1, side == 0 ? middle : to, keys, half));
        } else {
            split(from, middle, keys, workers);
            split(middle + 1, to, keys, workers);
        }
    }

    /** Judged on a few points of the range: a poor choice costs time, never a neighbour. */
    private byte longestAxis(int from, int to) {
        int step = (to - from) / 12 + 1;
        byte best = 0;
        double longest = -1;
        for (byte axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int i = from; i < to; i += step) {
                low = Math.min(low, coordinates[axis][order[i]]);
                high = Math.max(high, coordinates[axis][order[i]]);
            }
            if (high - low > longest) {
                longest = high - low;
                best = axis;
            }
        }
        return best;
    }

    /** A search for at most {@code capacity} points, for one thread to use again and again. */
    public Search search(int capacity) {
        return new Search(capacity);
    }

    /** Holds the last query's answer, nearest first. */
    public final class Search {

        private final int[] found;
        private final double[] squares;
        private int size;
        private int query;
        private double bound;

        private Search(int capacity) {
            found = new int[capacity];
            squares = new double[capacity];
        }

        /** Finds the nearest other points closer than the radius, and returns their number. */
        public int around(int point, double radius) {
            query = point;
            size = 0;
            bound = radius * radius;
            visit(0, order.length);
            return size;
        }

        public double distance(int rank) {
            return Math.sqrt(squares[rank]);
        }

        public int[] nearest(int count) {
            return Arrays.copyOf(found, count);
        }

        private void visit(int from, int to) {
            if (to - from <= LEAF) {
                for (int i = from; i < to; i++) {
                    offer(order[i]);
                }
                return;
            }
            int middle = (from + to) >>> 1;
            double[] axis = coordinates[axes[middle]];
            double gap = axis[query] - axis[order[middle]];
            visit(gap < 0 ? from : middle + 1, gap < 0 ? middle : to);
            if (gap * gap < bound) {
                offer(order[middle]);
                visit(gap < 0 ? middle + 1 : from, gap < 0 ? to : middle);
            }
        }

        private void offer(int point) {
            double x = coordinates[0][point] - coordinates[0][query];
            double y = coordinates[1][point] - coordinates[1][query];
            double z = coordinates[2][point] - coordinates[2][query];
            double square = x * x + y * y + z * z;
            if (square >= bound || point == query) {
                return;
            }
            int at = size < found.length ? size++ : size - 1;
            for (; at > 0 && squares[at - 1] > square; at--) {
                squares[at] = squares[at - 1];
                found[at] = found[at - 1];
            }
            squares[at] = square;
            found[at] = point;
            if (size == found.length) {
                bound = squares[size - 1];
            }
        }
    }
}
