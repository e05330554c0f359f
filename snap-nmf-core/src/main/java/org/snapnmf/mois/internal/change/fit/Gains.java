package org.snapnmf.mois.internal.change.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The scene-wide gain of each date: the course that most of the scene follows. It is the mode of the cells' profiles,
 * found by mean shift, since a large flood would move a mean or a median.
 */
final class Gains {

    private static final int CANDIDATES = 32;
    private static final int JUDGES = 400;
    private static final int STEPS = 8;
    private static final double FAR_DENSER = 2;

    /** A start, with the squared distances within which a fifth and a half of the profiles lie. */
    private record Candidate(double[] centre, double toFifth, double toHalf) {}

    private Gains() {}

    /** The mode of {@link Profiles}, which must not be empty. */
    static double[] mode(List<float[]> profiles) {
        int bands = profiles.get(0).length;
        List<float[]> judges = spread(profiles, JUDGES);
        double[] mean = new double[bands];
        for (int step = 0; step < STEPS; step++) {
            shift(judges, mean, new double[judges.size()]);
        }
        List<Candidate> candidates = spread(profiles, CANDIDATES).stream()
                .map(profile -> candidate(profile, mean, judges))
                .toList();
        Candidate central = Collections.min(candidates, Comparator.comparingDouble(Candidate::toHalf));
        Candidate densest = Collections.min(candidates, Comparator.comparingDouble(Candidate::toFifth));
        // Where no course has a majority, the central one lies between them all.
        double[] best = (central.toFifth > FAR_DENSER * densest.toFifth ? densest : central).centre;
        for (int step = 0; step < STEPS; step++) {
            climb(step < STEPS - 3 ? judges : profiles, best);
        }
        return best;
    }

    /** The mean fills the profile's gaps. */
    private static Candidate candidate(float[] profile, double[] mean, List<float[]> judges) {
        double[] centre = new double[mean.length];
        Profiles.deviation(profile, mean, centre);
        Arrays.setAll(centre, m -> centre[m] + mean[m]);
        double[] distances = distances(judges, centre);
        return new Candidate(centre, Profiles.quantile(distances, 0.2), Profiles.quantile(distances, 0.5));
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
        double low = Profiles.varianceQuantile(-1.036, freedom);
        double variance = Profiles.quantile(distances, 0.15) / low + Double.MIN_NORMAL;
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
