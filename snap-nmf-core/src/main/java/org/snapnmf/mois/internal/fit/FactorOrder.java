package org.snapnmf.mois.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.mois.internal.kernel.Lanes;
import org.snapnmf.mois.internal.kernel.PixelBlock;
import org.snapnmf.mois.internal.kernel.PixelSolver;
import org.snapnmf.mois.internal.kernel.Signatures;

/** Puts factors in the order of their total contribution to a sample. */
public final class FactorOrder {

    private FactorOrder() {}

    /** The fit's signatures, each of mean 1, the largest contribution to {@code values[m][pixel]} first. */
    public static double[][] sortedSignatures(FitResult fit, float[][] values, MoisSettings settings) {
        double[][] h =
                Arrays.stream(fit.signatures()).map(FactorOrder::withMeanOne).toArray(double[][]::new);
        PixelSolver solver =
                new PixelSolver(new Signatures(h), settings.divergence(), settings.shapeEstimator(), fit.mixture());
        double[] sums = new double[h.length];
        float ceiling = Float.NaN;
        for (int from = 0; from < values[0].length; from += Lanes.SIZE) {
            PixelBlock block = solver.solve(values, from, Math.min(Lanes.SIZE, values[0].length - from));
            ceiling = ceiling > 0 ? ceiling : ceiling(block);
            for (int r = 0; r < h.length; r++) {
                sums[r] += sum(block.w[r], block.level, ceiling, block.size());
            }
        }
        return IntStream.range(0, h.length)
                .boxed()
                .sorted(Comparator.comparingDouble(r -> -sums[r]))
                .map(r -> h[r])
                .toArray(double[][]::new);
    }

    private static double[] withMeanOne(double[] signature) {
        double mean = Arrays.stream(signature).sum() / signature.length;
        return Arrays.stream(signature).map(value -> value / mean).toArray();
    }

    /** Ten times the level that one pixel in a hundred exceeds. No pixel counts for more, so no ship sets the order. */
    private static float ceiling(PixelBlock block) {
        float[] levels = new float[block.size()];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = block.level[i] > 0 ? block.level[i] : 0;
        }
        Arrays.sort(levels);
        return 10 * levels[(levels.length - 1) * 99 / 100];
    }

    private static double sum(float[] w, float[] levels, float ceiling, int n) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += levels[i] > 0 ? w[i] * Math.min(levels[i], ceiling) : 0;
        }
        return sum;
    }
}
