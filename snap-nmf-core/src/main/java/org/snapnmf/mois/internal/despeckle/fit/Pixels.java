package org.snapnmf.mois.internal.despeckle.fit;

import java.util.Arrays;

/**
 * An even choice of a sample's pixels, for statistics over the bands.
 *
 * @param places y * width + x
 */
record Pixels(int[] places, int width) {

    private static final int WANTED = 16_000;

    /**
     * Takes pixels that hold data.
     *
     * @param masks {@code [band][y][x]}
     * @param preferComplete whether to take only those with every band that has data, if they are not too few
     */
    static Pixels of(float[][][] masks, boolean preferComplete) {
        int width = masks[0][0].length;
        int[] counts = new int[masks[0].length * width];
        for (float[][] band : masks) {
            for (int y = 0; y < band.length; y++) {
                count(band[y], counts, y * width);
            }
        }
        int[] histogram = new int[masks.length + 1];
        int most = 1;
        for (int count : counts) {
            histogram[count]++;
            most = Math.max(most, count);
        }
        int withData = counts.length - histogram[0];
        boolean complete = preferComplete && histogram[most] > withData / 10;
        int stride = (complete ? histogram[most] : withData) / WANTED | 1;
        int[] places = new int[withData / stride + 1];
        int taken = 0;
        int seen = 0;
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] >= (complete ? most : 1) && seen++ % stride == 0) {
                places[taken++] = i;
            }
        }
        return new Pixels(Arrays.copyOf(places, taken), width);
    }

    private static void count(float[] mask, int[] counts, int start) {
        for (int x = 0; x < mask.length; x++) {
            counts[start + x] += (int) mask[x];
        }
    }

    /** An even choice of these. */
    Pixels atMost(int count) {
        int[] fewer = new int[Math.min(count, places.length)];
        Arrays.setAll(fewer, i -> places[(int) ((long) i * places.length / fewer.length)]);
        return new Pixels(fewer, width);
    }

    /** The values of {@code images[band][y][x]} as {@code [band][pixel]}. */
    float[][] values(float[][][] images) {
        float[][] values = new float[images.length][places.length];
        for (int band = 0; band < images.length; band++) {
            for (int i = 0; i < places.length; i++) {
                values[band][i] = images[band][places[i] / width][places[i] % width];
            }
        }
        return values;
    }

    /** Likewise, less the values of {@code others}. */
    float[][] differences(float[][][] images, float[][][] others) {
        float[][] values = values(images);
        float[][] subtracted = values(others);
        for (int band = 0; band < values.length; band++) {
            for (int i = 0; i < places.length; i++) {
                values[band][i] -= subtracted[band][i];
            }
        }
        return values;
    }

    /** Likewise, as means of 3 × 3 values. */
    float[][] means(float[][][] images) {
        float[][] values = new float[images.length][places.length];
        for (int band = 0; band < images.length; band++) {
            for (int i = 0; i < places.length; i++) {
                int y = Math.max(1, Math.min(images[band].length - 2, places[i] / width));
                int x = Math.max(1, Math.min(width - 2, places[i] % width));
                values[band][i] =
                        (three(images[band][y - 1], x) + three(images[band][y], x) + three(images[band][y + 1], x)) / 9;
            }
        }
        return values;
    }

    private static float three(float[] row, int x) {
        return row[x - 1] + row[x] + row[x + 1];
    }
}
