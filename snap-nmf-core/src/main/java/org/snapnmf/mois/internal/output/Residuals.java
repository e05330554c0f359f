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

/** The ratios x/q of a sample, plain and corrected, whose pixels are solved exactly as those of the scene are. */
public final class Residuals {

    private static final int BINS = 80;

    /** The corrected ratios are only drawn, so the first pixels of the sample are enough. */
    private static final int CORRECTED_VALUES = 60_000;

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

    /** The histogram of the {@link CorrectedRatios}, which should follow the model's mixture. */
    public NoiseHistogram correctedHistogram(float[][] values, MoisModel model, Workers workers) {
        Signatures h = Signatures.of(model);
        double[] upperEdges = new double[BINS];
        Arrays.setAll(upperEdges, bin -> signedDeviance((bin + 1) * binWidth));
        SampleBlocks cut = new SampleBlocks(Math.min(values[0].length, CORRECTED_VALUES / values.length), workers);
        SampleBlocks.Visit<Residuals> visit = (sum, b) -> {
            PixelSolver solver = new PixelSolver(h, model);
            CorrectedRatios ratios = new CorrectedRatios(h);
            PixelBlock block = solver.solve(values, cut.offset(b), cut.size(b));
            ratios.prepare(block, solver.weights());
            for (int m = 0; m < h.bands(); m++) {
                sum.count(ratios.signedDeviance(block, solver.weights(), m), block.size(), upperEdges);
            }
        };
        return cut.sum(() -> new Residuals(binWidth), visit, Residuals::add).histogram();
    }

    private static double signedDeviance(double e) {
        return Math.copySign(e - Math.log(e) - 1, e - 1);
    }

    private void count(float[] signedDeviances, int n, double[] upperEdges) {
        for (int i = 0; i < n; i++) {
            if (!Float.isNaN(signedDeviances[i])) {
                counts[Math.abs(Arrays.binarySearch(upperEdges, signedDeviances[i]) + 1)]++;
            }
        }
    }

    public NoiseHistogram histogram() {
        double area = total() * binWidth;
        return new NoiseHistogram(
                binWidth,
                Arrays.stream(counts, 0, BINS).mapToObj(count -> count / area).toList());
    }
}
