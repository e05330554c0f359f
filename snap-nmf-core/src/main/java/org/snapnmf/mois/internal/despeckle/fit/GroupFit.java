package org.snapnmf.mois.internal.despeckle.fit;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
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

    /** Screening heavy tails draws all values towards their predictions, so the weak axes show too little speckle. */
    private static final double HEAVY_UNDERSTATEMENT = 1.5;

    /** A pixel at an edge may differ from its background as covers do, however rare edges are. */
    private static final double EDGE_SHARE = 0.05;

    /** A filled value is smoothed later, so its prediction should take little heed of the speckle. */
    private static final double FILL_SPECKLE = 0.1;

    /** The background has its full weight once it holds this share of the scene's structure. */
    private static final double COHERENT = 0.4;

    private static final double[] UNCORRELATED = {};

    private final Raster sample;
    private final OptionalDouble givenLooks;
    private final NoiseFloor floor;
    private final Workspace space = new Workspace();

    /** The model under which the sample was last screened, and what was then measured. */
    private GroupModel last;

    private ScreenedSample screened;
    private TemporalAxes axes;
    private Variogram variogram;

    private GroupFit(Raster sample, OptionalDouble givenLooks) {
        this.sample = sample;
        this.givenLooks = givenLooks;
        int bands = sample.bands().size();
        float[][] values = new float[bands][sample.bounds().size()];
        sample.read(sample.bounds(), IntStream.range(0, bands).toArray(), values);
        floor = NoiseFloor.of(values, sample.bounds());
        last = neutral(floor.intensity(), levels(values, floor.intensity()), filled(bands, 1));
    }

    /** Fits on a {@link PatchSample}. Given looks replace the measured ones. */
    public static GroupModel of(Raster sample, OptionalDouble looks, Monitor monitor) {
        return new GroupFit(sample, looks).run(monitor);
    }

    /** For bands without data. */
    public static GroupModel neutral(int bands) {
        return neutral(0, filled(bands, 1), filled(bands, 1));
    }

    private static GroupModel neutral(double floor, double[] levels, double[] spreads) {
        TemporalAxes axes = TemporalAxes.neutral(levels.length);
        Speckle speckle = new Speckle(1, 1, UNCORRELATED, UNCORRELATED, filled(levels.length, 100), false);
        return new GroupModel(
                floor, levels, spreads, axes.axes(), axes.sceneVariances(), axes.localVariances(), 1, speckle);
    }

    private static double[] filled(int count, double value) {
        return DoubleStream.generate(() -> value).limit(count).toArray();
    }

    /** A median of each band. One without data gets another's. */
    private static double[] levels(float[][] values, double floor) {
        double[] levels = new double[values.length];
        float[] positive = new float[values[0].length];
        for (int band = 0; band < levels.length; band++) {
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
        PredictionErrors errors = measureRaw(last);
        boolean heavy = givenLooks.isEmpty() && errors.haveHeavyTails();
        double[] spreads = errors.spreads();
        if (!heavy && Arrays.stream(spreads).anyMatch(spread -> spread != 1)) {
            measureRaw(neutral(last.noiseFloor(), last.levels(), spreads));
        }
        double scale = givenLooks.isPresent() ? Trigamma.value(givenLooks.getAsDouble()) / variogram.variance() : 1;
        double variance = variogram.variance() * scale;
        Tails tails = Tails.ofGamma(givenLooks.orElse(Tails.looks(variance)), last.spreads());
        GroupModel model = model(variance, tails, heavy);
        Pixels pixels = Pixels.of(screened.masks(), false);
        int rounds = heavy ? HEAVY_ROUNDS : 1;
        for (int round = 1; round <= rounds; round++) {
            monitor.step("Measuring the speckle", round / (rounds + 1.0));
            screen(model);
            measure(screened.screened(), pixels);
            variance = variogram.variance() * (heavy ? HEAVY_UNDERSTATEMENT : scale);
            model = model(variance, heavy ? Tails.ofMixture(screened, pixels, variance) : tails, heavy);
        }
        return model;
    }

    private PredictionErrors measureRaw(GroupModel neutral) {
        screen(neutral);
        Pixels pixels = Pixels.of(screened.masks(), true);
        measure(screened.logs(), pixels);
        double variance = variogram.variance();
        Tails tails = Tails.ofGamma(Tails.looks(variance), last.spreads());
        return new PredictionErrors(screened, pixels, model(variance, tails, false));
    }

    private void screen(GroupModel model) {
        last = model;
        screened = ScreenedSample.of(sample, model, space);
    }

    private void measure(float[][][] logs, Pixels pixels) {
        axes = TemporalAxes.of(logs, screened.backgrounds(), pixels);
        variogram = Variogram.of(logs, screened.masks(), axes, floor.variance()).orElseGet(() -> {
            if (givenLooks.isEmpty()) {
                throw new InputException("The speckle cannot be measured, since no neighbouring pixels differ. Give a"
                        + " larger scene or ROI (`roiMaskName`), or set `looks`.");
            }
            return new Variogram(1, UNCORRELATED, UNCORRELATED);
        });
    }

    /** The model of what was last measured, for speckle of the given variance. */
    private GroupModel model(double variance, Tails tails, boolean heavy) {
        int bands = last.bands();
        double[] levels = new double[bands];
        Arrays.setAll(levels, band -> last.levels()[band] * StrictMath.exp(axes.means()[band] * last.spreads()[band]));
        double[] scene = new double[bands];
        double[] local = new double[bands];
        double allStructure = variance;
        double localStructure = 0;
        for (int axis = 0; axis < bands; axis++) {
            double inScene = Math.max(0, axes.sceneVariances()[axis] - variance);
            double nearby = Math.max(0, axes.localVariances()[axis] - variance);
            scene[axis] = inScene + FILL_SPECKLE * variance;
            local[axis] = Math.max(nearby, EDGE_SHARE * inScene) + variance;
            allStructure += inScene;
            localStructure += nearby;
        }
        double coherent = Math.max(0, Math.min(1, (1 - localStructure / allStructure) / COHERENT));
        double weight = last.speckle().heavyTails() ? last.backgroundWeight() : coherent * coherent;
        Speckle speckle = new Speckle(
                tails.looks(),
                variance,
                variogram.correlationX(),
                variogram.correlationY(),
                tails.targetRatios(),
                heavy);
        return new GroupModel(
                last.noiseFloor(), levels, last.spreads(), axes.axes(), scene, local, heavy ? weight : 1, speckle);
    }
}
