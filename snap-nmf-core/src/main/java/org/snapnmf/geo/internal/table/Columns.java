package org.snapnmf.geo.internal.table;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.snapnmf.raster.Window;

/**
 * Arithmetic on tables stored as {@code float[column][patch]}. Each loop uses one index for all its arrays, which is
 * the form that the JIT vectorises.
 */
public final class Columns {

    private Columns() {}

    /** {@code out += factor * x}. */
    public static void addScaled(float[] out, float factor, float[] x, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] += factor * x[i];
        }
    }

    /** {@code x = (x + shift) * factor}. */
    public static void shiftAndScale(float[] x, float shift, float factor, int from, int to) {
        for (int i = from; i < to; i++) {
            x[i] = (x[i] + shift) * factor;
        }
    }

    /** {@code out += (x - centre)²}. */
    public static void addSquaredDifference(float[] out, float[] x, float centre, int from, int to) {
        for (int i = from; i < to; i++) {
            float difference = x[i] - centre;
            out[i] += difference * difference;
        }
    }

    /** The JIT does not vectorise a sum of floats; four running sums at least keep the adders busy. */
    public static double dot(float[] x, float[] y, int from, int to) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            a += x[i] * y[i];
            b += x[i + 1] * y[i + 1];
            c += x[i + 2] * y[i + 2];
            d += x[i + 3] * y[i + 3];
        }
        for (; i < to; i++) {
            a += x[i] * y[i];
        }
        return a + b + c + d;
    }

    /** The mean of a patch's values that are not NaN. They start at {@code first}, in rows {@code stride} apart. */
    public static float mean(float[] values, int first, int stride, Window patch) {
        double sum = 0;
        int count = 0;
        for (int y = 0; y < patch.height(); y++) {
            for (int at = first + y * stride, end = at + patch.width(); at < end; at++) {
                if (!Float.isNaN(values[at])) {
                    sum += values[at];
                    count++;
                }
            }
        }
        return (float) (sum / count);
    }

    public static DoubleStream stream(float[] column) {
        return IntStream.range(0, column.length).mapToDouble(i -> column[i]);
    }

    public static float[] select(float[] column, int[] patches) {
        float[] out = new float[patches.length];
        for (int i = 0; i < out.length; i++) {
            out[i] = column[patches[i]];
        }
        return out;
    }

    public static float[][] select(float[][] columns, int[] patches) {
        float[][] out = new float[columns.length][];
        for (int c = 0; c < out.length; c++) {
            out[c] = select(columns[c], patches);
        }
        return out;
    }

    /** For each number below {@code count}, its index in {@code items}, or -1. */
    public static int[] inverse(int[] items, int count) {
        int[] out = new int[count];
        Arrays.fill(out, -1);
        for (int i = 0; i < items.length; i++) {
            out[items[i]] = i;
        }
        return out;
    }

    /** All of the patches if they are few, else a {@link #spread} of them. */
    public static int[] sample(int[] patches, int size, long seed) {
        return patches.length <= size
                ? patches
                : Arrays.stream(spread(patches.length, size, seed))
                        .map(i -> patches[i])
                        .toArray();
    }

    /** One number from each of {@code size} equal runs of those below {@code count}, which is at least as large. */
    public static int[] spread(int count, int size, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] out = new int[size];
        Arrays.setAll(out, i -> (int) random.nextLong((long) i * count / size, (i + 1L) * count / size));
        return out;
    }
}
