package org.snapnmf.mois.internal.despeckle.filter;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** One thread's memory for a tile, and the 3 × 3 filters that several steps use. It is kept from tile to tile. */
public final class Workspace {

    private static final int SCRATCH_ROWS = 8;

    Rows math;

    /** Never written. */
    float[] zeros = {};

    /** Never written. A mask shares this row wherever nothing is missing. */
    float[] ones;

    /** For use within one row of one step. */
    final float[][] scratch = new float[SCRATCH_ROWS][];

    private final List<float[]> all = new ArrayList<>();
    private final Deque<float[]> idle = new ArrayDeque<>();
    private float[][] input = {};

    /** Starts a tile, and takes back the rows of the last one. */
    void reset(int width) {
        if (width > zeros.length) {
            // With its header, a row then fills whole cache lines, so that all rows are aligned alike.
            zeros = new float[(width + 19) / 16 * 16 - 4];
            ones = new float[zeros.length];
            Arrays.fill(ones, 1);
            all.clear();
        }
        math = new Rows(width);
        idle.clear();
        idle.addAll(all);
        Arrays.setAll(scratch, i -> row());
    }

    /** Arrays into which a window of several bands can be read. */
    float[][] input(int bands, int size) {
        if (input.length < bands || input[0].length < size) {
            input = new float[Math.max(bands, input.length)][size];
        }
        return input;
    }

    float[] row() {
        float[] row = idle.pollFirst();
        if (row == null) {
            row = new float[zeros.length];
            all.add(row);
        }
        return row;
    }

    float[][] rows(int count) {
        float[][] rows = new float[count][];
        for (int i = 0; i < count; i++) {
            rows[i] = row();
        }
        return rows;
    }

    Plane plane(int top, int bottom) {
        Plane plane = new Plane(top, bottom);
        for (int y = top; y < bottom; y++) {
            plane.rows[y] = row();
        }
        return plane;
    }

    Plane zeroPlane(int top, int bottom) {
        Plane plane = plane(top, bottom);
        for (int y = top; y < bottom; y++) {
            Arrays.fill(plane.rows[y], 0);
        }
        return plane;
    }

    void release(float[][] rows) {
        for (float[] row : rows) {
            idle.addFirst(row);
        }
    }

    void release(Plane... planes) {
        for (Plane plane : planes) {
            trim(plane, plane.bottom, plane.bottom);
        }
    }

    /** Releases the rows outside {@code top} to {@code bottom - 1}. The last one released is the next one lent. */
    void trim(Plane plane, int top, int bottom) {
        while (plane.top < top) {
            idle.addFirst(plane.rows[plane.top++]);
        }
        while (plane.bottom > bottom) {
            idle.addFirst(plane.rows[--plane.bottom]);
        }
    }

    /** Sums of 3 × 3 values that lie {@code step} apart. */
    Plane box(Plane in, int step) {
        return box(in, step, false);
    }

    /** One {@link #box} after the other, which weighs 9 to the power of their number. Consumes its input. */
    Plane boxes(Plane in, int... steps) {
        Plane sums = in;
        for (int step : steps) {
            sums = box(sums, step, true);
        }
        return sums;
    }

    /** A consumed input hands each row over to the output while it is still in the cache. */
    private Plane box(Plane in, int step, boolean consume) {
        Plane out = new Plane(in.top + step, in.bottom - step);
        float[] columns = scratch[0];
        for (int y = out.top; y < out.bottom; y++) {
            math.add(columns, in.rows[y - step], in.rows[y], in.rows[y + step]);
            if (consume) {
                trim(in, y - step + 1, in.bottom);
            }
            out.rows[y] = row();
            math.add(
                    out.rows[y],
                    math.shift(scratch[1], columns, -step),
                    columns,
                    math.shift(scratch[2], columns, step));
        }
        if (consume) {
            release(in);
        }
        return out;
    }

    /** The median of three column medians, of 3 × 3 values that lie {@code step} apart. */
    Plane median(Plane in, int step) {
        Plane out = plane(in.top + step, in.bottom - step);
        float[] columns = scratch[0];
        for (int y = out.top; y < out.bottom; y++) {
            math.median(columns, in.rows[y - step], in.rows[y], in.rows[y + step]);
            math.median(
                    out.rows[y],
                    math.shift(scratch[1], columns, -step),
                    columns,
                    math.shift(scratch[2], columns, step));
        }
        return out;
    }
}
