package org.snapnmf.geo.internal.graph;

import java.util.Arrays;
import org.snapnmf.geo.internal.table.Blocks;
import org.snapnmf.geo.internal.table.Points;
import org.snapnmf.run.Workers;

/**
 * Weakens the geographic links between unlike patches, so that a field is smoothed inside but not across its edge.
 *
 * <p>The weight is exp(-d² / (0.8 σ · min(σᵢ, σⱼ))). Here d is the distance between the two patches' features, σ its median
 * over the links, and σᵢ its mean over the links of patch i. The local σᵢ lets rough land, such as a town, hold
 * together as well.
 */
final class LinkWeights {

    /** The share of each neighbour in the features that are compared, which takes the worst of the speckle out. */
    private static final float BLUR = 0.1f;

    private static final double WIDTH = 0.8;
    private static final int MEDIAN_LINKS = 20_000;

    /** From this correlation between linked patches on, the links count in full. Real scenes lie far above it. */
    private static final double FULL_CORRELATION = 0.25;

    private LinkWeights() {}

    /**
     * From 0 where linked patches are no more alike than any two, to 1. Smoothing over such links could only blur the
     * classes. The measure is the highest correlation along the links on any axis, less two standard errors.
     *
     * @param scores {@code [axis][patch]}
     */
    static double trust(Graph graph, float[][] scores, Workers workers) {
        double[] correlations = new double[scores.length];
        workers.forEach(scores.length, a -> correlations[a] = correlation(graph, scores[a]));
        double excess = Arrays.stream(correlations).max().orElseThrow() - 2 / Math.sqrt(graph.targets().length / 2.0);
        double share = Math.max(0, Math.min(1, excess / FULL_CORRELATION));
        return share * share;
    }

    private static double correlation(Graph graph, float[] values) {
        double sum = 0;
        double squares = 0;
        double products = 0;
        for (int i = 0; i < values.length; i++) {
            float around = 0;
            for (int e = graph.starts()[i]; e < graph.starts()[i + 1]; e++) {
                around += values[graph.targets()[e]];
            }
            sum += (double) graph.links(i) * values[i];
            squares += (double) graph.links(i) * values[i] * values[i];
            products += (double) values[i] * around;
        }
        double offset = sum * sum / graph.targets().length;
        return squares > offset ? (products - offset) / (squares - offset) : 0;
    }

    /** Overwrites the graph's weights. */
    static void apply(Graph graph, Points features, Workers workers) {
        int[] starts = graph.starts();
        float[] weights = graph.weights();
        Points blurred = Points.empty(features.count(), features.stride());
        Blocks.forEach(graph.size(), workers, (from, to) -> {
            for (int i = from; i < to; i++) {
                blur(graph, features, i, blurred.values());
            }
        });
        float[] local = new float[graph.size()];
        Blocks.forEach(graph.size(), workers, (from, to) -> {
            for (int i = from; i < to; i++) {
                for (int e = starts[i]; e < starts[i + 1]; e++) {
                    weights[e] = (float) Math.sqrt(blurred.squaredDistance(i, graph.targets()[e]));
                }
                local[i] = graph.degree(i) / graph.links(i);
            }
        });
        double typical = WIDTH * median(weights);
        Blocks.forEach(graph.size(), workers, (from, to) -> {
            for (int i = from; i < to; i++) {
                for (int e = starts[i]; e < starts[i + 1]; e++) {
                    double distance = weights[e];
                    double scale = typical * Math.min(local[i], local[graph.targets()[e]]);
                    weights[e] = distance == 0 ? 1 : weight(distance * distance / scale);
                }
            }
        });
    }

    /** Cut off before the products with it become subnormal, which is slow. */
    private static float weight(double exponent) {
        return exponent < 30 ? (float) StrictMath.exp(-exponent) : 0;
    }

    /**
     * How much each patch counts when the cluster centres are placed. A patch that straddles an edge is unlike its
     * neighbours and lies between two classes; counted in full, such patches take clusters of their own.
     */
    static float[] purity(Graph graph, int[] patches, double trust) {
        float[] purity = new float[patches.length];
        for (int i = 0; i < patches.length; i++) {
            int links = graph.links(patches[i]);
            double mean = links == 0 ? 1 / Math.E : graph.degree(patches[i]) / links;
            purity[i] = (float) StrictMath.pow(mean * mean * mean + 1e-3, trust);
        }
        return purity;
    }

    private static void blur(Graph graph, Points features, int i, float[] out) {
        int stride = features.stride();
        float[] values = features.values();
        float share = BLUR / (1 + BLUR * graph.links(i));
        for (int c = 0; c < stride; c++) {
            float own = values[i * stride + c];
            float pull = 0;
            for (int e = graph.starts()[i]; e < graph.starts()[i + 1]; e++) {
                pull += values[graph.targets()[e] * stride + c] - own;
            }
            out[i * stride + c] = own + share * pull;
        }
    }

    /** Of the distances above 0: a saturated or constant area says nothing about the noise. */
    private static double median(float[] distances) {
        // An odd step does not fall in with the regular rows of a grid.
        int step = distances.length / MEDIAN_LINKS | 1;
        float[] sample = new float[distances.length / step + 1];
        int size = 0;
        for (int e = 0; e < distances.length; e += step) {
            if (distances[e] > 0) {
                sample[size++] = distances[e];
            }
        }
        Arrays.sort(sample, 0, size);
        return sample[size / 2];
    }
}
