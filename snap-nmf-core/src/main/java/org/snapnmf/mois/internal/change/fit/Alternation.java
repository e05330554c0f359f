package org.snapnmf.mois.internal.change.fit;

import java.util.Arrays;
import java.util.List;

/**
 * Looks for dates of different orbits in one track. Slopes and buildings look different from each orbit, so the dates
 * fall into groups that take turns, some pixels being brighter in one group and some in the other.
 */
final class Alternation {

    private static final int FEWEST_DATES = 4;
    private static final int MOST_PROFILES = 2000;
    private static final int STEPS = 12;

    /** The pattern's variance over that of an average other direction. */
    private static final double STRENGTH = 1.6;

    /** The share of the pattern that two levels must explain. A season passes through all levels. */
    private static final double TWO_LEVELS = 0.85;

    private Alternation() {}

    /** The positions of the bands that differ from the first one in this way. Empty if there is no such pattern. */
    static int[] otherGroup(List<float[]> profiles, double[] mode) {
        int bands = mode.length;
        int every = profiles.size() / MOST_PROFILES + 1;
        if (bands < FEWEST_DATES || profiles.size() < 10 * bands) {
            return new int[0];
        }
        // Each cell has length 1, so that a few strong changes do not make a pattern.
        double[][] cells = new double[profiles.size() / every][bands];
        for (int i = 0; i < cells.length; i++) {
            Profiles.deviation(profiles.get(i * every), mode, cells[i]);
            normalise(cells[i]);
        }
        double[] pattern = new double[bands];
        Arrays.setAll(pattern, m -> m % 2 + 1.0 / (m + 1));
        double share = 0;
        for (int step = 0; step < STEPS; step++) {
            pattern = powerStep(cells, pattern);
            share = normalise(pattern) / cells.length;
        }
        boolean strong = share > STRENGTH * (1 - share) / (bands - 2);
        return strong ? groupOf(pattern) : new int[0];
    }

    private static double[] powerStep(double[][] cells, double[] pattern) {
        double[] next = new double[pattern.length];
        for (double[] cell : cells) {
            double along = dot(cell, pattern);
            for (int m = 0; m < next.length; m++) {
                next[m] += along * cell[m];
            }
        }
        return next;
    }

    /** One passing change switches twice, and one season a year twice a year, which is many dates apart. */
    private static int[] groupOf(double[] pattern) {
        int[] other = new int[pattern.length];
        int count = 0;
        int switches = 0;
        double sum = 0;
        for (int m = 1; m < pattern.length; m++) {
            switches += pattern[m] * pattern[m - 1] < 0 ? 1 : 0;
            if (pattern[m] * pattern[0] < 0) {
                other[count++] = m;
                sum += pattern[m];
            }
        }
        double explained = sum * sum * pattern.length / ((double) count * (pattern.length - count));
        boolean takesTurns = switches >= Math.max(3, pattern.length / 3) && explained > TWO_LEVELS;
        return Arrays.copyOf(other, takesTurns ? count : 0);
    }

    private static double normalise(double[] vector) {
        double length = Math.sqrt(dot(vector, vector));
        for (int m = 0; m < vector.length && length > 0; m++) {
            vector[m] /= length;
        }
        return length;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int m = 0; m < a.length; m++) {
            sum += a[m] * b[m];
        }
        return sum;
    }
}
