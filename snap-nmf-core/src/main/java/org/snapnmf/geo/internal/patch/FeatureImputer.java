package org.snapnmf.geo.internal.patch;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.snapnmf.geo.internal.table.Blocks;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.run.Workers;

/**
 * Estimates the features of a band that a patch lacks from its other features. A fixed value in their place would make
 * the band's footprint a class.
 */
public final class FeatureImputer {

    private static final int AXES = 16;
    private static final int ITERATIONS = 30;

    /** Axes with less than this share of the first one's variance count mostly as noise. */
    private static final double NOISE = 0.01;

    /** With fewer complete patches than this, the axes are learned with each gap at its feature's mean. */
    private static final int LEAST_COMPLETE = 100;

    private FeatureImputer() {}

    /** Fills every NaN of {@code columns[feature][patch]}, and returns the number of patches that had one. */
    public static int fill(float[][] columns, int[] sample, Workers workers) {
        int count = columns[0].length;
        boolean[] lacking = new boolean[count];
        Blocks.forEach(count, workers, (from, to) -> {
            for (float[] column : columns) {
                for (int i = from; i < to; i++) {
                    lacking[i] |= Float.isNaN(column[i]);
                }
            }
        });
        int[] patches = IntStream.range(0, count).filter(i -> lacking[i]).toArray();
        if (patches.length > 0) {
            int[] complete = Arrays.stream(sample).filter(i -> !lacking[i]).toArray();
            float[][] known = Columns.select(columns, complete.length >= LEAST_COMPLETE ? complete : sample);
            for (float[] column : known) {
                double mean = Columns.stream(column)
                        .filter(Double::isFinite)
                        .average()
                        .orElse(0);
                for (int i = 0; i < column.length; i++) {
                    column[i] = Float.isNaN(column[i]) ? (float) mean : column[i];
                }
            }
            PrincipalAxes axes = PrincipalAxes.of(known, AXES, workers);
            Blocks.forEach(
                    patches.length, workers, (from, to) -> fill(columns, Arrays.copyOfRange(patches, from, to), axes));
        }
        return patches.length;
    }

    /** Puts the damped projection on the axes into the gaps again and again. That tends to the conditional mean. */
    public static void fill(float[][] columns, int[] patches, PrincipalAxes axes) {
        float[][] given = Columns.select(columns, patches);
        float[][] estimate = new float[columns.length][patches.length];
        float[][] scores = new float[axes.variances().length][patches.length];
        for (int step = 0; step < ITERATIONS; step++) {
            for (int d = 0; d < given.length; d++) {
                for (int i = 0; i < patches.length; i++) {
                    estimate[d][i] = Float.isNaN(given[d][i]) ? estimate[d][i] : given[d][i] - (float) axes.means()[d];
                }
            }
            project(estimate, scores, axes);
        }
        for (int d = 0; d < given.length; d++) {
            for (int i = 0; i < patches.length; i++) {
                if (Float.isNaN(given[d][i])) {
                    columns[d][patches[i]] = estimate[d][i] + (float) axes.means()[d];
                }
            }
        }
    }

    private static void project(float[][] centred, float[][] scores, PrincipalAxes axes) {
        int count = centred[0].length;
        double[] variances = axes.variances();
        for (int a = 0; a < scores.length; a++) {
            double damping = variances[a] > 0 ? variances[a] / (variances[a] + NOISE * variances[0]) : 0;
            Arrays.fill(scores[a], 0);
            for (int d = 0; d < centred.length; d++) {
                Columns.addScaled(scores[a], (float) (damping * axes.directions()[a][d]), centred[d], 0, count);
            }
        }
        for (int d = 0; d < centred.length; d++) {
            Arrays.fill(centred[d], 0);
            for (int a = 0; a < scores.length; a++) {
                Columns.addScaled(centred[d], (float) axes.directions()[a][d], scores[a], 0, count);
            }
        }
    }
}
