package org.snapnmf.mois.internal.change.fit;

import org.snapnmf.mois.internal.change.scan.Significance;

/**
 * How rare each score is without change. The scores of simulated speckle give the shape. Real ground has heavier tails,
 * so that shape is stretched, as score = median · (simulated / its median)^power, until it matches the median and the
 * 98th percentile of the scene's scores below the threshold.
 */
final class Calibration {

    /** Below this share the simulation has too few pixels, and a Gaussian's tail continues it. */
    private static final double SIMULATED_SHARE = 0.005;

    /** Scores rarer than this are taken for change. */
    private static final double CHANGE_SHARE = 0.001;

    private static final double UPPER = 0.98;

    /** The threshold rises at most so much, or many weak changes would pass for the tail and hide the strong ones. */
    private static final double LARGEST_STRETCH = 1.5;

    private static final double LN_10 = StrictMath.log(10);

    private final Histogram simulated;
    private final int tracks;
    private final double simulatedMedian;
    private final double simulatedThreshold;
    private double median;
    private double power = 1;

    Calibration(Histogram simulated, Histogram scene, int tracks) {
        this.simulated = simulated;
        this.tracks = tracks;
        simulatedMedian = simulated.quantile(0.5);
        double threshold = simulated.quantile(1 - SIMULATED_SHARE);
        while (simulatedSignificance(threshold) < -StrictMath.log10(CHANGE_SHARE)) {
            threshold += 0.005;
        }
        simulatedThreshold = threshold;
        median = simulatedMedian;
        for (int step = 0; step < 12 && scene.countBelow(threshold()) > 0; step++) {
            match(scene, scene.countBelow(threshold()) / (1 - CHANGE_SHARE));
        }
    }

    private void match(Histogram scene, double unchanged) {
        median = Math.max(
                simulatedMedian / LARGEST_STRETCH,
                Math.min(simulatedMedian * LARGEST_STRETCH, scene.valueAt(0.5 * unchanged)));
        double wanted = powerThrough(simulated.quantile(UPPER), scene.valueAt(UPPER * unchanged));
        power = Math.max(1, Math.min(wanted, powerThrough(simulatedThreshold, LARGEST_STRETCH * simulatedThreshold)));
    }

    private double powerThrough(double simulatedScore, double score) {
        return StrictMath.log(score / median) / StrictMath.log(simulatedScore / simulatedMedian);
    }

    /** The score from which a pixel of the scene is taken for change. */
    double threshold() {
        return median * StrictMath.pow(simulatedThreshold / simulatedMedian, power);
    }

    /** That threshold over the one that speckle alone would need. */
    double stretch() {
        return threshold() / simulatedThreshold;
    }

    Significance significance() {
        double[] table = new double[Significance.ENTRIES];
        for (int i = 1; i < table.length; i++) {
            double score = simulatedMedian * StrictMath.pow(i * Significance.STEP / median, 1 / power);
            table[i] = Math.min(Significance.HIGHEST, simulatedSignificance(score));
        }
        return new Significance(table);
    }

    private double simulatedSignificance(double score) {
        double joint = simulated.quantile(1 - SIMULATED_SHARE);
        if (score <= joint) {
            return 0 - StrictMath.log10(1 - simulated.countBelow(score) / simulated.total());
        }
        // Each further track is a degree of freedom of a χ distribution.
        double fall = (score * score - joint * joint) / 2
                - Math.min(tracks - 1, 0.8 * joint * joint) * StrictMath.log(score / joint);
        return fall / LN_10 - StrictMath.log10(SIMULATED_SHARE);
    }
}
