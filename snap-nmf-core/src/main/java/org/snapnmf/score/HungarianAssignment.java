package org.snapnmf.score;

import java.util.Arrays;

/** The Kuhn–Munkres method in its form with shortest augmenting paths, in whole numbers and so exact. */
final class HungarianAssignment {

    private final long[][] gains;
    private final int columns;
    private final long[] rowPotential;
    private final long[] columnPotential;

    /** The row that holds each column, or -1. The last entry is the root of the search. */
    private final int[] holder;

    private HungarianAssignment(long[][] gains) {
        this.gains = gains;
        columns = gains[0].length;
        rowPotential = new long[gains.length];
        columnPotential = new long[columns + 1];
        holder = new int[columns + 1];
        Arrays.fill(holder, -1);
        for (int row = 0; row < gains.length; row++) {
            add(row);
        }
    }

    /** For each row its column, or -1, such that no column is used twice and the sum of the gains is largest. */
    static int[] best(long[][] gains) {
        int rows = gains.length;
        int columns = gains[0].length;
        if (rows > columns) {
            long[][] transposed = new long[columns][rows];
            for (int c = 0; c < columns; c++) {
                int column = c;
                Arrays.setAll(transposed[c], row -> gains[row][column]);
            }
            return Arrays.copyOf(new HungarianAssignment(transposed).holder, rows);
        }
        int[] holder = new HungarianAssignment(gains).holder;
        int[] matched = new int[rows];
        for (int c = 0; c < columns; c++) {
            if (holder[c] >= 0) {
                matched[holder[c]] = c;
            }
        }
        return matched;
    }

    private void add(int row) {
        long[] slack = new long[columns];
        Arrays.fill(slack, Long.MAX_VALUE);
        int[] previous = new int[columns];
        boolean[] reached = new boolean[columns + 1];
        int at = columns;
        holder[at] = row;
        while (holder[at] >= 0) {
            reached[at] = true;
            int next = -1;
            for (int c = 0; c < columns; c++) {
                if (!reached[c]) {
                    long cost = -gains[holder[at]][c] - rowPotential[holder[at]] - columnPotential[c];
                    if (cost < slack[c]) {
                        slack[c] = cost;
                        previous[c] = at;
                    }
                    next = next < 0 || slack[c] < slack[next] ? c : next;
                }
            }
            long step = slack[next];
            for (int c = 0; c <= columns; c++) {
                if (reached[c]) {
                    rowPotential[holder[c]] += step;
                    columnPotential[c] -= step;
                } else {
                    slack[c] -= step;
                }
            }
            at = next;
        }
        for (; at != columns; at = previous[at]) {
            holder[at] = holder[previous[at]];
        }
    }
}
