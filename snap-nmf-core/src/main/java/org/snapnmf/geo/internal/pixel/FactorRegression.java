package org.snapnmf.geo.internal.pixel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.snapnmf.geo.internal.table.Moments;
import org.snapnmf.method.internal.Tile;
import org.snapnmf.raster.Window;

/**
 * Estimates a patch's row of V from its pixels. V itself is tied by the graphs to the whole scene, and so cannot be had
 * tile by tile. The estimate is the mean over the pixels of a constant for the class plus a linear function of the
 * features, and at least 0.
 *
 * @param constants {@code [class][factor]}
 * @param slopes {@code [axis][factor]}
 */
public record FactorRegression(double[][] constants, double[][] slopes) {

    private static final double RIDGE = 1e-4;

    /**
     * Least squares over patches.
     *
     * @param labels by patch; one with a negative label is left out
     * @param means {@code [axis][patch]}: the mean features
     * @param factors {@code [factor][patch]}
     */
    static FactorRegression fit(int[] labels, int classes, float[][] means, float[][] factors) {
        int axes = means.length;
        int rank = factors.length;
        List<Moments> moments =
                Stream.generate(() -> new Moments(axes + rank)).limit(classes).toList();
        double[] point = new double[axes + rank];
        for (int patch = 0; patch < labels.length; patch++) {
            if (labels[patch] >= 0) {
                for (int d = 0; d < point.length; d++) {
                    point[d] = d < axes ? means[d][patch] : factors[d - axes][patch];
                }
                moments.get(labels[patch]).add(point, 1);
            }
        }
        DMatrixRMaj within = Moments.pooled(moments);
        DMatrixRMaj gram = CommonOps_DDRM.extract(within, 0, axes, 0, axes);
        Moments.addToDiagonal(gram, RIDGE);
        DMatrixRMaj slopes = new DMatrixRMaj(axes, rank);
        CommonOps_DDRM.solve(gram, CommonOps_DDRM.extract(within, 0, axes, axes, axes + rank), slopes);
        double[][] constants = new double[classes][rank];
        for (int c = 0; c < classes; c++) {
            double[] mean = moments.get(c).mean();
            Arrays.setAll(
                    constants[c],
                    r -> mean[axes + r]
                            - IntStream.range(0, axes)
                                    .mapToDouble(a -> mean[a] * slopes.get(a, r))
                                    .sum());
        }
        return new FactorRegression(constants, slopes.get2DData());
    }

    public int rank() {
        return slopes[0].length;
    }

    /**
     * The factors of the patches of a tile's core, which starts on the patch grid, as {@code [factor][patch]}.
     *
     * @param features {@code [axis][pixel]} of the outer window
     * @param labels of the core
     */
    float[][] estimate(float[][] features, byte[] labels, Tile tile, int patchSize) {
        Window core = tile.core();
        List<Window> patches = core.tiles(patchSize, patchSize);
        float[][] factors = new float[rank()][patches.size()];
        double[] sums = new double[rank()];
        double[] featureSums = new double[slopes.length];
        for (int p = 0; p < patches.size(); p++) {
            Window patch = patches.get(p);
            Arrays.fill(sums, 0);
            Arrays.fill(featureSums, 0);
            int count = 0;
            for (int i = 0; i < patch.size(); i++) {
                int x = patch.x() + i % patch.width();
                int y = patch.y() + i / patch.width();
                byte label = labels[(y - core.y()) * core.width() + x - core.x()];
                if (label != Labeller.NO_DATA) {
                    count++;
                    addScaled(sums, 1, constants[Byte.toUnsignedInt(label)]);
                    int at = (y - tile.outer().y()) * tile.outer().width()
                            + x
                            - tile.outer().x();
                    for (int a = 0; a < featureSums.length; a++) {
                        featureSums[a] += features[a][at];
                    }
                }
            }
            for (int a = 0; a < featureSums.length; a++) {
                addScaled(sums, featureSums[a], slopes[a]);
            }
            for (int r = 0; r < sums.length; r++) {
                factors[r][p] = (float) Math.max(0, sums[r] / count);
            }
        }
        return factors;
    }

    private static void addScaled(double[] sums, double factor, double[] values) {
        for (int r = 0; r < sums.length; r++) {
            sums[r] += factor * values[r];
        }
    }
}
