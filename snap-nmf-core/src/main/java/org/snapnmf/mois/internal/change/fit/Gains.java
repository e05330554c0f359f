package org.snapnmf.mois.internal.change.fit;

import java.util.Arrays;
import java.util.List;

/**
 * The scene-wide gain of each date: the course that most of the scene follows. It is the mode of the cells' profiles,
 * found by mean shift, since a large flood would move a mean or a median.
 */
final class Gains {

    private static final int CANDIDATES = 24;
    private static final int JUDGES = 400;
    private static final int STEPS = 8;

    private Gains() {}

    /** The mode of {@link Profiles}, which must not be empty. */
    static double[] mode(List<float[]> profiles) {
        int bands = profiles.get(0).length;
        List<float[]> judges = spread(profiles, JUDGES);
        double[] mean = new double[bands];
        for (int step = 0; step < STEPS; step++) {
            shift(judges, mean, new double[judges.size()]);
        }
        double[] best = mean;
        double closest = Double.POSITIVE_INFINITY;
        for (float[] profile : spread(profiles, CANDIDATES)) {
            double[] candidate = new double[bands];
            Profiles.deviation(profile, mean, candidate);
            Arrays.setAll(candidate, m -> candidate[m] + mean[m]);
            double distance = Profiles.quantile(distances(judges, candidate), 0.5);
            if (distance < closest) {
                closest = distance;
                best = candidate;
            }
        }
        for (int step = 0; step < STEPS; step++) {
            climb(step < STEPS - 3 ? judges : profiles, best);
        }
        return best;
    }

    /** A mode as gains of intensity, with mean 1. */
    static double[] intensities(double[] mode) {
        return Seasons.withMeanOne(
                Arrays.stream(mode).map(log -> StrictMath.exp(4 * log)).toArray());
    }

    private static List<float[]> spread(List<float[]> profiles, int wanted) {
        float[][] picked = new float[Math.min(wanted, profiles.size())][];
        Arrays.setAll(picked, i -> profiles.get((int) ((i + 0.5) * profiles.size() / picked.length)));
        return List.of(picked);
    }

    /** The kernel widens with the root of the dimension, so that most unchanged cells keep a like weight. */
    private static void climb(List<float[]> profiles, double[] centre) {
        double[] distances = distances(profiles, centre);
        int freedom = centre.length - 1;
        double spread = 2.0 / (9 * freedom);
        // The lower quartile of χ² over its degrees of freedom, after Wilson and Hilferty.
        double quartile = StrictMath.pow(1 - spread - 0.6745 * Math.sqrt(spread), 3);
        double variance = Profiles.quantile(distances, 0.25) / quartile + Double.MIN_NORMAL;
        Arrays.setAll(distances, i -> distances[i] / variance * Math.sqrt(freedom) / 3);
        shift(profiles, centre, distances);
    }

    /** Moves the centre to the mean of the profiles, each weighted by exp(-cost). */
    private static void shift(List<float[]> profiles, double[] centre, double[] costs) {
        double[] sums = new double[centre.length];
        double[] totals = new double[centre.length];
        double[] deviation = new double[centre.length];
        for (int i = 0; i < costs.length; i++) {
            float[] profile = profiles.get(i);
            double weight = StrictMath.exp(-Math.min(costs[i], 100));
            Profiles.deviation(profile, centre, deviation);
            for (int m = 0; m < centre.length; m++) {
                sums[m] += weight * deviation[m];
                totals[m] += Float.isNaN(profile[m]) ? 0 : weight;
            }
        }
        Arrays.setAll(centre, m -> totals[m] > 0 ? centre[m] + sums[m] / totals[m] : centre[m]);
    }

    /** Each profile's squared distance from the centre, for each degree of freedom. */
    private static double[] distances(List<float[]> profiles, double[] centre) {
        double[] distances = new double[profiles.size()];
        double[] deviation = new double[centre.length];
        for (int i = 0; i < distances.length; i++) {
            int count = Profiles.deviation(profiles.get(i), centre, deviation);
            for (double value : deviation) {
                distances[i] += value * value / (count - 1);
            }
        }
        return distances;
    }
}
