package org.snapnmf.bench.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.snapnmf.run.Workers;

/** A way to take the speckle out of a stack. */
record Despeckler(String name, UnaryOperator<Cube> filter) {

    static final String INPUT = "no filter";

    /** All that are compared. PCA and the factorisations get the same rank. */
    static List<Despeckler> all(int rank, long seed, Workers workers) {
        return List.of(
                new Despeckler(INPUT, stack -> stack),
                new Despeckler("temporal mean", Despeckler::temporalMean),
                new Despeckler("PCA", stack -> positive(new Pca(stack.values()).reconstruction(rank), stack)),
                new Despeckler("PCA of dB", stack -> positive(pcaOfDecibels(stack, rank), stack)),
                new Despeckler("Quegan (boxcar)", stack -> QueganFilter.apply(stack, SpatialFilter.BOXCAR)),
                new Despeckler("Quegan (Lee sigma)", stack -> QueganFilter.apply(stack, SpatialFilter.LEE_SIGMA)),
                factorisation(Nmf.IS, rank, seed, workers),
                factorisation(Nmf.DEFAULT, rank, seed, workers));
    }

    private static Despeckler factorisation(Nmf nmf, int rank, long seed, Workers workers) {
        return new Despeckler(
                nmf.name(),
                stack -> MoisFit.of(stack, nmf.settings(rank, seed), workers).reconstruction());
    }

    private static Cube temporalMean(Cube stack) {
        float[] mean = new float[stack.pixels()];
        for (float[] band : stack.values()) {
            for (int pixel = 0; pixel < mean.length; pixel++) {
                mean[pixel] += band[pixel] / stack.bands();
            }
        }
        float[][] bands = new float[stack.bands()][];
        Arrays.fill(bands, mean);
        return stack.with(bands);
    }

    private static float[][] pcaOfDecibels(Cube stack, int rank) {
        return stack.with(new Pca(stack.decibels().values()).reconstruction(rank))
                .map(decibels -> Math.pow(10, decibels / 10))
                .values();
    }

    /** Where PCA gives no positive intensity, the input stays. */
    private static Cube positive(float[][] values, Cube input) {
        for (int band = 0; band < values.length; band++) {
            for (int pixel = 0; pixel < input.pixels(); pixel++) {
                if (!(values[band][pixel] > 0)) {
                    values[band][pixel] = input.values()[band][pixel];
                }
            }
        }
        return input.with(values);
    }
}
