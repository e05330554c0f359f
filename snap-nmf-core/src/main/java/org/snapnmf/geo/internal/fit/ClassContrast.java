package org.snapnmf.geo.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.snapnmf.geo.internal.table.Moments;

/**
 * How much it is worth to keep two groups of patches apart: size^¾ · separation · sharpness³.
 *
 * <ul>
 *   <li>The size is that of Ward's rule, n₁n₂ / (n₁ + n₂). Its lower power gives small covers a chance.
 *   <li>The separation is the squared distance of the means, in units of the two groups' own scatter.
 *   <li>The sharpness is the step across their common border, as a share of the difference of their means. It is
 *       near 1 between two covers, and near 0 between two slices of a slow drift.
 * </ul>
 */
final class ClassContrast {

    /** The share of a group's outline that counts as sharp, so that a short common border says little. */
    private static final double ASSUMED_SHARP = 0.1;

    private static final double LEAST_SHARPNESS = 0.02;

    /** The share of the usual scatter that is added to each group's, which steadies that of a small group. */
    private static final double USUAL_SHARE = 0.1;

    private static final double SIZE_POWER = 0.75;
    private static final double SHARPNESS_POWER = 3;

    /**
     * Patches and their common sides.
     *
     * @param points {@code [patch][axis]}
     * @param weights how much each patch counts in a mean or a scatter
     * @param sides four patches in a line for each side. The middle two share it. Either may straddle an edge, so the
     *     step is taken between the outer two.
     */
    record Field(double[][] points, double[] weights, int[] sides) {}

    /** The contrast of two groups, and two of its terms. */
    record Contrast(double value, double separation, double sharpness) {

        static final Contrast NONE = new Contrast(0, 0, 0);
    }

    private final int axes;
    private final Moments[] moments;
    private final int[] sizes;
    private final int[] outlines;

    /** {@code [group][group]}: the sides in common. */
    private final int[][] borders;

    /** {@code [group][group][axis]}: the sum of the steps down from the first to the second, where it lies first. */
    private final double[][][] steps;

    /** Measures the groups from 0 to {@code count - 1}. Patches with a negative label belong to none. */
    ClassContrast(Field field, int[] labels, int count) {
        axes = field.points[0].length;
        moments = new Moments[count];
        Arrays.setAll(moments, group -> new Moments(axes));
        sizes = new int[count];
        outlines = new int[count];
        borders = new int[count][count];
        steps = new double[count][count][axes];
        for (int patch = 0; patch < labels.length; patch++) {
            if (labels[patch] >= 0) {
                sizes[labels[patch]]++;
                moments[labels[patch]].add(field.points[patch], field.weights[patch]);
            }
        }
        int[] sides = field.sides;
        for (int at = 0; at < sides.length; at += 4) {
            int a = labels[sides[at + 1]];
            int b = labels[sides[at + 2]];
            if (a != b) {
                addSide(a, b, field.points[sides[at]], field.points[sides[at + 3]]);
            }
        }
    }

    private void addSide(int a, int b, double[] before, double[] after) {
        if (a >= 0) {
            outlines[a]++;
        }
        if (b >= 0) {
            outlines[b]++;
        }
        if (a >= 0 && b >= 0) {
            borders[a][b]++;
            for (int d = 0; d < axes; d++) {
                steps[a][b][d] += before[d] - after[d];
            }
        }
    }

    int size(int group) {
        return sizes[group];
    }

    /** The scatter within the groups, raised a little on every axis. */
    DMatrixRMaj usualScatter() {
        DMatrixRMaj usual = Moments.pooled(List.of(moments));
        Moments.addToDiagonal(usual, 0.05 * CommonOps_DDRM.trace(usual) / axes + 1e-12);
        return usual;
    }

    /** None if a group is empty. */
    Contrast between(int a, int b, DMatrixRMaj usualScatter) {
        if (sizes[a] == 0 || sizes[b] == 0) {
            return Contrast.NONE;
        }
        double[] difference = moments[a].mean();
        double[] other = moments[b].mean();
        Arrays.setAll(difference, d -> difference[d] - other[d]);
        DMatrixRMaj scatter = CommonOps_DDRM.add(0.5, moments[a].covariance(), 0.5, moments[b].covariance(), null);
        CommonOps_DDRM.addEquals(scatter, USUAL_SHARE, usualScatter);
        DMatrixRMaj vector = new DMatrixRMaj(difference);
        DMatrixRMaj solved = new DMatrixRMaj(axes, 1);
        CommonOps_DDRM.solve(scatter, vector, solved);
        double size = (double) sizes[a] * sizes[b] / (sizes[a] + sizes[b]);
        double separation = CommonOps_DDRM.dot(vector, solved);
        double sharpness = sharpness(a, b, difference);
        return new Contrast(
                StrictMath.pow(size, SIZE_POWER) * separation * StrictMath.pow(sharpness, SHARPNESS_POWER),
                separation,
                sharpness);
    }

    private double sharpness(int a, int b, double[] difference) {
        double step = 0;
        double whole = Double.MIN_NORMAL;
        for (int d = 0; d < axes; d++) {
            step += (steps[a][b][d] - steps[b][a][d]) * difference[d];
            whole += difference[d] * difference[d];
        }
        double assumed = ASSUMED_SHARP * Math.min(outlines[a], outlines[b]) + 1;
        double share = (step / whole + assumed) / (borders[a][b] + borders[b][a] + assumed);
        return Math.max(LEAST_SHARPNESS, Math.min(1, share));
    }
}
