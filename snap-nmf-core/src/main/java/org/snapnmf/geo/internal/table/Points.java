package org.snapnmf.geo.internal.table;

import org.snapnmf.run.Workers;

/**
 * A table stored patch by patch, for work that jumps between patches. Rows are padded with zeros to a multiple of four.
 *
 * @param values {@code values[patch * stride + column]}
 */
public record Points(float[] values, int stride, int count) {

    public static Points empty(int count, int columns) {
        int stride = (columns + 3) / 4 * 4;
        return new Points(new float[Math.multiplyExact(count, stride)], stride, count);
    }

    public static Points of(float[][] columns, Workers workers) {
        Points points = empty(columns[0].length, columns.length);
        Blocks.forEach(points.count, workers, (from, to) -> points.copyFrom(columns, from, to));
        return points;
    }

    public void copyFrom(float[][] columns, int from, int to) {
        for (int c = 0; c < columns.length; c++) {
            float[] column = columns[c];
            for (int i = from; i < to; i++) {
                values[i * stride + c] = column[i];
            }
        }
    }

    /** Row {@code i} of the result is row {@code rows[i]} of this. */
    public Points select(int[] rows) {
        Points out = empty(rows.length, stride);
        for (int i = 0; i < rows.length; i++) {
            copyRow(rows[i], out, i);
        }
        return out;
    }

    public void copyRow(int row, Points out, int at) {
        System.arraycopy(values, row * stride, out.values, at * stride, stride);
    }

    public float squaredDistance(int i, int j) {
        float[] v = values;
        int p = i * stride;
        int q = j * stride;
        if (stride == 8) {
            return four(v, p, q) + four(v, p + 4, q + 4);
        }
        float sum = 0;
        for (int c = 0; c < stride; c += 4) {
            sum += four(v, p + c, q + c);
        }
        return sum;
    }

    private static float four(float[] v, int p, int q) {
        float a = v[p] - v[q];
        float b = v[p + 1] - v[q + 1];
        float c = v[p + 2] - v[q + 2];
        float d = v[p + 3] - v[q + 3];
        return a * a + b * b + (c * c + d * d);
    }
}
