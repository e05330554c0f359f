package org.snapnmf.mois.internal.despeckle.filter;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.snapnmf.mois.internal.kernel.Lanes;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;

/** Despeckles one group of bands, a piece at a time. Immutable: each thread brings its own workspace. */
public final class TileFilter {

    /** The boxes over which the mean level is restored. */
    private static final int[] LEVEL_BOXES = {1, 2};

    /** The pixels that are read on each side of a piece. */
    public static final int MARGIN =
            OutlierScreen.REACH + AxisFilter.REACH + Arrays.stream(LEVEL_BOXES).sum();

    /** A value without a logarithm gets an estimate if this many of the 5 × 5 around it have one. */
    private static final int SURROUNDED = 17;

    /** Takes the rows of a piece. */
    @FunctionalInterface
    public interface Sink {
        /** Row {@code y} of the piece, in one band or axis, starts at {@code values[from]}. */
        void accept(int index, int y, float[] values, int from);
    }

    private final GroupModel model;
    private final int[] bands;
    private final float[][] toAxes;
    private final float[][] toBands;
    private final OutlierScreen screen;
    private final AxisFilter axisFilter;
    private final boolean keepTargets;
    private final float[] targetContrasts;

    /** {@code [band]}: its speckle's variance over the mean of all bands. */
    private final float[] deficitShares;

    /** For the group that starts at band {@code firstBand} of the source. */
    public TileFilter(GroupModel model, int firstBand, double strength, boolean keepTargets) {
        this.model = model;
        int count = model.bands();
        bands = IntStream.range(firstBand, firstBand + count).toArray();
        toAxes = new float[count][count];
        toBands = new float[count][count];
        for (int axis = 0; axis < count; axis++) {
            for (int band = 0; band < count; band++) {
                toAxes[axis][band] = (float) model.axes()[axis][band];
                toBands[band][axis] = (float) (model.axes()[axis][band] * model.spreads()[band]);
            }
        }
        screen = new OutlierScreen(model);
        axisFilter = new AxisFilter(model.speckle(), strength);
        this.keepTargets = keepTargets;
        targetContrasts = new float[count];
        deficitShares = new float[count];
        double sum = 0;
        for (double spread : model.spreads()) {
            sum += spread * spread;
        }
        for (int band = 0; band < count; band++) {
            targetContrasts[band] = (float) model.targetContrast(band);
            deficitShares[band] = (float) (model.spreads()[band] * model.spreads()[band] * count / sum);
        }
    }

    /** Gives the despeckled intensities of a piece, which with its margin is at most {@link Lanes#SIZE} wide. */
    public void despeckle(Raster source, Window piece, Workspace space, Sink sink) {
        LogTile tile = new LogTile(source, bands, piece, MARGIN, model, space);
        Plane counts = tile.counts();
        Plane[] estimates = screened(tile, counts, space);
        Plane[] axes = filteredAxes(estimates, bands.length, counts, space);
        Plane deficit = levelDeficit(axes, estimates, tile, counts, space);
        float[] intensities = space.scratch[0];
        for (int band = 0; band < bands.length; band++) {
            for (int y = MARGIN; y < MARGIN + piece.height(); y++) {
                float[] row = estimates[band].rows[y];
                space.math.mix(row, 1, row, deficitShares[band], deficit.rows[y]);
                space.math.exp(row, row);
                tile.copyIntensities(band, y, intensities);
                finish(intensities, row, band, piece.width());
                if (!tile.isComplete(band, y)) {
                    keepGaps(intensities, tile, band, y, piece.width(), space);
                }
                sink.accept(band, y - MARGIN, intensities, 0);
            }
        }
    }

    /** Gives the first {@code count} principal axes of the despeckled logarithms, with NaN where no band has a value. */
    public void leadingAxes(Raster source, Window piece, int count, Workspace space, Sink sink) {
        LogTile tile = new LogTile(source, bands, piece, OutlierScreen.REACH + AxisFilter.REACH, model, space);
        Plane counts = tile.counts();
        Plane[] axes = filteredAxes(screened(tile, counts, space), count, counts, space);
        for (int y = tile.margin; y < tile.margin + piece.height(); y++) {
            float[] oneOrNaN = space.scratch[0];
            space.math.divide(oneOrNaN, counts.rows[y], counts.rows[y]);
            for (int axis = 0; axis < count; axis++) {
                space.math.multiply(space.scratch[1], axes[axis].rows[y], oneOrNaN);
                sink.accept(axis, y - tile.margin, space.scratch[1], tile.margin);
            }
        }
    }

    private Plane[] screened(LogTile tile, Plane counts, Workspace space) {
        screen.fill(tile, counts, space);
        Plane[] screened = screen.backgrounds(tile.logs, space);
        screen.screen(tile, screened, space);
        space.release(tile.logs);
        return screened;
    }

