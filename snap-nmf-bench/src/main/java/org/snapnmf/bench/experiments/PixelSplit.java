package org.snapnmf.bench.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.simple.RandomSource;

/** A random choice of labelled pixels to train on and of others to test on, equally many of each class. */
final class PixelSplit {

    static final int TRAINING_PER_CLASS = 100;
    static final int TEST_PIXELS = 6000;

    private final float[] labels;
    private final int[] training;
    private final List<int[]> testsByClass = new ArrayList<>();

    /** Labels count from 1; 0 and NaN are unlabelled. A small class gives as many test pixels as it has left. */
    PixelSplit(Cube stack, float[] labels, long seed) {
        this.labels = labels;
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(seed);
        int[] usable = IntStream.range(0, labels.length)
                .filter(pixel -> labels[pixel] > 0 && stack.isComplete(pixel))
                .toArray();
        int classes =
                Arrays.stream(usable).map(pixel -> (int) labels[pixel]).max().orElseThrow();
        training = new int[classes * TRAINING_PER_CLASS];
        for (int index = 0; index < classes; index++) {
            int label = index + 1;
            int[] members = ArraySampler.shuffle(
                    random,
                    Arrays.stream(usable)
                            .filter(pixel -> labels[pixel] == label)
                            .toArray());
            System.arraycopy(members, 0, training, index * TRAINING_PER_CLASS, TRAINING_PER_CLASS);
            int end = Math.min(members.length, TRAINING_PER_CLASS + TEST_PIXELS / classes);
            testsByClass.add(Arrays.copyOfRange(members, TRAINING_PER_CLASS, end));
        }
    }

    /** For each class, the share of its test pixels that an SVM on {@code features[feature][pixel]} gets right. */
    double[] accuracies(float[][] features) {
        Svm svm = new Svm(features, labels, training);
        return testsByClass.parallelStream()
                .mapToDouble(tests -> Arrays.stream(tests)
                        .map(pixel -> svm.classify(pixel) == labels[pixel] ? 1 : 0)
                        .average()
                        .orElseThrow())
                .toArray();
    }
}
