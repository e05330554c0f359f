package org.snapnmf.geo.internal.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.snapnmf.geo.internal.patch.PrincipalAxes;
import org.snapnmf.geo.internal.table.Blocks;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.run.Workers;

/**
 * A strictly positive start for the factorisation, with nothing random in it. Each factor begins as one feature, its
 * anchor. The anchors are picked one by one, each the feature that explains most of the variance that the earlier ones
 * leave, and U regresses all the features on them.
 */
final class AnchorInitialisation {

    /** The least entry of U, whose anchors have 1. A multiplicative update never leaves zero. */
    private static final double LEAST_LOADING = 0.01;

    /** The least entry of V, for patches of unit mean squared norm. */
    private static final float LEAST_FACTOR = 0.01f;

    private static final double RIDGE = 0.02;

    private AnchorInitialisation() {}

    /** Returns U as {@code [factor][feature]}, with unit rows. */
    static double[][] basis(PrincipalAxes axes, int rank) {
        int features = axes.means().length;
        // The product of two rows of this matrix is the covariance of two features.
        DMatrixRMaj loadings = new DMatrixRMaj(features, axes.variances().length);
        for (int d = 0; d < features; d++) {
            for (int a = 0; a < loadings.numCols; a++) {
                loadings.set(d, a, axes.directions()[a][d] * Math.sqrt(axes.variances()[a]));
            }
        }
        double ridge = 1e-6 * axes.variances()[0] + 1e-30;
        DMatrixRMaj anchors = CommonOps_DDRM.extract(
                loadings,
                pickAnchors(loadings.copy(), rank, ridge),
                rank,
                IntStream.range(0, loadings.numCols).toArray(),
                loadings.numCols,
                null);
        DMatrixRMaj regression = CommonOps_DDRM.multTransB(pseudoInverse(anchors, ridge), loadings, null);
        double[][] basis = new double[rank][features];
        for (int r = 0; r < rank; r++) {
            int row = r;
            Arrays.setAll(basis[r], d -> Math.max(LEAST_LOADING, regression.get(row, d)));
            normalise(basis[r]);
        }
        return basis;
    }

    private static int[] pickAnchors(DMatrixRMaj residual, int rank, double ridge) {
        int[] anchors = new int[rank];
        boolean[] taken = new boolean[residual.numRows];
        for (int r = 0; r < rank; r++) {
            DMatrixRMaj weighted =
                    CommonOps_DDRM.mult(residual, CommonOps_DDRM.multTransA(residual, residual, null), null);
            double best = Double.NEGATIVE_INFINITY;
            for (int d = 0; d < residual.numRows; d++) {
                double explained = rowProduct(weighted, residual, d) / (rowProduct(residual, residual, d) + ridge);
                if (!taken[d] && explained > best) {
                    best = explained;
                    anchors[r] = d;
                }
            }
            taken[anchors[r]] = true;
            DMatrixRMaj anchor = CommonOps_DDRM.extractRow(residual, anchors[r], null);
            DMatrixRMaj shares = CommonOps_DDRM.multTransB(residual, anchor, null);
            CommonOps_DDRM.multAdd(-1 / (shares.get(anchors[r]) + ridge), shares, anchor, residual);
        }
        return anchors;
    }

    /** Returns V as {@code [factor][patch]}: the least-squares fit to U, raised where it is not positive. */
    static float[][] factors(float[][] features, double[][] basis, Workers workers) {
        DMatrixRMaj inverse = pseudoInverse(new DMatrixRMaj(basis), RIDGE);
        float[][] factors = new float[basis.length][features[0].length];
        Blocks.forEach(features[0].length, workers, (from, to) -> {
            for (int r = 0; r < factors.length; r++) {
                for (int d = 0; d < features.length; d++) {
                    Columns.addScaled(factors[r], (float) inverse.get(r, d), features[d], from, to);
                }
                for (int i = from; i < to; i++) {
                    factors[r][i] = Math.max(factors[r][i], LEAST_FACTOR);
                }
            }
        });
        return factors;
    }

    /** Scales a vector to unit length, and returns the length that it had. */
    static double normalise(double[] vector) {
        double length =
                Math.sqrt(Arrays.stream(vector).map(value -> value * value).sum());
        Arrays.setAll(vector, i -> vector[i] / length);
        return length;
    }

    /** (A Aᵀ + ridge I)⁻¹ A. */
    private static DMatrixRMaj pseudoInverse(DMatrixRMaj rows, double ridge) {
        DMatrixRMaj gram = CommonOps_DDRM.multTransB(rows, rows, null);
        CommonOps_DDRM.addEquals(gram, ridge, CommonOps_DDRM.identity(rows.numRows));
        CommonOps_DDRM.invert(gram);
        return CommonOps_DDRM.mult(gram, rows, null);
    }

    private static double rowProduct(DMatrixRMaj a, DMatrixRMaj b, int row) {
        double sum = 0;
        for (int c = 0; c < a.numCols; c++) {
            sum += a.get(row, c) * b.get(row, c);
        }
        return sum;
    }
}
