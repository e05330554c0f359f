package org.snapnmf.mois.internal.output;

import java.util.Arrays;
import org.snapnmf.mois.MoisModel;
import org.snapnmf.mois.NoiseHistogram;
import org.snapnmf.mois.internal.kernel.Lanes;
import org.snapnmf.mois.internal.kernel.PixelBlock;
import org.snapnmf.mois.internal.kernel.PixelSolver;
import org.snapnmf.mois.internal.kernel.Signatures;
import org.snapnmf.mois.internal.sample.SampleBlocks;
import org.snapnmf.run.Workers;
import org.snapnmf.run.internal.ScratchPool;

/** The ratios x/q of a sample whose pixels are solved exactly as those of the scene are. */
public final class Residuals {

    private static final int BINS = 80;

    private final double binWidth;
    private final double[] counts = new double[BINS + 1];
    private double divergence;

    private Residuals(double binWidth) {
        this.binWidth = binWidth;
    }

    /** Solves {@code values[m][pixel]}, which holds the model's used bands. */
    public static Residuals of(float[][] values, MoisModel model, Workers workers) {
        // From 0 to four standard deviations above the mean, rounded up to a whole number.
        double binWidth =
                Math.min(8, Math.ceil(1 + 4 / Math.sqrt(model.mixture().looks()))) / BINS;
        Signatures h = Signatures.of(model);
        ScratchPool<PixelSolver> solvers = new ScratchPool<>(() -> new PixelSolver(h, model));
        SampleBlocks cut = new SampleBlocks(values[0].length, workers);
        return cut.sum(
                () -> new Residuals(binWidth),
                (sum, b) -> solvers.lend(solver -> sum.add(solver.solve(values, cut.offset(b), cut.size(b)), h)),
                Residuals::add);
    }

    private void add(PixelBlock block, Signatures h) {
        float[] q = new float[Lanes.SIZE];
        for (int m = 0; m < h.bands(); m++) {
            block.reconstruct(h, m, q);
            add(block.x[m], block.valid[m], q, block.size());
        }
    }

    private void add(float[] x, float[] valid, float[] q, int n) {
        for (int i = 0; i < n; i++) {
            double e = (double) x[i] * valid[i] / q[i];
            if (e > 0) {
                counts[Math.min(BINS, (int) (e / binWidth))]++;
                divergence += e - Math.log(e) - 1;
            }
        }
    }

    private void add(Residuals other) {
        SampleBlocks.addTo(counts, other.counts);
        divergence += other.divergence;
    }

    private double total() {
        return Math.max(1, Arrays.stream(counts).sum());
    }

    public double meanIsDivergence() {
        return divergence / total();
    }

    public NoiseHistogram histogram() {
        double area = total() * binWidth;
        return new NoiseHistogram(
                binWidth,
                Arrays.stream(counts, 0, BINS).mapToObj(count -> count / area).toList());
    }
}
