package org.snapnmf.bench.experiments;

import java.util.Arrays;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import libsvm.svm_parameter;
import libsvm.svm_problem;

/**
 * LIBSVM's classifier with a Gaussian kernel. Each feature is replaced by its quantile among the training pixels, so
 * that no method gains or loses by the scale on which it happens to give its features.
 */
final class Svm {

    static final int COST = 10;

    static {
        svm.svm_set_print_string_function(line -> {});
    }

    private final float[][] features;
    private final double[][] sortedTraining;
    private final svm_model model;

    /** Trains on some pixels of {@code features[feature][pixel]}, whose classes are {@code labels[pixel]}. */
    Svm(float[][] features, float[] labels, int[] training) {
        this.features = features;
        sortedTraining = Arrays.stream(features)
                .map(feature -> Arrays.stream(training)
                        .mapToDouble(pixel -> feature[pixel])
                        .sorted()
                        .toArray())
                .toArray(double[][]::new);
        svm_problem problem = new svm_problem();
        problem.l = training.length;
        problem.x = Arrays.stream(training).mapToObj(this::nodes).toArray(svm_node[][]::new);
        problem.y = Arrays.stream(training).mapToDouble(pixel -> labels[pixel]).toArray();
        svm_parameter settings = new svm_parameter();
        settings.svm_type = svm_parameter.C_SVC;
        settings.kernel_type = svm_parameter.RBF;
        settings.gamma = 1.0 / features.length;
        settings.C = COST;
        settings.eps = 1e-3;
        settings.cache_size = 40;
        settings.shrinking = 1;
        model = svm.svm_train(problem, settings);
    }

    int classify(int pixel) {
        return (int) svm.svm_predict(model, nodes(pixel));
    }

    /** Quantiles, stretched to a variance of 1. */
    private svm_node[] nodes(int pixel) {
        svm_node[] nodes = new svm_node[features.length];
        for (int feature = 0; feature < nodes.length; feature++) {
            double[] sorted = sortedTraining[feature];
            int found = Arrays.binarySearch(sorted, features[feature][pixel]);
            nodes[feature] = new svm_node();
            nodes[feature].index = feature + 1;
            nodes[feature].value = Math.sqrt(12) * (found >= 0 ? found + 0.5 : -found - 1) / sorted.length;
        }
        return nodes;
    }
}
