package org.snapnmf.mois.internal.despeckle.fit;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Trigamma;
import org.snapnmf.mois.internal.despeckle.filter.GroupModel;
import org.snapnmf.mois.internal.despeckle.filter.ScreenedSample;
import org.snapnmf.mois.internal.despeckle.filter.Speckle;
import org.snapnmf.mois.internal.despeckle.filter.Workspace;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;

/**
 * Fits the model of one group of bands. Screening outliers needs a model, and a good model needs screened values. So
 * the first model is measured on the values as they are, and each later one on what the last has screened.
 */
public final class GroupFit {

    private static final int HEAVY_ROUNDS = 4;

    /** Structure is rare and strong, so that its variance understates what is plausible at an edge. */
    private static final double STRUCTURE_GAIN = 2;

    private static final double[] UNCORRELATED = {};

    private final Raster sample;
    private final OptionalDouble givenLooks;
    private final NoiseFloor floor;
    private final Workspace space = new Workspace();
    private GroupModel model;
    private ScreenedSample screened;
    private TemporalAxes axes;

    private GroupFit(Raster sample, OptionalDouble givenLooks) {
        this.sample = sample;
        this.givenLooks = givenLooks;
        int bands = sample.bands().size();
        float[][] values = new float[bands][sample.bounds().size()];
        sample.read(sample.bounds(), IntStream.range(0, bands).toArray(), values);
        floor = NoiseFloor.of(values, sample.bounds());
        model = neutral(floor.intensity(), levels(values, floor.intensity()));
    }

    /** Fits on a {@link PatchSample}. Given looks replace the measured ones. */
    public static GroupModel of(Raster sample, OptionalDouble looks, Monitor monitor) {
        return new GroupFit(sample, looks).run(monitor);
    }

    /** For bands without data. */
    public static GroupModel neutral(int bands) {
        double[] levels = new double[bands];
        Arrays.fill(levels, 1);
        return neutral(0, levels);
    }

    private static GroupModel neutral(double floor, double[] levels) {
        TemporalAxes axes = TemporalAxes.neutral(levels.length);
        Speckle speckle = new Speckle(
                1,
                Trigamma.value(1),
                UNCORRELATED,
                UNCORRELATED,
                Tails.ofLooks(1).targetRatio(),
                false);
        return new GroupModel(floor, levels, axes.axes(), axes.sceneVariances(), axes.localVariances(), speckle);
    }

    /** A median of each band. One without data gets another's. */
    private static double[] levels(float[][] values, double floor) {
        double[] levels = new double[values.length];
        for (int band = 0; band < levels.length; band++) {
            float[] positive = new float[values[band].length];
            int count = 0;
            for (float value : values[band]) {
                if (value > 0) {
                    positive[count++] = value;
                }
            }
            float[] few = new float[Math.min(count, 101)];
            for (int i = 0; i < few.length; i++) {
                few[i] = positive[(int) ((long) i * count / few.length)];
            }
            Arrays.sort(few);
            levels[band] = count == 0 ? 0 : few[few.length / 2] + floor;
        }
        double highest = Arrays.stream(levels).max().orElseThrow();
        return Arrays.stream(levels).map(level -> level > 0 ? level : highest).toArray();
    }

    private GroupModel run(Monitor monitor) {
        monitor.step("Measuring the speckle", 0);
        screened = ScreenedSample.of(sample, model, space);
        Pixels pixels = Pixels.of(screened.masks(), true);
        Variogram raw = measure(screened.logs(), pixels);
        Tails measured = Tails.ofLogVariance(raw.variance());
        update(raw, raw.variance(), measured, false);
        boolean heavy = givenLooks.isEmpty() && Tails.areHeavy(screened, pixels, model);
        Tails tails = givenLooks.isPresent() ? Tails.ofLooks(givenLooks.getAsDouble()) : measured;
        double scale = givenLooks.isPresent() ? Trigamma.value(tails.looks()) / raw.variance() : 1;
        Arrays.fill(axes.means(), 0);
        update(raw, raw.variance() * scale, tails, heavy);
        pixels = Pixels.of(screened.masks(), false);
        int rounds = heavy ? HEAVY_ROUNDS : 1;
        for (int round = 1; round <= rounds; round++) {
            monitor.step("Measuring the speckle", round / (rounds + 1.0));
            screened = ScreenedSample.of(sample, model, space);
            Variogram clean = measure(screened.screened(), pixels);
            tails = heavy ? Tails.ofMixture(screened, pixels, clean.variance()) : tails;
            update(clean, clean.variance() * scale, tails, heavy);
        }
        return model;
    }

    private Variogram measure(float[][][] logs, Pixels pixels) {
        axes = TemporalAxes.of(logs, screened.medians(), pixels);
        return Variogram.of(logs, screened.masks(), axes, floor.variance()).orElseGet(() -> {
            if (givenLooks.isEmpty()) {
                throw new InputException("The speckle cannot be measured, since no neighbouring pixels differ. Give a"
                        + " larger scene or ROI (`roiMaskName`), or set `looks`.");
            }
            return new Variogram(1, UNCORRELATED, UNCORRELATED);
        });
    }

    private void update(Variogram variogram, double variance, Tails tails, boolean heavy) {
        double[] levels = new double[model.bands()];
        Arrays.setAll(levels, band -> model.levels()[band] * StrictMath.exp(axes.means()[band]));
        model = new GroupModel(
                model.noiseFloor(),
                levels,
                axes.axes(),
                widened(axes.sceneVariances(), variance, 1),
                widened(axes.localVariances(), variance, STRUCTURE_GAIN),
                new Speckle(
                        tails.looks(),
                        variance,
                        variogram.correlationX(),
                        variogram.correlationY(),
                        tails.targetRatio(),
                        heavy));
    }

    /** Variances of at least the speckle's, with their excess multiplied. */
    private static double[] widened(double[] variances, double speckle, double gain) {
        return Arrays.stream(variances)
                .map(variance -> speckle + gain * Math.max(0, variance - speckle))
                .toArray();
    }
}
