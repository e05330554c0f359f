package org.snapnmf.mois.internal.despeckle.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds thin lines in what the filter has removed. A ditch or a track may be too faint for any square neighbourhood,
 * and still stand out in the mean along 15 pixels, which is taken in 12 directions.
 */
final class LineSearch {

    /** The leading axes that are searched together. */
    static final int AXES = 3;

    /** The energy of a mean, over that of speckle, at which a line starts to count. For 1, 2 and 3 axes. */
    private static final float[] THRESHOLDS = {14, 17, 19};

    /** A sum along a line adds 3 neighbours, and then twice 3 such sums that lie this far apart. */
    private static final int STRIDE = 3;

    private static final float TAPS = 27;

    /**
     * A direction, by its step from one sum to the next.
     *
     * @param variance of a sum of speckle along it
     */
    private record Direction(int x, int y, float variance) {}

    private final List<Direction> directions = new ArrayList<>();

    LineSearch(Speckle speckle, double variance) {
        for (int slant = -STRIDE; slant < STRIDE; slant++) {
            directions.add(direction(STRIDE, slant, speckle, variance));
            directions.add(direction(-slant, STRIDE, speckle, variance));
        }
    }

    private static Direction direction(int x, int y, Speckle speckle, double variance) {
        double sum = 0;
        for (int a = 0; a < TAPS; a++) {
            for (int b = 0; b < TAPS; b++) {
                int near = a % 3 - b % 3;
                int far = a / 3 % 3 + a / 9 - b / 3 % 3 - b / 9;
                sum += correlation(speckle.correlationX(), near * unit(x) + far * x)
                        * correlation(speckle.correlationY(), near * unit(y) + far * y);
            }
        }
        return new Direction(x, y, (float) (variance * Math.max(sum, TAPS)));
    }

    /** The step to the nearest neighbour in a direction. */
    private static int unit(int step) {
        return Math.round((float) step / STRIDE);
    }

    private static double correlation(double[] byLag, int lag) {
        return lag == 0 ? 1 : Math.abs(lag) <= byLag.length ? byLag[Math.abs(lag) - 1] : 0;
    }

    /** Adds the lines that are found in each of {@code removed} to its estimate, which is 7 pixels smaller each way. */
    void restore(Plane[] removed, Plane[] estimates, Workspace space) {
        Rows math = space.math;
        int top = estimates[0].top;
        int bottom = estimates[0].bottom;
        Plane[] lines = new Plane[removed.length];
        Arrays.setAll(lines, k -> space.zeroPlane(top, bottom));
        Plane weights = space.zeroPlane(top, bottom);
        Plane[] partial = new Plane[removed.length];
        float[][] sums = space.rows(removed.length);
        float[] gain = space.scratch[0];
        for (Direction direction : directions) {
            for (int k = 0; k < removed.length; k++) {
                Plane near = along(removed[k], unit(direction.x), unit(direction.y), space);
                partial[k] = along(near, direction.x, direction.y, space);
                space.release(near);
            }
            for (int y = top; y < bottom; y++) {
                for (int k = 0; k < removed.length; k++) {
                    addThree(sums[k], partial[k], y, direction.x, direction.y, space);
                    math.addSquaredDifference(gain, k == 0 ? space.zeros : gain, sums[k], space.zeros);
                }
                gain(gain, weights.rows[y], THRESHOLDS[removed.length - 1] * direction.variance, math.n);
                for (int k = 0; k < removed.length; k++) {
                    addProduct(lines[k].rows[y], gain, sums[k], math.n);
                }
            }
            space.release(partial);
        }
        for (int y = top; y < bottom; y++) {
            // Where several directions find one line, they share it.
            math.ramp(gain, weights.rows[y], 1, 0, space.ones, Float.MAX_VALUE);
            for (int k = 0; k < removed.length; k++) {
                math.divide(sums[k], lines[k].rows[y], gain);
                math.mix(estimates[k].rows[y], 1, estimates[k].rows[y], 1 / TAPS, sums[k]);
            }
        }
        space.release(lines);
        space.release(weights);
    }

    private static Plane along(Plane in, int dx, int dy, Workspace space) {
        Plane out = space.plane(in.top + Math.abs(dy), in.bottom - Math.abs(dy));
        for (int y = out.top; y < out.bottom; y++) {
            addThree(out.rows[y], in, y, dx, dy, space);
        }
        return out;
    }

    private static void addThree(float[] out, Plane in, int y, int dx, int dy, Workspace space) {
        float[] before = space.math.shift(space.scratch[1], in.rows[y - dy], -dx);
        space.math.add(out, before, in.rows[y], space.math.shift(space.scratch[2], in.rows[y + dy], dx));
    }

    /** Turns energies into gains of 1 - (threshold / energy)², and adds those to the weights. */
    private static void gain(float[] energies, float[] weights, float threshold, int n) {
        for (int i = 0; i < n; i++) {
            float t = threshold / Math.max(energies[i], threshold);
            float gain = 1 - t * t;
            energies[i] = gain;
            weights[i] += gain;
        }
    }

    private static void addProduct(float[] sums, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            sums[i] += a[i] * b[i];
        }
    }
}
