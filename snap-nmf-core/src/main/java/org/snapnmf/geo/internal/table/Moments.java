package org.snapnmf.geo.internal.table;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The weighted mean and covariance of points with a few coordinates. */
public final class Moments {

    private final double[] sums;

    /** The lower triangle of the sums of products. */
    private final double[][] products;

    private double mass;

    public Moments(int axes) {
        sums = new double[axes];
        products = new double[axes][axes];
    }

    /** The covariance within groups, each counting with its weight. */
    public static DMatrixRMaj pooled(List<Moments> groups) {
        int axes = groups.get(0).sums.length;
        double total = groups.stream().mapToDouble(Moments::mass).sum();
        DMatrixRMaj pooled = new DMatrixRMaj(axes, axes);
        for (Moments group : groups) {
            if (group.mass > 0) {
                CommonOps_DDRM.addEquals(pooled, group.mass / total, group.covariance());
            }
        }
        return pooled;
    }

    public static void addToDiagonal(DMatrixRMaj matrix, double value) {
        CommonOps_DDRM.addEquals(matrix, value, CommonOps_DDRM.identity(matrix.numRows));
    }

    public void add(double[] point, double weight) {
        mass += weight;
        for (int d = 0; d < sums.length; d++) {
            double weighted = weight * point[d];
            sums[d] += weighted;
            for (int e = 0; e <= d; e++) {
                products[d][e] += weighted * point[e];
            }
        }
    }

    /** The sum of the weights. */
    public double mass() {
        return mass;
    }

    public double[] mean() {
        return Arrays.stream(sums).map(sum -> sum / mass).toArray();
    }

    public DMatrixRMaj covariance() {
        DMatrixRMaj covariance = new DMatrixRMaj(sums.length, sums.length);
        for (int d = 0; d < sums.length; d++) {
            for (int e = 0; e <= d; e++) {
                double value = (products[d][e] - sums[d] * sums[e] / mass) / mass;
                covariance.set(d, e, value);
                covariance.set(e, d, value);
            }
        }
        return covariance;
    }
}
