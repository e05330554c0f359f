package org.snapnmf.geo.internal.patch;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.snapnmf.geo.internal.table.Blocks;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.run.Workers;

/**
 * The leading principal components of a sample, by subspace iteration: the cost grows with the number of features, not
 * with its square.
 *
 * @param means one a feature
 * @param directions {@code [axis][feature]}, orthonormal
 * @param variances one an axis, falling
 */
public record PrincipalAxes(double[] means, double[][] directions, double[] variances) {

    private static final int SPARE_AXES = 6;
    private static final int ITERATIONS = 3;

    /** Finds {@code wanted} axes of {@code sample[feature][patch]}, or as many as there are features. */
    public static PrincipalAxes of(float[][] sample, int wanted, Workers workers) {
        int features = sample.length;
        int count = sample[0].length;
        double[] means = new double[features];
        float[][] centred = new float[features][];
        workers.forEach(features, d -> {
            for (float value : sample[d]) {
                means[d] += (double) value / count;
            }
            centred[d] = sample[d].clone();
            Columns.shiftAndScale(centred[d], (float) -means[d], 1, 0, count);
        });
        int width = Math.min(features, wanted + SPARE_AXES);
        DMatrixRMaj basis = width == features ? CommonOps_DDRM.identity(width) : subspace(centred, width, workers);
        DMatrixRMaj small = CommonOps_DDRM.multTransA(basis, covarianceTimes(centred, basis, workers), null);
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(true, true, true);
        if (!svd.decompose(small)) {
            throw new IllegalStateException("The principal axes of the features did not converge.");
        }
        DMatrixRMaj rotation = svd.getU(null, false);
        DMatrixRMaj values = svd.getW(null);
        SingularOps_DDRM.descendingOrder(rotation, false, values, null, false);
        DMatrixRMaj axes = CommonOps_DDRM.mult(basis, rotation, null);
        double[][] directions = new double[Math.min(wanted, width)][features];
        double[] variances = new double[directions.length];
        for (int a = 0; a < directions.length; a++) {
            int axis = a;
            Arrays.setAll(directions[a], d -> axes.get(d, axis));
            variances[a] = values.get(a, a);
        }
        return new PrincipalAxes(means, directions, variances);
    }

    private static DMatrixRMaj subspace(float[][] centred, int width, Workers workers) {
        SplittableRandom random = new SplittableRandom(0);
        DMatrixRMaj basis = new DMatrixRMaj(centred.length, width);
        Arrays.setAll(basis.data, i -> random.nextDouble(-1, 1));
        for (int i = 0; i < ITERATIONS; i++) {
            QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr(centred.length, width);
            DMatrixRMaj product = covarianceTimes(centred, basis, workers);
            // A trace of the old basis keeps the columns independent where the sample has fewer dimensions.
            CommonOps_DDRM.addEquals(product, 1e-9 * CommonOps_DDRM.elementMaxAbs(product) + 1e-100, basis);
            qr.decompose(product);
            basis = qr.getQ(null, true);
        }
        return basis;
    }

    private static DMatrixRMaj covarianceTimes(float[][] centred, DMatrixRMaj basis, Workers workers) {
        int count = centred[0].length;
        DMatrixRMaj product = new DMatrixRMaj(basis.numRows, basis.numCols);
        workers.forEach(basis.numCols, a -> {
            float[] scores = new float[count];
            for (int d = 0; d < centred.length; d++) {
                Columns.addScaled(scores, (float) basis.get(d, a), centred[d], 0, count);
            }
            for (int d = 0; d < centred.length; d++) {
                product.set(d, a, Columns.dot(centred[d], scores, 0, count) / count);
            }
        });
        return product;
    }

    /** The coordinates of {@code columns[feature][patch]} on the first axes, as {@code [axis][patch]}. */
    public float[][] project(float[][] columns, int axes, Workers workers) {
        float[][] scores = new float[Math.min(axes, directions.length)][columns[0].length];
        Blocks.forEach(columns[0].length, workers, (from, to) -> project(columns, scores, from, to));
        return scores;
    }

    /** The same for a run of the patches, on as many axes as {@code scores} has. */
    public void project(float[][] columns, float[][] scores, int from, int to) {
        for (int a = 0; a < scores.length; a++) {
            Arrays.fill(scores[a], from, to, 0);
            double offset = 0;
            for (int d = 0; d < columns.length; d++) {
                Columns.addScaled(scores[a], (float) directions[a][d], columns[d], from, to);
                offset -= directions[a][d] * means[d];
            }
            Columns.shiftAndScale(scores[a], (float) offset, 1, from, to);
        }
    }
}
