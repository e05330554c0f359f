package org.snapnmf.mois.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.Mixture;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.mois.internal.kernel.GammaMixtures;
import org.snapnmf.mois.internal.kernel.Lanes;
import org.snapnmf.mois.internal.kernel.PixelBlock;
import org.snapnmf.mois.internal.kernel.PixelSolver;
import org.snapnmf.mois.internal.kernel.Signatures;
import org.snapnmf.mois.internal.sample.SampleBlocks;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/**
 * The published EM, equations (7) to (12), in double precision and with exact logarithms, so that its likelihood never
 * falls. It departs from the paper in two ways: q is recomputed between (11) and (12), and shapes are capped.
 */
public final class PaperFit {

    /** A multiplicative update barely leaves zero, so the start keeps this share of a pixel in every factor. */
    private static final double SMALLEST_START = 0.01;

    private final float[][] x;
    private final double[][] w;
    private final double[][] h;
    private final SampleBlocks cut;
    private Mixture mixture;

    /** Starts from W as [pixel][r] and H as [r][m], both of which it changes. A pixel whose W is NaN does not count. */
    PaperFit(float[][] x, double[][] w, double[][] h, Mixture mixture, Workers workers) {
        this.x = x;
        this.w = w;
        this.h = h;
        this.mixture = mixture;
        this.cut = new SampleBlocks(w.length, workers);
    }

    public static FitResult run(float[][] values, MoisSettings settings, Workers workers, Monitor monitor) {
        double[][] h =
                new NewtonFit(values, settings, workers, monitor).pilot(null).signatures();
        PaperFit em = new PaperFit(values, startingFactors(values, h), h, GammaMixtures.ofSingleGamma(1, 1), workers);
        double shape = em.expect().maximise().looks();
        em.mixture = GammaMixtures.spreadAround(2 * shape, settings.mixtureComponents(), 1);
        List<Double> losses = new ArrayList<>();
        boolean converged = false;
        while (!converged && losses.size() < settings.maxIterations()) {
            monitor.step("Fitting", (double) losses.size() / settings.maxIterations());
            losses.add(em.iterate());
            converged = FitResult.hasSettled(losses, settings.tolerance() * FitResult.LIKELIHOOD_SCALE);
        }
        return new FitResult(h, em.mixture, losses, converged);
    }

    private static double[][] startingFactors(float[][] values, double[][] h) {
        double[][] w = new double[values[0].length][h.length];
        PixelSolver solver = PixelSolver.plain(new Signatures(h));
        for (int from = 0; from < w.length; from += Lanes.SIZE) {
            PixelBlock block = solver.solve(values, from, Math.min(Lanes.SIZE, w.length - from));
            for (int i = 0; i < block.size(); i++) {
                for (int r = 0; r < h.length; r++) {
                    w[from + i][r] = block.level[i] * Math.max(SMALLEST_START, block.w[r][i]);
                }
            }
        }
        return w;
    }

    Mixture mixture() {
        return mixture;
    }

    /** One iteration. Returns the negative log-likelihood per value before it. */
    double iterate() {
        MixtureSums expected = expect();
        double[] shapes = expected.nextShapes();
        int bands = x.length;
        int entries = h.length * bands;
        double[] sums = cut.sum(
                () -> new double[2 * entries], (partial, block) -> update(block, shapes, partial), SampleBlocks::addTo);
        for (int j = 0; j < entries; j++) {
            if (sums[entries + j] > 0) {
                h[j / bands][j % bands] *= Math.sqrt(sums[j] / sums[entries + j]);
            }
        }
        mixture = expected.maximise();
        return expected.loss();
    }

    private MixtureSums expect() {
        SampleBlocks.Visit<MixtureSums> visit = (sums, block) -> {
            for (int n = cut.offset(block); n < cut.offset(block) + cut.size(block); n++) {
                for (int m = 0; m < x.length; m++) {
                    if (counts(n, m)) {
                        sums.add(deviance(n, m), 1);
                    }
                }
            }
        };
        return cut.sum(() -> new MixtureSums(mixture), visit, MixtureSums::add);
    }

    /** Equation (11) for a block's pixels, and their terms of the numerators and then the denominators of (12). */
    private void update(int block, double[] shapes, double[] sums) {
        MixtureSums shares = new MixtureSums(mixture);
        int bands = x.length;
        double[] eta = new double[bands];
        double[] q = new double[bands];
        for (int n = cut.offset(block); n < cut.offset(block) + cut.size(block); n++) {
            for (int m = 0; m < bands; m++) {
                eta[m] = counts(n, m) ? shares.weight(deviance(n, m), shapes) : 0;
                q[m] = reconstruct(n, m);
            }
            updateFactors(n, eta, q);
            for (int m = 0; m < bands; m++) {
                double next = reconstruct(n, m);
                for (int r = 0; r < h.length && eta[m] > 0; r++) {
                    double term = eta[m] * w[n][r] / next;
                    sums[r * bands + m] += term * x[m][n] / next;
                    sums[(h.length + r) * bands + m] += term;
                }
            }
        }
    }

    private void updateFactors(int n, double[] eta, double[] q) {
        for (int r = 0; r < h.length; r++) {
            double numerator = 0;
            double denominator = 0;
            for (int m = 0; m < x.length; m++) {
                if (eta[m] > 0) {
                    double term = eta[m] * h[r][m] / q[m];
                    numerator += term * x[m][n] / q[m];
                    denominator += term;
                }
            }
            w[n][r] *= denominator > 0 ? Math.sqrt(numerator / denominator) : 1;
        }
    }

    private boolean counts(int n, int m) {
        return PixelBlock.accepts(Divergence.IS, x[m][n]) && w[n][0] >= 0;
    }

    private double reconstruct(int n, int m) {
        double q = 0;
        for (int r = 0; r < h.length; r++) {
            q += w[n][r] * h[r][m];
        }
        return q;
    }

    private double deviance(int n, int m) {
        double e = x[m][n] / reconstruct(n, m);
        return e - Math.log(e) - 1;
    }
}
