package org.snapnmf.mois.internal.despeckle.filter;

/**
 * A weighted mean of each pixel and its eight neighbours at one distance. The weights fall with the pixels' difference
 * in a few guide images, and then serve for every axis, since an edge lies in the same place on all dates.
 */
final class NeighbourAverage {

    private final int step;
    private final Workspace space;

    /** The weights of the links in the square whose upper left corner is a pixel. */
    private final Plane across;

    private final Plane down;
    private final Plane falling;
    private final Plane rising;

    /** The sum of each pixel's nine weights, of which its own is 1. */
    final Plane totals;

    /**
     * Finds the weights.
     *
     * @param present 1 where a pixel has data, else 0
     * @param cutoff the squared distance at which a weight reaches 0
     */
    NeighbourAverage(Plane[] guides, Plane present, int step, float cutoff, Workspace space) {
        this.step = step;
        this.space = space;
        int top = guides[0].top;
        int bottom = guides[0].bottom - step;
        across = space.plane(top, bottom);
        down = space.plane(top, bottom);
        falling = space.plane(top, bottom);
        rising = space.plane(top, bottom);
        Rows math = space.math;
        for (int y = top; y < bottom; y++) {
            for (int k = 0; k < guides.length; k++) {
                float[] upper = guides[k].rows[y];
                float[] lower = guides[k].rows[y + step];
                float[] upperRight = math.shift(space.scratch[0], upper, step);
                float[] lowerRight = math.shift(space.scratch[1], lower, step);
                addDistance(across.rows[y], k, upper, upperRight);
                addDistance(down.rows[y], k, upper, lower);
                addDistance(falling.rows[y], k, upper, lowerRight);
                addDistance(rising.rows[y], k, lower, upperRight);
            }
            float[] upper = present.rows[y];
            float[] lower = present.rows[y + step];
            float[] upperRight = math.shift(space.scratch[0], upper, step);
            float[] lowerRight = math.shift(space.scratch[1], lower, step);
            weigh(across.rows[y], 1 / cutoff, upper, upperRight, math.n);
            weigh(down.rows[y], 1 / cutoff, upper, lower, math.n);
            weigh(falling.rows[y], 1 / cutoff, upper, lowerRight, math.n);
            weigh(rising.rows[y], 1 / cutoff, lower, upperRight, math.n);
        }
        totals = space.plane(top + step, bottom);
        float[][] ones = {space.ones, space.ones, space.ones};
        for (int y = totals.top; y < totals.bottom; y++) {
            sum(totals.rows[y], y, ones, ones);
        }
    }

    private void addDistance(float[] sums, int guide, float[] a, float[] b) {
        space.math.addSquaredDifference(sums, guide == 0 ? space.zeros : sums, a, b);
    }

    /** (1 - distance / cutoff)⁴ is close to a Gaussian weight, and needs no exponential. */
    private static void weigh(float[] distances, float scale, float[] presentA, float[] presentB, int n) {
        for (int i = 0; i < n; i++) {
            float t = Math.max(1 - distances[i] * scale, 0);
            float square = t * t;
            distances[i] = square * square * presentA[i] * presentB[i];
        }
    }

    /** The weighted means. A consumed image is released. */
    Plane apply(Plane image, boolean consume) {
        Rows math = space.math;
        Plane out = new Plane(Math.max(totals.top, image.top + step), Math.min(totals.bottom, image.bottom - step));
        float[][] shifted = space.rows(2 * step + 1);
        float[][] own = new float[3][];
        float[][] beside = new float[3][];
        for (int y = out.top - step; y < out.top + step; y++) {
            math.shift(shifted[y % shifted.length], image.rows[y], step);
        }
        for (int y = out.top; y < out.bottom; y++) {
            math.shift(shifted[(y + step) % shifted.length], image.rows[y + step], step);
            for (int i = 0; i < 3; i++) {
                own[i] = image.rows[y + (i - 1) * step];
                beside[i] = shifted[(y + (i - 1) * step) % shifted.length];
            }
            out.rows[y] = space.row();
            sum(out.rows[y], y, own, beside);
            math.divide(out.rows[y], out.rows[y], totals.rows[y]);
            if (consume) {
                space.trim(image, y - step + 1, image.bottom);
            }
        }
        if (consume) {
            space.release(image);
        }
        space.release(shifted);
        return out;
    }

    /** The weighted sum, from the rows above, at and below y, and from the same rows shifted by one step. */
    private void sum(float[] out, int y, float[][] own, float[][] right) {
        Rows math = space.math;
        int up = y - step;
        float[] column = space.scratch[0];
        math.products(column, falling.rows[up], own[0], across.rows[y], own[1], rising.rows[y], own[2]);
        float[] fromLeft = math.shift(space.scratch[1], column, -step);
        math.products(column, rising.rows[up], right[0], across.rows[y], right[1], falling.rows[y], right[2]);
        math.add(column, column, fromLeft, own[1]);
        math.addProducts(out, column, down.rows[up], own[0], down.rows[y], own[2]);
    }
}