    private Plane[] filteredAxes(Plane[] logs, int count, Plane counts, Workspace space) {
        Plane[] axes = new Plane[count];
        Arrays.setAll(axes, axis -> space.plane(logs[0].top, logs[0].bottom));
        Plane present = space.plane(logs[0].top, logs[0].bottom);
        float[][] row = new float[logs.length][];
        for (int y = present.top; y < present.bottom; y++) {
            Plane.rowsAt(logs, y, row);
            for (int axis = 0; axis < count; axis++) {
                Lanes.combine(axes[axis].rows[y], toAxes[axis], row, space.math.n);
            }
            space.math.ramp(present.rows[y], counts.rows[y], 1, 0, space.zeros, 1);
        }
        axisFilter.apply(axes, present, space);
        return axes;
    }

    /**
     * Replaces the screened logarithms with their estimates, in nepers, and returns what each pixel still lacks. A mean
     * of logarithms is a geometric mean, so that is the logarithm of the arithmetic over the geometric mean of what was
     * removed nearby. It holds for any number of looks, and is 0 where nothing was removed.
     */
    private Plane levelDeficit(Plane[] axes, Plane[] logs, LogTile tile, Plane counts, Workspace space) {
        Rows math = space.math;
        Plane ratios = space.plane(axes[0].top, axes[0].bottom);
        Plane logRatios = space.zeroPlane(ratios.top, ratios.bottom);
        float[][] row = new float[axes.length][];
        float[] removed = space.scratch[0];
        for (int y = ratios.top; y < ratios.bottom; y++) {
            Plane.rowsAt(axes, y, row);

            // Each missing value will add exp(0).
            math.mix(ratios.rows[y], 1, counts.rows[y], -logs.length, space.ones);
            for (int band = 0; band < logs.length; band++) {
                float[] estimate = logs[band].rows[y];
                math.mix(removed, (float) model.spreads()[band], estimate, 0, space.zeros);
                Lanes.combine(estimate, toBands[band], row, math.n);
                difference(removed, removed, estimate, targetContrasts[band], tile.masks[band].rows[y], math.n);
                math.mix(logRatios.rows[y], 1, logRatios.rows[y], 1, removed);
                math.exp(removed, removed);
                math.mix(ratios.rows[y], 1, ratios.rows[y], 1, removed);
            }
        }
        Plane deficit = space.boxes(ratios, LEVEL_BOXES);
        Plane logSums = space.boxes(logRatios, LEVEL_BOXES);
        Plane weights = space.boxes(counts, LEVEL_BOXES);
        for (int y = deficit.top; y < deficit.bottom; y++) {
            math.divide(deficit.rows[y], deficit.rows[y], weights.rows[y]);
            math.log(deficit.rows[y], 1, space.scratch[0]);
            math.divide(logSums.rows[y], logSums.rows[y], weights.rows[y]);
            math.mix(deficit.rows[y], 1, deficit.rows[y], -1, logSums.rows[y]);
        }
        return deficit;
    }

    private static void difference(float[] out, float[] a, float[] b, float largest, float[] mask, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.min(a[i] - b[i], largest) * mask[i];
        }
    }

    /** Replaces each intensity that is no target with its estimate, less the noise floor. */
    private void finish(float[] intensities, float[] estimates, int band, int width) {
        float level = (float) model.levels()[band];
        float targetRatio = keepTargets ? (float) model.speckle().targetRatios()[band] : Float.POSITIVE_INFINITY;
        float floor = (float) model.noiseFloor();
        for (int x = 0; x < width; x++) {
            float estimate = estimates[MARGIN + x] * level;
            if (!(intensities[x] + floor > targetRatio * estimate)) {
                // Where the noise floor is all there is, the result stays positive.
                intensities[x] = Math.max(estimate - floor, 0.05f * estimate);
            }
        }
    }

    /** No-data stays no-data. So does an area of zeros, which is often no-data that the file does not declare. */
    private static void keepGaps(float[] out, LogTile tile, int band, int y, int width, Workspace space) {
        float[][] mask = tile.masks[band].rows;
        float[] columns = space.scratch[1];
        space.math.add(columns, mask[y - 2], mask[y - 1], mask[y]);
        space.math.add(columns, columns, mask[y + 1], mask[y + 2]);
        float[] measured = space.scratch[2];
        tile.copyIntensities(band, y, measured);
        for (int x = 0; x < width; x++) {
            int at = MARGIN + x;
            if (mask[y][at] == 0) {
                float around = columns[at - 2] + columns[at - 1] + columns[at] + columns[at + 1] + columns[at + 2];
                if (Float.isNaN(measured[x]) || around < SURROUNDED) {
                    out[x] = measured[x];
                }
            }
        }
    }
}
