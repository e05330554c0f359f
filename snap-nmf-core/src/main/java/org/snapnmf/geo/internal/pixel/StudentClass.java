package org.snapnmf.geo.internal.pixel;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.snapnmf.geo.internal.table.Moments;
import org.snapnmf.run.Workers;

/**
 * A class's pixels as a multivariate Student distribution. Its heavy tails forgive the pixels of other covers in the
 * class's patches. With m = |W(z − mean)|², the density at z is proportional to det W · (1 + m / ν)^−6, where the
 * degrees of freedom ν are 12 less the number of axes: the whole power needs no logarithm.
 *
 * @param whitening W, as {@code [axis][axis]}: lower triangular, with a positive diagonal
 */
public record StudentClass(double[] mean, double[][] whitening) {

    static final int POWER = 6;

    private static final int ITERATIONS = 3;

    /** The share of the classes' common scatter in each one's own, which steadies that of a small class. */
    private static final double COMMON_SHARE = 0.1;

    /**
     * The share of the mean common variance that is added on every axis. Pixels at an edge or in a thin line keep more
     * speckle than those that the classes are learned from, and the weak axes would make too much of it.
     */
    private static final double EVEN_SHARE = 0.05;

    /** The variance that a class of equal pixels gets. The features have a variance near 1. */
    private static final double LEAST_VARIANCE = 1e-6;

    /** A pixel to learn from. */
    record Example(double[] features, double weight) {}

    /** Fits one distribution to each list, of which none is empty. */
    static List<StudentClass> fit(List<List<Example>> classes, Workers workers) {
        Moments[] moments = new Moments[classes.size()];
        workers.forEach(moments.length, c -> moments[c] = robustMoments(classes.get(c)));
        DMatrixRMaj common = Moments.pooled(List.of(moments));
        Moments.addToDiagonal(common, EVEN_SHARE / COMMON_SHARE * CommonOps_DDRM.trace(common) / common.numRows);
        return Arrays.stream(moments)
                .map(own -> of(
                        own.mean(), CommonOps_DDRM.add(1 - COMMON_SHARE, own.covariance(), COMMON_SHARE, common, null)))
                .toList();
    }

    /** The EM iteration for a Student distribution: far examples count less in each round. */
    private static Moments robustMoments(List<Example> examples) {
        int axes = examples.get(0).features.length;
        Moments moments = new Moments(axes);
        for (Example example : examples) {
            moments.add(example.features, example.weight);
        }
        for (int i = 1; i < ITERATIONS; i++) {
            StudentClass last = of(moments.mean(), moments.covariance());
            moments = new Moments(axes);
            for (Example example : examples) {
                moments.add(
                        example.features, example.weight / (last.freedom() + last.squaredDistance(example.features)));
            }
        }
        return moments;
    }

    private static StudentClass of(double[] mean, DMatrixRMaj scatter) {
        Moments.addToDiagonal(scatter, LEAST_VARIANCE + 1e-4 * CommonOps_DDRM.trace(scatter) / mean.length);
        if (!DecompositionFactory_DDRM.chol(true).decompose(scatter)) {
            throw new IllegalStateException("The scatter of a class is not positive definite.");
        }
        TriangularSolver_DDRM.invertLower(scatter.data, mean.length);
        return new StudentClass(mean, scatter.get2DData());
    }

    double freedom() {
        return 2 * POWER - mean.length;
    }

    double squaredDistance(double[] point) {
        double sum = 0;
        for (int a = 0; a < mean.length; a++) {
            double white = 0;
            for (int b = 0; b <= a; b++) {
                white += whitening[a][b] * (point[b] - mean[b]);
            }
            sum += white * white;
        }
        return sum;
    }

    /** s, such that the density is proportional to (s + s m / ν)^−6. */
    double width() {
        double determinant = 1;
        for (int a = 0; a < mean.length; a++) {
            determinant *= whitening[a][a];
        }
        return StrictMath.pow(determinant, -1.0 / POWER);
    }
}
