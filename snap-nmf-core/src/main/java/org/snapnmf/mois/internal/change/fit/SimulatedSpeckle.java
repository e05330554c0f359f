package org.snapnmf.mois.internal.change.fit;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.snapnmf.method.internal.Tile;
import org.snapnmf.mois.internal.change.scan.Patch;
import org.snapnmf.mois.internal.change.scan.Scanner;
import org.snapnmf.mois.internal.kernel.Lanes;
import org.snapnmf.raster.Window;

/** Patches in which nothing changes, with speckle that is as correlated between neighbours as the scene's. */
final class SimulatedSpeckle {

    /** Of the fourth root, as at 4.4 looks. The test is the same at any strength. */
    private static final double DEVIATION = 0.12;

    private static final int REACH = 2;
    private static final int CHOICES = 50;
    private static final double[] WIDE = {1, 1, 1, 1, 1};
    private static final double[] NARROW = {1, 2, 1};

    /** What white noise is filtered with, each way. Its squares add up to 1. */
    private final double[] filter;

    /** Matches the ratio between the scales of the wide and the narrow window, which rises with the correlation. */
    SimulatedSpeckle(double wideOverNarrow) {
        int choice = 0;
        while (choice < CHOICES
                && variance(WIDE, gaussian(choice)) / variance(NARROW, gaussian(choice)) < wideOverNarrow) {
            choice++;
        }
        filter = gaussian(choice);
    }

    private static double[] gaussian(int choice) {
        double near = 0.8 * choice / CHOICES;
        double far = near * near * near * near;
        double length = Math.sqrt(1 + 2 * near * near + 2 * far * far);
        return Arrays.stream(new double[] {far, near, 1, near, far})
                .map(weight -> weight / length)
                .toArray();
    }

    /** Along one axis, the variance of a window's sum over the sum of its weights. */
    private static double variance(double[] window, double[] filter) {
        double[] both = new double[window.length + filter.length];
        for (int i = 0; i < window.length; i++) {
            for (int j = 0; j < filter.length; j++) {
                both[i + j] += window[i] * filter[j];
            }
        }
        return Arrays.stream(both).map(weight -> weight * weight).sum()
                / Arrays.stream(window).sum();
    }

    Patch patch(int bands, int side, long seed) {
        // Java's own nextGaussian gives other numbers from one version to the next.
        ContinuousSampler gaussian = ZigguratSampler.NormalizedGaussian.of(new SplittableRandom(seed)::nextLong);
        int width = side + 2 * Scanner.MARGIN;
        float[][] values = new float[bands][];
        float[] white = new float[width * (width + 2 * REACH + 1)];
        for (int m = 0; m < bands; m++) {
            for (int i = 0; i < white.length; i++) {
                white[i] = (float) (DEVIATION * gaussian.sample());
            }
            values[m] = smooth(smooth(white, 1, width * (width + 2 * REACH)), width, width * width);
            toIntensity(values[m]);
        }
        return new Patch(
                new Tile(new Window(Scanner.MARGIN, Scanner.MARGIN, side, side), new Window(0, 0, width, width)),
                values);
    }

    private float[] smooth(float[] values, int step, int n) {
        float[] out = new float[n];
        float[] shifted = new float[n];
        for (int j = 0; j < filter.length; j++) {
            System.arraycopy(values, j * step, shifted, 0, n);
            Lanes.addScaled(out, out, (float) filter[j], shifted, n);
        }
        return out;
    }

    private static void toIntensity(float[] noise) {
        for (int i = 0; i < noise.length; i++) {
            float square = (1 + noise[i]) * (1 + noise[i]);
            noise[i] = square * square;
        }
    }
}
