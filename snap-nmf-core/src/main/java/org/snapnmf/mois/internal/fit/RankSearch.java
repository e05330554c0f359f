package org.snapnmf.mois.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.mois.RankCurve;
import org.snapnmf.mois.RankCurve.Score;
import org.snapnmf.mois.internal.kernel.Lanes;
import org.snapnmf.mois.internal.kernel.PixelBlock;
import org.snapnmf.mois.internal.sample.SampleBlocks;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/** Hides one value of each pixel, fits IS-NMF of each rank to the rest, and scores how the hidden ones are predicted. */
public final class RankSearch {

    /** A higher rank must lower the loss by this share, and by two standard errors, to be worth a factor. */
    private static final double SMALLEST_GAIN = 0.01;

    /** Ranks differ by far more than this, so the fits need not be finer. */
    private static final double TOLERANCE = 1e-4;

    private final float[][] values;
    private final float[][] shown;

    /** Takes {@code values[m][pixel]}, whose pixels are in random order. */
    public RankSearch(float[][] values) {
        this.values = values;
        this.shown = Arrays.stream(values).map(float[]::clone).toArray(float[][]::new);
        for (int i = 0; i < values[0].length; i++) {
            shown[hiddenBand(i)][i] = Float.NaN;
        }
    }

    private int hiddenBand(int pixel) {
        return pixel % values.length;
    }

    public RankCurve run(int maxRank, List<String> notices, Workers workers, Monitor monitor) {
        List<double[]> losses = new ArrayList<>();
        List<Score> scores = new ArrayList<>();
        int best = 0;
        for (int rank = 1; rank <= maxRank; rank++) {
            double[] loss = losses(rank, workers, monitor.part((rank - 1.0) / maxRank, (double) rank / maxRank));
            if (known(loss).length < 2) {
                throw new InputException("Too few pixels have two valid values to compare ranks. Give a larger scene.");
            }
            losses.add(loss);
            scores.add(score(rank, loss));
            best = scores.get(rank - 1).loss() < scores.get(best).loss() ? rank - 1 : best;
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
        ProfilePredictor predictor =
                new ProfilePredictor(shown, new NewtonFit(shown, settings, workers, monitor).run());
        double[] losses = new double[values[0].length];
        SampleBlocks cut = new SampleBlocks(losses.length, workers);
        workers.forEach(cut.count(), block -> {
            monitor.step("Fitting", 1);
            float[][] scratch = Lanes.rows(2);
            for (int i = cut.offset(block); i < cut.offset(block) + cut.size(block); i++) {
                float x = values[hiddenBand(i)][i];
                double e = PixelBlock.accepts(Divergence.IS, x)
                        ? x / predictor.predict(shown, i, hiddenBand(i), scratch)
                        : Double.NaN;
                losses[i] = Math.log(e - Math.log(e));
            }
        });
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
