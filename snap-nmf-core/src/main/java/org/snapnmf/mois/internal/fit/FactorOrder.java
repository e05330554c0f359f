package org.snapnmf.mois.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.mois.internal.kernel.PixelBlock;
import org.snapnmf.mois.internal.kernel.PixelSolver;
import org.snapnmf.mois.internal.kernel.Signatures;
import org.snapnmf.mois.internal.sample.SampleBlocks;
import org.snapnmf.run.Workers;
import org.snapnmf.run.internal.ScratchPool;

/** Puts factors in the order of their total contribution to a sample. */
public final class FactorOrder {

    private FactorOrder() {}

    /** The fit's signatures, each of mean 1, the largest contribution to {@code values[m][pixel]} first. */
    public static double[][] sortedSignatures(FitResult fit, float[][] values, MoisSettings settings, Workers workers) {
        double[][] h =
                Arrays.stream(fit.signatures()).map(FactorOrder::withMeanOne).toArray(double[][]::new);
        Signatures signatures = new Signatures(h);
        ScratchPool<PixelSolver> solvers = new ScratchPool<>(
                () -> new PixelSolver(signatures, settings.divergence(), settings.shapeEstimator(), fit.mixture()));
        SampleBlocks cut = new SampleBlocks(values[0].length, workers);
        float ceiling = ceiling(values, cut, signatures, settings.divergence());
        double[] sums = cut.sum(
                () -> new double[h.length],
                (sum, b) -> solvers.lend(solver -> add(sum, solver.solve(values, cut.offset(b), cut.size(b)), ceiling)),
                SampleBlocks::addTo);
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
    private static float ceiling(float[][] values, SampleBlocks cut, Signatures h, Divergence divergence) {
        PixelBlock block = new PixelBlock(h.bands(), h.rank());
        float ceiling = 0;
        for (int b = 0; b < cut.count() && ceiling == 0; b++) {
            block.load(values, cut.offset(b), cut.size(b), h, divergence);
            float[] levels = new float[block.size()];
            for (int i = 0; i < levels.length; i++) {
                levels[i] = block.level[i] > 0 ? block.level[i] : 0;
            }
            Arrays.sort(levels);
            ceiling = 10 * levels[(levels.length - 1) * 99 / 100];
        }
        return ceiling;
    }

    private static void add(double[] sums, PixelBlock block, float ceiling) {
        for (int r = 0; r < sums.length; r++) {
            double sum = 0;
            for (int i = 0; i < block.size(); i++) {
                sum += block.level[i] > 0 ? block.w[r][i] * Math.min(block.level[i], ceiling) : 0;
            }
            sums[r] += sum;
        }
    }
}
