package org.snapnmf.bench.experiments;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** How well a score tells changed pixels from unchanged ones. A score that is missing counts as 0. */
final class Detection {

    private final double[] changed;
    private final double[] unchanged;

    Detection(float[] scores, IntPredicate isChanged, IntPredicate isUnchanged) {
        changed = sorted(scores, isChanged);
        unchanged = sorted(scores, isUnchanged);
    }

    private static double[] sorted(float[] scores, IntPredicate chosen) {
        return IntStream.range(0, scores.length)
                .filter(chosen)
                .mapToDouble(pixel -> Float.isNaN(scores[pixel]) ? 0 : scores[pixel])
                .sorted()
                .toArray();
    }

    /** The scores are floats, so the next double is never among them. */
    private static int above(double[] sorted, double threshold) {
        return sorted.length + Arrays.binarySearch(sorted, Math.nextUp(threshold)) + 1;
    }

    /** The chance that a changed pixel scores above an unchanged one. A tie counts half. */
    double auc() {
        double pairs = Arrays.stream(unchanged)
                .map(score -> above(changed, score) + above(changed, Math.nextDown(Math.nextDown(score))))
                .sum();
        return pairs / 2 / changed.length / unchanged.length;
    }

    /** The share of the changed pixels above the threshold that this share of the others passes. */
    double foundAt(double falseAlarms) {
        return (double) above(changed, unchanged[(int) ((1 - falseAlarms) * unchanged.length)]) / changed.length;
    }

    /** Cohen's kappa of the map that flags all scores above the threshold. */
    double kappa(double threshold) {
        double all = changed.length + unchanged.length;
        int hits = above(changed, threshold);
        int falseAlarms = above(unchanged, threshold);
        double flagged = (hits + falseAlarms) / all;
        double chance = flagged * changed.length / all + (1 - flagged) * unchanged.length / all;
        return ((hits + unchanged.length - falseAlarms) / all - chance) / (1 - chance);
    }

    /** The kappa at the best threshold, which only the reference can tell. */
    double bestKappa() {
        return Arrays.stream(changed).map(this::kappa).max().orElseThrow();
    }
}
