package org.snapnmf.mois.internal.change.fit;

import java.util.Arrays;
import java.util.List;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.mois.internal.fit.NewtonFit;
import org.snapnmf.mois.internal.fit.RankSearch;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/** The signatures of a track's seasons, at the rank that best predicts held-out values. */
final class Seasons {

    /** Each factor absorbs more of a true change, and more than this are seldom told apart through speckle. */
    static final int HIGHEST_RANK = 6;

    static final int SAMPLE_SIZE = 30_000;

    private static final int RANK_SAMPLE_SIZE = 10_000;
    private static final int FEWEST_PIXELS = 100;

    private Seasons() {}

    /**
     * H as [factor][band], or no row if one factor is enough. At least half of the dates are left to show change.
     *
     * @param values [band][pixel], with the pixels in random order
     */
    static double[][] signatures(float[][] values, Workers workers, Monitor monitor) {
        int highest = Math.min(HIGHEST_RANK, values.length / 2);
        if (highest < 2 || values[0].length < FEWEST_PIXELS) {
            return new double[0][];
        }
        float[][] few = Arrays.stream(values)
                .map(band -> Arrays.copyOf(band, Math.min(band.length, RANK_SAMPLE_SIZE)))
                .toArray(float[][]::new);
        int rank = new RankSearch(few)
                .run(highest, List.of(), workers, monitor.part(0, 0.8))
                .suggestedRank();
        if (rank == 1) {
            return new double[0][];
        }
        MoisSettings settings =
                MoisSettings.builder().divergence(Divergence.IS).rank(rank).build();
        double[][] h = new NewtonFit(values, settings, workers, monitor.part(0.8, 1))
                .run()
                .signatures();
        return Arrays.stream(h).map(Seasons::withMeanOne).toArray(double[][]::new);
    }

    static double[] withMeanOne(double[] signature) {
        double mean = Arrays.stream(signature).average().orElseThrow();
        return Arrays.stream(signature).map(value -> value / mean).toArray();
    }
}
