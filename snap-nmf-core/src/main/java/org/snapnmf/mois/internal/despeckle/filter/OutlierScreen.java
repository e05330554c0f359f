package org.snapnmf.mois.internal.despeckle.filter;

import java.util.Arrays;
import org.snapnmf.mois.internal.kernel.Lanes;

/**
 * Replaces what would mislead the spatial filter: missing values, targets and the far tails of the speckle. Each value
 * is compared with a prediction that it cannot pull: its band's local background, plus what the pixel's other bands tell.
 */
final class OutlierScreen {

    private static final int WIDE_STEP = 3;

    static final int REACH = 1 + WIDE_STEP;

    private static final int FILL_SWEEPS = 3;

    /** Bright values fade out from this share of a target's contrast, so that a target near the limit leaves no trace. */
    private static final float BRIGHT_LIMIT = 0.85f;

    /** Dark values are raised to this many standard deviations below their prediction. */
    private static final float DARK_LIMIT = 2;

    /** With heavy tails, the standard deviations at which a value has half its weight, sweep by sweep. */
    private static final float[] HALF_WEIGHTS = {16, 8, 5, 4, 3, 2.7f, 2.7f, 2.7f, 2.7f, 2.7f, 2.7f, 2.7f};

    private final Speckle speckle;
    private final Predictor inScene;
    private final Predictor aroundBackground;

    private final float backgroundWeight;

    /** {@code [band]}: how far above its prediction a value starts to fade. */
    private final float[] brightLimits;

    OutlierScreen(GroupModel model) {
        speckle = model.speckle();
        inScene = Predictor.inScene(model);
        aroundBackground = Predictor.aroundBackground(model);
        backgroundWeight = (float) model.backgroundWeight();
        brightLimits = new float[model.bands()];
        for (int band = 0; band < brightLimits.length; band++) {
            double contrast = model.targetContrast(band) / (model.spreads()[band] * Math.sqrt(speckle.variance()));
            brightLimits[band] =
                    (float) (BRIGHT_LIMIT * contrast * aroundBackground.deviations()[band]);
        }
    }

    /** Fills the gaps of the tile's logarithms, in place, from each pixel's other bands. */
    void fill(LogTile tile, Plane counts, Workspace space) {
        Rows math = space.math;
        int bands = tile.logs.length;
        float[][] logs = new float[bands][];
        float[] all = new float[bands];
        Arrays.fill(all, 1);
        float[] guess = space.scratch[0];
        for (int y = 0; y < tile.height; y++) {
            Plane.rowsAt(tile.logs, y, logs);
            boolean started = false;
            for (int sweep = 0; sweep <= FILL_SWEEPS; sweep++) {
                for (int band = 0; band < bands; band++) {
                    if (tile.isComplete(band, y)) {
                        continue;
                    }
                    if (sweep > 0) {
                        Lanes.combine(guess, inScene.weights()[band], logs, math.n);
                    } else if (!started) {
                        Lanes.combine(guess, all, logs, math.n);
                        math.ramp(space.scratch[1], counts.rows[y], 1, 0, space.ones, bands);
                        math.divide(guess, guess, space.scratch[1]);
                        started = true;
                    }
                    math.blend(logs[band], tile.masks[band].rows[y], logs[band], guess);
                }
            }
        }
    }

    /**
     * The background of each band: its local median. With heavy tails a median of medians is noisier than the speckle's narrow
     * component, so the medians are averaged.
     */
    Plane[] backgrounds(Plane[] logs, Workspace space) {
        Plane[] backgrounds = new Plane[logs.length];
        for (int band = 0; band < logs.length; band++) {
            Plane near = space.median(logs[band], 1);
            backgrounds[band] = speckle.heavyTails() ? mean(near, space) : space.median(near, WIDE_STEP);
            space.release(near);
        }
        return backgrounds;
    }

    private Plane mean(Plane image, Workspace space) {
        Plane means = space.box(image, WIDE_STEP);
        for (int y = means.top; y < means.bottom; y++) {
            space.math.mix(means.rows[y], backgroundWeight / 9, means.rows[y], 0, space.zeros);
        }
        return means;
    }

    /** Turns the backgrounds of a filled tile into its screened logarithms. */
    void screen(LogTile tile, Plane[] backgrounds, Workspace space) {
        Rows math = space.math;
        int bands = backgrounds.length;
        float[][] measured = space.rows(bands);
        float[][] screened = space.rows(bands);
        int sweeps = speckle.heavyTails() ? HALF_WEIGHTS.length : 2;
        float[] predicted = space.scratch[0];
        for (int y = backgrounds[0].top; y < backgrounds[0].bottom; y++) {
            for (int band = 0; band < bands; band++) {
                math.mix(measured[band], 1, tile.logs[band].rows[y], -1, backgrounds[band].rows[y]);
                math.multiply(screened[band], measured[band], tile.masks[band].rows[y]);
            }
            for (int sweep = 0; sweep < sweeps; sweep++) {
                for (int band = 0; band < bands; band++) {
                    float deviation = aroundBackground.deviations()[band];
                    float[] out = screened[band];
                    Lanes.combine(predicted, aroundBackground.weights()[band], screened, math.n);
                    if (speckle.heavyTails()) {
                        fadeBoth(out, measured[band], predicted, 1 / (HALF_WEIGHTS[sweep] * deviation), math.n);
                    } else {
                        fadeBright(out, measured[band], predicted, brightLimits[band], math.n);
                        if (sweep == sweeps - 1) {
                            float[] darkest = darkestNeighbour(tile.logs[band], y, space);
                            raise(out, predicted, DARK_LIMIT * deviation, darkest, backgrounds[band].rows[y], math.n);
                        }
                    }
                    if (!tile.isComplete(band, y)) {
                        math.blend(out, tile.masks[band].rows[y], out, predicted);
                    }
                }
            }
            for (int band = 0; band < bands; band++) {
                math.mix(backgrounds[band].rows[y], 1, backgrounds[band].rows[y], 1, screened[band]);
            }
        }
    }

    private static float[] darkestNeighbour(Plane logs, int y, Workspace space) {
        Rows math = space.math;
        float[] out = space.scratch[1];
        math.minimum(out, logs.rows[y - 1], logs.rows[y], logs.rows[y + 1]);
        math.minimum(
                out, math.shift(space.scratch[2], out, -1), math.shift(space.scratch[3], out, 1), logs.rows[y - 1]);
        math.minimum(out, out, out, logs.rows[y + 1]);
        return out;
    }

    /** Keeps a value up to {@code limit} above its prediction, and beyond that returns to the prediction. */
    private static void fadeBright(float[] out, float[] measured, float[] predicted, float limit, int n) {
        for (int i = 0; i < n; i++) {
            float excess = measured[i] - predicted[i];
            float t = limit / Math.max(excess, limit);
            float square = t * t;
            out[i] = predicted[i] + excess * t * square * square;
        }
    }

    /** Weighs a value by a rational form of the probability that it comes from the mixture's narrow component. */
    private static void fadeBoth(float[] out, float[] measured, float[] predicted, float scale, int n) {
        for (int i = 0; i < n; i++) {
            float excess = measured[i] - predicted[i];
            float t = excess * scale;
            float square = t * t;
            out[i] = predicted[i] + excess / (1 + square * square);
        }
    }

    /** Raises a dark value, but not above its darkest neighbour: a dark line is no speckle. */
    private static void raise(
            float[] values, float[] predicted, float limit, float[] darkest, float[] background, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = Math.max(values[i], Math.min(predicted[i] - limit, darkest[i] - background[i]));
        }
    }
}
