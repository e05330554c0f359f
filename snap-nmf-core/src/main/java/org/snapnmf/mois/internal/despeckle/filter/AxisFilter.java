package org.snapnmf.mois.internal.despeckle.filter;

import java.util.Arrays;

/**
 * Filters the images of a tile's principal axes. Wavelet shrinkage gives an estimate that keeps texture. Averaging it
 * over ever farther neighbours that look alike gives one with even fields and sharp edges. The second is taken, unless
 * it has removed more than speckle or the pixels around have few neighbours like them.
 */
final class AxisFilter {

    /** The leading axes that decide which pixels are alike. */
    static final int GUIDES = 6;

    private static final int[] STEPS = {1, 2, 4, 7};

    static final int REACH = WaveletShrinkage.REACH + Arrays.stream(STEPS).sum();

    /** For each step, the squared distance at which pixels are not alike at all, in variances of the speckle. */
    private static final float[] CUTOFFS = {16, 10, 5, 2.2f};

    /** After this step, unlike neighbours are counted. The boxes fit in the reach of the later steps. */
    private static final int COUNTED_STEP = 1;

    private static final int[] COUNT_BOXES = {1, 3, 6};

    /** Of eight neighbours, the mean number of unlike ones at which texture starts, and at which it is certain. */
    private static final float FEW_UNLIKE = 2.5f;

    private static final float MANY_UNLIKE = 4;

    /** After this step, what was removed is compared with the speckle and searched for lines. */
    private static final int TESTED_STEP = 2;

    private static final int[] TEST_BOXES = {1, 2, 4};

    /** The removed energy, in variances of the speckle, at which texture starts, and at which it is certain. */
    private static final float LITTLE_REMOVED = 1;

    private static final float MUCH_REMOVED = 1.6f;

    /** The weight of three boxes. */
    private static final float BOXES = 9 * 9 * 9;

    private final float variance;
    private final WaveletShrinkage wavelets;
    private final LineSearch lines;

    AxisFilter(Speckle speckle, double strength) {
        variance = (float) (speckle.variance() * strength);
        wavelets = new WaveletShrinkage(speckle, variance);
        lines = new LineSearch(speckle, variance);
    }

    /**
     * Replaces each image with its estimate.
     *
     * @param present 1 where a pixel has data, else 0
     */
    void apply(Plane[] axes, Plane present, Workspace space) {
        int count = Math.min(GUIDES, axes.length);
        Plane[] textured = new Plane[count];
        Arrays.setAll(textured, k -> wavelets.apply(axes[k], space));
        Plane[] guides = textured.clone();
        Plane[] removed = new Plane[count];
        NeighbourAverage[] averages = new NeighbourAverage[STEPS.length];
        for (int i = 0; i < STEPS.length; i++) {
            averages[i] = new NeighbourAverage(guides, present, STEPS[i], CUTOFFS[i] * variance, space);
            for (int k = 0; k < count; k++) {
                guides[k] = average(averages[i], i, guides[k], space);
                if (i == TESTED_STEP) {
                    removed[k] = removed(axes[k], guides[k], space);
                }
            }
        }
        int searched = Math.min(LineSearch.AXES, count);
        lines.restore(Arrays.copyOf(removed, searched), guides, space);
        Plane texture = texture(averages[COUNTED_STEP], present, space);
        for (int k = 0; k < count; k++) {
            space.release(axes[k]);
            axes[k] = choose(textured[k], guides[k], removed[k], texture, space);
        }
        for (int k = count; k < axes.length; k++) {
            axes[k] = follow(axes[k], averages, texture, space);
        }
    }

    /** Filters an axis that is no guide, and releases it. */
    private Plane follow(Plane axis, NeighbourAverage[] averages, Plane texture, Workspace space) {
        Plane textured = wavelets.apply(axis, space);
        Plane even = textured;
        Plane removed = null;
        for (int i = 0; i < STEPS.length; i++) {
            even = average(averages[i], i, even, space);
            if (i == TESTED_STEP) {
                removed = removed(axis, even, space);
            }
        }
        space.release(axis);
        return choose(textured, even, removed, texture, space);
    }

    /** Releases its input, unless that is the wavelet estimate. */
    private static Plane average(NeighbourAverage average, int index, Plane image, Workspace space) {
        Plane out = average.apply(image);
        if (index > 0) {
            space.release(image);
        }
        return out;
    }

    private static Plane removed(Plane axis, Plane estimate, Workspace space) {
        Plane removed = space.plane(estimate.top, estimate.bottom);
        for (int y = removed.top; y < removed.bottom; y++) {
            space.math.mix(removed.rows[y], 1, axis.rows[y], -1, estimate.rows[y]);
        }
        return removed;
    }

    /** From 0 where most neighbours are alike to 1 where few are. */
    private static Plane texture(NeighbourAverage average, Plane present, Workspace space) {
        Rows math = space.math;
        Plane neighbours = space.box(present, STEPS[COUNTED_STEP]);
        Plane unlike = space.plane(average.totals.top, average.totals.bottom);
        for (int y = unlike.top; y < unlike.bottom; y++) {
            math.mix(unlike.rows[y], 1, neighbours.rows[y], -1, average.totals.rows[y]);
            math.multiply(unlike.rows[y], unlike.rows[y], present.rows[y]);
        }
        space.release(neighbours);
        Plane texture = space.boxes(unlike, COUNT_BOXES);
        float slope = 1 / (MANY_UNLIKE - FEW_UNLIKE);
        for (int y = texture.top; y < texture.bottom; y++) {
            math.ramp(texture.rows[y], texture.rows[y], slope / BOXES, -slope * FEW_UNLIKE, space.zeros, 1);
        }
        return texture;
    }

    /** Blends the two estimates into the second, and releases the other planes of the axis. */
    private Plane choose(Plane textured, Plane even, Plane removed, Plane texture, Workspace space) {
        for (int y = removed.top; y < removed.bottom; y++) {
            space.math.multiply(removed.rows[y], removed.rows[y], removed.rows[y]);
        }
        Plane energy = space.boxes(removed, TEST_BOXES);
        float slope = 1 / (MUCH_REMOVED - LITTLE_REMOVED);
        float[] share = space.scratch[0];
        for (int y = even.top; y < even.bottom; y++) {
            space.math.ramp(
                    share, energy.rows[y], slope / (BOXES * variance), -slope * LITTLE_REMOVED, texture.rows[y], 1);
            space.math.blend(even.rows[y], share, textured.rows[y], even.rows[y]);
        }
        space.release(textured, energy);
        return even;
    }
}
