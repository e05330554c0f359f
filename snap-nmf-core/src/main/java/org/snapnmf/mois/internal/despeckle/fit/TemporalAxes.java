package org.snapnmf.mois.internal.despeckle.fit;

import java.util.Arrays;
import java.util.Comparator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRPDecomposition_F64;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.snapnmf.mois.internal.kernel.Lanes;

/**
 * The principal axes of the smoothed logarithms. A scene's structure gathers in the first few.
 *
 * @param means {@code [band]}
 * @param axes {@code [axis][band]}, orthonormal, the strongest first
 * @param sceneVariances {@code [axis]}, of the logarithms
 * @param localVariances {@code [axis]}, of the logarithms less their backgrounds
 */
record TemporalAxes(double[] means, double[][] axes, double[] sceneVariances, double[] localVariances) {

    /** An axis is weak up to this multiple of the variance that three quarters of the axes reach. */
    private static final double WEAK = 1.8;

    /** Measures {@code logs[band][y][x]} at some pixels. */
    static TemporalAxes of(float[][][] logs, float[][][] backgrounds, Pixels pixels) {
        float[][] values = pixels.values(logs);
        double[] means = Arrays.stream(values).mapToDouble(TemporalAxes::mean).toArray();
        double[][] smoothed = covariance(pixels.means(logs));
        double[][] axes = eigenvectors(smoothed);
        alignWithBands(axes, along(axes, smoothed));
        Arrays.sort(axes, Comparator.comparingDouble(axis -> -along(axis, smoothed)));
        return new TemporalAxes(
                means,
                axes,
                along(axes, covariance(values)),
                along(axes, covariance(pixels.differences(logs, backgrounds))));
    }

    /** What is assumed before anything is measured: the bands share a level, and are otherwise unrelated. */
    static TemporalAxes neutral(int bands) {
        double[][] axes = new double[bands][bands];
        for (int axis = 0; axis < bands; axis++) {
            for (int band = 0; band < bands; band++) {
                axes[axis][band] = Math.sqrt((axis == 0 ? 1.0 : 2.0) / bands)
                        * StrictMath.cos(Math.PI * axis * (band + 0.5) / bands);
            }
        }
        double[] variances = new double[bands];
        Arrays.setAll(variances, axis -> axis == 0 ? 10 * bands : 1);
        return new TemporalAxes(new double[bands], axes, variances, variances);
    }

    private static double mean(float[] values) {
        double sum = 0;
        for (float value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    /** Centres {@code values[band][pixel]} in place. */
    private static double[][] covariance(float[][] values) {
        int count = values[0].length;
        double[][] covariance = new double[values.length][values.length];
        for (int a = 0; a < values.length; a++) {
            float mean = (float) mean(values[a]);
            for (int i = 0; i < count; i++) {
                values[a][i] -= mean;
            }
            for (int b = 0; b <= a; b++) {
                covariance[a][b] = Lanes.dot(values[a], values[b], count) / count;
                covariance[b][a] = covariance[a][b];
            }
        }
        return covariance;
    }

    private static double[][] eigenvectors(double[][] covariance) {
        SingularValueDecomposition_F64<DMatrixRMaj> svd = svd(new DMatrixRMaj(covariance));
        DMatrixRMaj vectors = svd.getU(null, true);
        SingularOps_DDRM.descendingOrder(vectors, true, svd.getW(null), null, false);
        return vectors.get2DData();
    }

    /**
     * Turns the weak axes, which are nearly equal and so arbitrary, until each lies close to one band. A flood or a ship
     * then stands out on one axis, instead of sinking into the speckle of many.
     */
    private static void alignWithBands(double[][] axes, double[] variances) {
        int bands = axes.length;
        double limit = WEAK * variances[bands * 3 / 4];
        int first = 1;
        while (first < bands && variances[first] > limit) {
            first++;
        }
        if (bands - first < 2) {
            return;
        }
        DMatrixRMaj weak = new DMatrixRMaj(Arrays.copyOfRange(axes, first, bands));
        // Pivoting picks the bands that lie best in the weak axes' span. The nearest rotation to them is U Vᵀ.
        QRPDecomposition_F64<DMatrixRMaj> pivoted = DecompositionFactory_DDRM.qrp(weak.numRows, bands);
        pivoted.decompose(weak.copy());
        DMatrixRMaj chosen = new DMatrixRMaj(weak.numRows, weak.numRows);
        Arrays.setAll(chosen.data, i -> weak.get(i % weak.numRows, pivoted.getColPivots()[i / weak.numRows]));
        SingularValueDecomposition_F64<DMatrixRMaj> svd = svd(chosen);
        DMatrixRMaj rotation = CommonOps_DDRM.mult(svd.getU(null, false), svd.getV(null, true), null);
        System.arraycopy(CommonOps_DDRM.mult(rotation, weak, null).get2DData(), 0, axes, first, weak.numRows);
    }

    private static SingularValueDecomposition_F64<DMatrixRMaj> svd(DMatrixRMaj matrix) {
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(true, true, false);
        if (!svd.decompose(matrix)) {
            throw new IllegalStateException("The principal axes of the bands did not converge.");
        }
        return svd;
    }

    private static double[] along(double[][] axes, double[][] covariance) {
        return Arrays.stream(axes).mapToDouble(axis -> along(axis, covariance)).toArray();
    }

    private static double along(double[] axis, double[][] covariance) {
        double variance = 0;
        for (int a = 0; a < axis.length; a++) {
            for (int b = 0; b < axis.length; b++) {
                variance += axis[a] * covariance[a][b] * axis[b];
            }
        }
        return variance;
    }
}
