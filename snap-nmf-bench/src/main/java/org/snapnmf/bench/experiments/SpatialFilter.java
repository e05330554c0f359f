package org.snapnmf.bench.experiments;

import java.util.stream.IntStream;

/** The two spatial speckle filters that the Quegan filter is run with. NaN is no-data. */
enum SpatialFilter {
    /** The mean of 7 × 7 pixels. */
    BOXCAR {
        @Override
        float[] apply(float[] image, int width) {
            float[] out = new float[image.length];
            for (int pixel = 0; pixel < out.length; pixel++) {
                out[pixel] =
                        (float) Moments.of(image, width, pixel, REACH, 0, ANY).mean();
            }
            return out;
        }
    },

    /**
     * Lee's improved sigma filter, SNAP's default, with its default windows of 7 × 7 and 3 × 3 and sigma 0.9. It is set
     * for 4 looks, the most that SNAP offers. Clusters of the brightest pixels are targets, and stay as they are.
     */
    LEE_SIGMA {
        @Override
        float[] apply(float[] image, int width) {
            double bright = Math.nextUp(percentile98(image));
            boolean[] target = new boolean[image.length];
            float[] out = image.clone();
            for (int pixel = 0; pixel < out.length; pixel++) {
                float value = image[pixel];
                if (target[pixel] || Float.isNaN(value)) {
                    continue;
                }
                if (isNearEdge(pixel % width, width) || isNearEdge(pixel / width, image.length / width)) {
                    out[pixel] = Moments.of(image, width, pixel, REACH, 0, ANY).estimate(value, SPECKLE_DEVIATION);
                } else if (value >= bright
                        && Moments.of(image, width, pixel, 1, bright, ANY).count() >= TARGET_PIXELS) {
                    for (int i = 0; i < 9; i++) {
                        int neighbour = pixel + (i / 3 - 1) * width + i % 3 - 1;
                        target[neighbour] |= image[neighbour] >= bright;
                    }
                } else {
                    double prior = Moments.of(image, width, pixel, 1, 0, ANY).estimate(value, SPECKLE_DEVIATION);
                    out[pixel] = Moments.of(image, width, pixel, REACH, RANGE_LOW * prior, RANGE_HIGH * prior)
                            .estimate(value, DEVIATION_IN_RANGE);
                }
            }
            return out;
        }
    };

    private static final int REACH = 3;
    private static final double ANY = Double.POSITIVE_INFINITY;
    private static final int TARGET_PIXELS = 6;

    // Unit-mean speckle of 4 looks: its deviation, the range that holds 90% of it, and its deviation in that range.
    private static final double SPECKLE_DEVIATION = 0.5;
    private static final double RANGE_LOW = 0.378;
    private static final double RANGE_HIGH = 2.094;
    private static final double DEVIATION_IN_RANGE = 0.3991;

    abstract float[] apply(float[] image, int width);

    private static boolean isNearEdge(int place, int length) {
        return place < REACH || place >= length - REACH;
    }

    private static double percentile98(float[] image) {
        return IntStream.range(0, image.length)
                .mapToDouble(pixel -> Float.isNaN(image[pixel]) ? 0 : image[pixel])
                .sorted()
                .toArray()[(int) (0.98 * image.length) - 1];
    }

    private record Moments(int count, double mean, double variance) {

        /** Of the values from low to high that lie within {@code reach} of a pixel. */
        static Moments of(float[] image, int width, int pixel, int reach, double low, double high) {
            int left = Math.max(0, pixel % width - reach);
            int right = Math.min(width - 1, pixel % width + reach);
            int bottom = Math.min(image.length / width - 1, pixel / width + reach);
            int count = 0;
            double sum = 0;
            double squares = 0;
            for (int y = Math.max(0, pixel / width - reach); y <= bottom; y++) {
                for (int x = left; x <= right; x++) {
                    double value = image[y * width + x];
                    if (value >= low && value <= high) {
                        count++;
                        sum += value;
                        squares += value * value;
                    }
                }
            }
            return new Moments(count, sum / count, count > 1 ? (squares - sum * sum / count) / (count - 1) : 0);
        }

        /** The linear estimate of least squared error, between the mean and the pixel's own value. */
        float estimate(float value, double speckleDeviation) {
            double speckle = speckleDeviation * speckleDeviation;
            double signal = Math.max(0, (variance - mean * mean * speckle) / (1 + speckle));
            double weight = variance > 0 ? signal / variance : 0;
            return count == 0 ? value : (float) (mean + weight * (value - mean));
        }
    }
}
