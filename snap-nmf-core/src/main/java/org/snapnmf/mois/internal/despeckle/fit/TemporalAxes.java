package org.snapnmf.mois.internal.despeckle.fit;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.snapnmf.mois.internal.kernel.Lanes;

/**
 * The principal axes of the smoothed logarithms. A scene's structure gathers in the first few.
 *
 * @param means {@code [band]}
 * @param axes {@code [axis][band]}, orthonormal, the strongest first
 * @param sceneVariances {@code [axis]}, of the logarithms
 * @param localVariances {@code [axis]}, of the logarithms less their local medians
 */
record TemporalAxes(double[] means, double[][] axes, double[] sceneVariances, double[] localVariances) {

    /** Measures {@code logs[band][y][x]} at some pixels. */
    static TemporalAxes of(float[][][] logs, float[][][] medians, Pixels pixels) {
        float[][] values = pixels.values(logs);
        double[] means = Arrays.stream(values).mapToDouble(TemporalAxes::mean).toArray();
        double[][] axes = eigenvectors(covariance(pixels.means(logs)));
        return new TemporalAxes(
                means,
                axes,
                along(axes, covariance(values)),
                along(axes, covariance(pixels.differences(logs, medians))));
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
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(true, true, false);
        if (!svd.decompose(new DMatrixRMaj(covariance))) {
            throw new IllegalStateException("The principal axes of the bands did not converge.");
        }
        DMatrixRMaj vectors = svd.getU(null, true);
        SingularOps_DDRM.descendingOrder(vectors, true, svd.getW(null), null, false);
        double[][] axes = new double[covariance.length][covariance.length];
        for (int axis = 0; axis < axes.length; axis++) {
            System.arraycopy(vectors.data, axis * axes.length, axes[axis], 0, axes.length);
        }
        return axes;
    }

    private static double[] along(double[][] axes, double[][] covariance) {
        double[] variances = new double[axes.length];
        for (int axis = 0; axis < axes.length; axis++) {
            for (int a = 0; a < axes.length; a++) {
                for (int b = 0; b < axes.length; b++) {
                    variances[axis] += axes[axis][a] * covariance[a][b] * axes[axis][b];
                }
            }
        }
        return variances;
    }
}
