package org.snapnmf.bench.experiments;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;

/** Principal components of {@code values[variable][sample]}. A sample with a NaN takes no part, and gives NaN. */
final class Pca {

    private final float[][] values;
    private final double[] means;

    /** The principal axes as columns, by falling variance. */
    private final DMatrixRMaj axes;

    Pca(float[][] values) {
        this.values = values;
        int[] samples = IntStream.range(0, values[0].length)
                .filter(sample -> Arrays.stream(values).noneMatch(variable -> Float.isNaN(variable[sample])))
                .toArray();
        means = Arrays.stream(values)
                .mapToDouble(variable -> Arrays.stream(samples)
                        .mapToDouble(sample -> variable[sample])
                        .average()
                        .orElseThrow())
                .toArray();
        DMatrixRMaj scatter = new DMatrixRMaj(values.length, values.length);
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = 0;
                for (int sample : samples) {
                    sum += (values[i][sample] - means[i]) * (values[j][sample] - means[j]);
                }
                scatter.set(i, j, sum);
                scatter.set(j, i, sum);
            }
        }
        axes = new DMatrixRMaj(1, 1);
        SingularOps_DDRM.svd(scatter, axes, new DGrowArray(), null);
    }

    /** {@code scores[component][sample]} of the first components. */
    float[][] scores(int rank) {
        float[][] scores = new float[rank][values[0].length];
        for (int component = 0; component < rank; component++) {
            for (int variable = 0; variable < values.length; variable++) {
                double loading = axes.get(variable, component);
                for (int sample = 0; sample < values[0].length; sample++) {
                    scores[component][sample] += (float) (loading * (values[variable][sample] - means[variable]));
                }
            }
        }
        return scores;
    }
}
