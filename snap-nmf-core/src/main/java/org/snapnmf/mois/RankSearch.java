package org.snapnmf.mois;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.snapnmf.mois.RankCurve.Score;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/** Hides one value of each pixel, fits IS-NMF of each rank to the rest, and scores how the hidden ones are predicted. */
final class RankSearch {

    /** A higher rank must lower the loss by this share, and by two standard errors, to be worth a factor. */
    private static final double SMALLEST_GAIN = 0.01;

    /** Ranks differ by far more than this, so the fits need not be finer. */
    private static final double TOLERANCE = 1e-4;

    private final float[][] values;
    private final float[][] shown;

    /** Takes {@code values[m][pixel]}, whose pixels are in random order. */
    RankSearch(float[][] values) {
        this.values = values;
        this.shown = Arrays.stream(values).map(float[]::clone).toArray(float[][]::new);
        for (int i = 0; i < values[0].length; i++) {
            shown[hiddenBand(i)][i] = Float.NaN;
        }
    }

    private int hiddenBand(int pixel) {
        return pixel % values.length;
    }

    RankCurve run(int maxRank, List<String> notices, Workers workers, Monitor monitor) {
        List<double[]> losses = new ArrayList<>();
        for (int rank = 1; rank <= maxRank; rank++) {
            double[] loss = losses(rank, workers, monitor.part((rank - 1.0) / maxRank, (double) rank / maxRank));
            // All ranks are scored on the same pixels, so stop at a rank that too few of them can carry.
            if (known(loss).length < Math.max(2, losses.isEmpty() ? 0 : known(losses.get(0)).length / 2)) {
                break;
            }
            losses.add(loss);
        }
        if (losses.isEmpty()) {
            throw new InputException("Too few pixels have two valid values to compare ranks. Give a larger scene.");
        }
        double[] last = losses.get(losses.size() - 1).clone();
        List<Score> scores = new ArrayList<>();
        int best = 0;
        for (double[] loss : losses) {
            Arrays.setAll(loss, i -> Double.isNaN(last[i]) ? Double.NaN : loss[i]);
            scores.add(score(scores.size() + 1, loss));
            best = scores.get(scores.size() - 1).loss() < scores.get(best).loss() ? scores.size() - 1 : best;
        }
        int suggested = 0;
        while (isClearlyWorse(
                losses.get(suggested), losses.get(best), scores.get(best).loss())) {
            suggested++;
        }
        return new RankCurve(scores, suggested + 1, notices);
    }

    private static boolean isClearlyWorse(double[] loss, double[] best, double bestMean) {
        double[] excess = new double[loss.length];
        Arrays.setAll(excess, i -> loss[i] - best[i]);
        Score paired = score(0, excess);
        return paired.loss() > Math.max(SMALLEST_GAIN * bestMean, 2 * paired.standardError());
    }

    /** For each pixel, ln(1 + d) of its hidden value, or NaN. The logarithm keeps a few wild misses from ruling. */
    private double[] losses(int rank, Workers workers, Monitor monitor) {
        MoisSettings settings = MoisSettings.builder()
                .divergence(Divergence.IS)
                .rank(rank)
                .tolerance(TOLERANCE)
                .build();
        double[][] h = NewtonFit.run(shown, settings, workers, monitor).signatures();
        PixelSolver solver = PixelSolver.plain(new Signatures(h));
        double[] losses = new double[values[0].length];
        for (int from = 0; from < losses.length; from += Lanes.SIZE) {
            PixelBlock block = solver.solve(shown, from, Math.min(Lanes.SIZE, losses.length - from));
            for (int i = 0; i < block.size(); i++) {
                int m = hiddenBand(from + i);
                double q = 0;
                for (int r = 0; r < rank; r++) {
                    q += block.w[r][i] * h[r][m];
                }
                float x = values[m][from + i];
                double e = Divergence.IS.accepts(x) ? x / (q * block.level[i]) : Double.NaN;
                losses[from + i] = Math.log(e - Math.log(e));
            }
        }
        return losses;
    }

    private static double[] known(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).toArray();
    }

    private static Score score(int rank, double[] losses) {
        double[] known = known(losses);
        double mean = Arrays.stream(known).sum() / known.length;
        double squares = Arrays.stream(known).map(x -> (x - mean) * (x - mean)).sum();
        return new Score(rank, mean, Math.sqrt(squares / (known.length - 1) / known.length));
    }
}
