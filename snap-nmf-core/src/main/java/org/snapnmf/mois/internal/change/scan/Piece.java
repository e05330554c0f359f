package org.snapnmf.mois.internal.change.scan;

import java.util.Arrays;
import org.snapnmf.raster.Window;

/** The shape of the planes in use, and the window filters on them. An instance is one thread's scratch space. */
final class Piece {

    /** The weights of a window's pixels. */
    enum Kernel {
        /** 3 × 3, as (1, 2, 1) each way. */
        NARROW(16),
        /** 5 × 5, all equal. */
        WIDE(25);

        final float total;

        Kernel(float total) {
            this.total = total;
        }
    }

    /** Never written. */
    final float[] zeros;

    /** Never written. */
    final float[] ones;

    /** From a pixel to the centres of the nine wide windows that hold it, row by row. */
    final int[] windows = new int[9];

    /** From a pixel to itself, and then to its four neighbours. */
    final int[] cross = new int[5];

    private final int capacity;
    private final float[] before;
    private final float[] after;
    private final float[] partial;
    private final float[] across;
    private Window core;
    private int stride;
    private int size;

    Piece(int side) {
        // As in Lanes, planes that fill whole cache lines with their headers share their alignment.
        capacity = (side + 2 * Scanner.MARGIN) * (side + 2 * Scanner.MARGIN) + 12;
        zeros = plane();
        ones = plane();
        before = plane();
        after = plane();
        partial = plane();
        across = plane();
        Arrays.fill(ones, 1);
    }

    float[] plane() {
        return new float[capacity];
    }

    float[][] planes(int count) {
        return new float[count][capacity];
    }

    void moveTo(Window newCore) {
        core = newCore;
        stride = core.width() + 2 * Scanner.MARGIN;
        size = stride * (core.height() + 2 * Scanner.MARGIN);
        Arrays.setAll(windows, j -> 2 * ((j / 3 - 1) * stride + j % 3 - 1));
        Arrays.setAll(cross, j -> (j < 3 ? 1 : stride) * (j == 0 ? 0 : j % 2 * 2 - 1));
    }

    int stride() {
        return stride;
    }

    int size() {
        return size;
    }

    /** The place in a plane of a pixel of the scene. */
    int index(int x, int y) {
        return (y - core.y() + Scanner.MARGIN) * stride + x - core.x() + Scanner.MARGIN;
    }

    /** Fills a plane from values that cover {@code source}. What lies outside it becomes 0, which is missing. */
    void cut(float[] values, Window source, float[] plane) {
        int left = Math.max(source.x(), core.x() - Scanner.MARGIN);
        int top = Math.max(source.y(), core.y() - Scanner.MARGIN);
        int right = Math.min(source.x() + source.width(), core.x() + core.width() + Scanner.MARGIN);
        int bottom = Math.min(source.y() + source.height(), core.y() + core.height() + Scanner.MARGIN);
        if ((right - left) * (bottom - top) < size) {
            Arrays.fill(plane, 0, size, 0);
        }
        for (int y = top; y < bottom; y++) {
            int from = (y - source.y()) * source.width() + left - source.x();
            System.arraycopy(values, from, plane, index(left, y), right - left);
        }
    }

    /** out = base + the weighted sum of {@code in} around each pixel. Within the kernel's reach of the rim it is void. */
    void addWindow(Kernel kernel, float[] out, float[] base, float[] in) {
        addLine(kernel, across, zeros, in, 1);
        addLine(kernel, out, base, across, stride);
    }

    private void addLine(Kernel kernel, float[] out, float[] base, float[] in, int step) {
        if (kernel == Kernel.WIDE) {
            addPair(partial, base, in, 2 * step, 0);
            addPair(out, partial, in, step, 1);
        } else {
            addPair(out, base, in, step, 2);
        }
    }

    private void addPair(float[] out, float[] base, float[] in, int offset, float centre) {
        Planes.shift(before, in, -offset, size);
        Planes.shift(after, in, offset, size);
        Planes.addThree(out, base, before, centre, in, after, size);
    }
}
