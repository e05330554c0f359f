package org.snapnmf.mois.internal.despeckle.filter;

import java.util.Arrays;

/**
 * Filters the images of a tile's principal axes. Wavelet shrinkage gives an estimate that keeps texture. Averaging it
 * over ever farther neighbours that look alike gives one with even fields and sharp edges. The second is taken, unless
 * it has removed more than speckle or the pixels around have few neighbours like them.
 */
final class AxisFilter {

    /** The leading axes that decide which pixels are alike. */
    private static final int GUIDES = 12;

    private static final int[] STEPS = {1, 2, 4, 7};

    static final int REACH =
            WaveletShrinkage.REACH + STEPS[0] + Arrays.stream(STEPS).sum();

    /** For each step, the squared distance at which pixels are not alike at all, in variances of the speckle. */
    private static final float[] CUTOFFS = {18, 11, 6.5f, 2.4f};

    /** The weights of a pixel and its neighbours from which raw values count, and at which they count most. */
    private static final float FEW_ALIKE = 3;

    private static final float MANY_ALIKE = 6;

    /** More would leave a faint grid, since the steps together weigh the pixels unevenly. */
    private static final float MOST_RAW = 0.6f;

    /** After this step, unlike neighbours are counted. The boxes fit in the reach of the later steps. */
    private static final int COUNTED_STEP = 1;

    private static final int[] COUNT_BOXES = {1, 3, 6};

    /** Of eight neighbours, the mean number of unlike ones at which texture starts, and at which it is certain. */
    private static final float FEW_UNLIKE = 2.7f;

    private static final float MANY_UNLIKE = 4.2f;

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
        NeighbourAverage[] averages = new NeighbourAverage[STEPS.length];
        averages[0] = new NeighbourAverage(textured, present, STEPS[0], CUTOFFS[0] * variance, space);
        Plane rawShare = rawShare(averages[0], space);
        Plane[] even = new Plane[count];
        // One step leaves too much of the raw values' speckle for them to guide the second.
        Arrays.setAll(even, k -> averages[0].apply(textured[k], false));
        averages[1] = new NeighbourAverage(even, present, STEPS[1], CUTOFFS[1] * variance, space);
        space.release(even);
        Arrays.setAll(even, k -> start(axes[k], textured[k], rawShare, space));
        for (int i = 0; i < STEPS.length; i++) {
            if (i > 1) {
                averages[i] = new NeighbourAverage(even, present, STEPS[i], CUTOFFS[i] * variance, space);
            }
            for (int k = 0; k < count; k++) {
                even[k] = average(averages, i, even[k], axes[k], space);
            }
        }
        lines.restore(Arrays.copyOf(axes, Math.min(LineSearch.AXES, count)), even, space);
        Plane texture = texture(averages[COUNTED_STEP], present, space);
        for (int k = 0; k < count; k++) {
            axes[k] = choose(textured[k], even[k], axes[k], texture, space);
        }
        for (int k = count; k < axes.length; k++) {
            Plane ownTextured = wavelets.apply(axes[k], space);
            Plane ownEven = start(axes[k], ownTextured, rawShare, space);
            for (int i = 0; i < STEPS.length; i++) {
                ownEven = average(averages, i, ownEven, axes[k], space);
            }
            axes[k] = choose(ownTextured, ownEven, axes[k], texture, space);
        }
    }

    /** Shrinkage costs edges some contrast. So where enough neighbours are alike, the average takes the raw values. */
    private static Plane rawShare(NeighbourAverage first, Workspace space) {
        Plane share = space.plane(first.totals.top, first.totals.bottom);
        float slope = MOST_RAW / (MANY_ALIKE - FEW_ALIKE);
        for (int y = share.top; y < share.bottom; y++) {
            space.math.ramp(share.rows[y], first.totals.rows[y], slope, -slope * FEW_ALIKE, space.zeros, MOST_RAW);
        }
        return share;
    }

    private static Plane start(Plane raw, Plane textured, Plane rawShare, Workspace space) {
        Plane start = space.plane(rawShare.top, rawShare.bottom);
        for (int y = start.top; y < start.bottom; y++) {
            space.math.blend(start.rows[y], rawShare.rows[y], raw.rows[y], textured.rows[y]);
        }
        return start;
    }

    /** Takes step {@code i}, which consumes the estimate. The tested step turns the axis into what was removed. */
    private static Plane average(NeighbourAverage[] averages, int i, Plane estimate, Plane axis, Workspace space) {
        Plane next = averages[i].apply(estimate, true);
        if (i == TESTED_STEP) {
            space.trim(axis, next.top, next.bottom);
            for (int y = next.top; y < next.bottom; y++) {
                space.math.mix(axis.rows[y], 1, axis.rows[y], -1, next.rows[y]);
            }
        }
        return next;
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
