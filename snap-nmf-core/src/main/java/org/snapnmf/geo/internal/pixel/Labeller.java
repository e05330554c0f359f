package org.snapnmf.geo.internal.pixel;

import java.util.Arrays;
import java.util.List;
import org.snapnmf.method.internal.Tile;
import org.snapnmf.raster.Window;

/**
 * Gives the pixels of a tile their classes, by mean-field steps of a Potts model. The first steps ask which classes
 * occur within about a patch, and the last ones ask the eight nearest pixels. Both priors are bounded, so a thin river
 * keeps its class wherever its own values are clear.
 *
 * <p>A pixel's class depends only on the features within {@link #reach}, and not on where it lies in the tile. One
 * thread uses a labeller at a time. All planes are {@code [y][x]}.
 */
public final class Labeller {

    /** The label of a pixel without data. */
    public static final byte NO_DATA = -1;

    private static final int WIDE_STEPS = 2;
    private static final int NEAR_STEPS = 4;

    /** The wide steps look at 9 x 9 pixels, on two nested grids of which the coarse one has at most this spacing. */
    private static final int MAX_SPACING = 12;

    /** What is added to a class's share of the surroundings before it is squared, so that no class is ruled out. */
    private static final float LEAST_SHARE = 0.02f;

    private final int spacing;
    private final Likelihoods likelihoods;

    /** By class: the likelihood, and after the wide steps its product with their prior. */
    private final float[][][] evidence;

    /** By class: the probability, but for the factor {@link #scale}. */
    private final float[][][] belief;

    private final float[][] valid;
    private final float[][] scale;
    private final float[][] rowSums;
    private final float[] zeros;
    private final float[] left;
    private final float[] right;
    private int width;
    private int height;

    /** For tiles of at most the given size, margin included. */
    public Labeller(List<StudentClass> classes, int patchSize, int maxWidth, int maxHeight) {
        spacing = Math.min(patchSize, MAX_SPACING);
        likelihoods = new Likelihoods(classes, maxWidth);
        evidence = new float[classes.size()][maxHeight][maxWidth];
        belief = new float[classes.size()][maxHeight][maxWidth];
        valid = new float[maxHeight][maxWidth];
        scale = new float[maxHeight][maxWidth];
        rowSums = new float[maxHeight][maxWidth];
        zeros = new float[maxWidth];
        left = new float[maxWidth];
        right = new float[maxWidth];
    }

    /** How far, in pixels, the features that decide a pixel's class can lie. */
    public static int reach(int patchSize) {
        int spacing = Math.min(patchSize, MAX_SPACING);
        return WIDE_STEPS * (spacing + fine(spacing)) + NEAR_STEPS;
    }

    private static int fine(int spacing) {
        return Math.max(1, (spacing + 1) / 3);
    }

    /**
     * The classes of a tile's core, row by row.
     *
     * @param features {@code [axis][pixel]} of the tile's outer window, NaN without data, which becomes 0
     */
    public byte[] label(float[][] features, Tile tile) {
        width = tile.outer().width();
        height = tile.outer().height();
        for (int y = 0; y < height; y++) {
            markValid(features, y);
            likelihoods.compute(features, y, width, evidence);
        }
        copy(evidence, belief);
        for (int step = 0; step < WIDE_STEPS; step++) {
            normalise();
            for (int c = 0; c < belief.length; c++) {
                askSurroundings(belief[c], evidence[c]);
            }
        }
        copy(belief, evidence);
        for (int step = 0; step < NEAR_STEPS; step++) {
            normalise();
            for (int c = 0; c < belief.length; c++) {
                askNeighbours(belief[c], evidence[c]);
            }
        }
        return likeliest(tile);
    }

    private void markValid(float[][] features, int y) {
        Arrays.fill(valid[y], 0, width, 1);
        for (int x = 0, at = y * width; x < width; x++, at++) {
            if (Float.isNaN(features[0][at])) {
                valid[y][x] = 0;
                for (float[] axis : features) {
                    axis[at] = 0;
                }
            }
        }
    }

    private void copy(float[][][] from, float[][][] to) {
        for (int c = 0; c < from.length; c++) {
            for (int y = 0; y < height; y++) {
                System.arraycopy(from[c][y], 0, to[c][y], 0, width);
            }
        }
    }

    /** Sets the scale that makes a pixel's beliefs add up to 1, or to 0 without data. */
    private void normalise() {
        for (int y = 0; y < height; y++) {
            for (int c = 0; c < belief.length; c += 2) {
                add(
                        scale[y],
                        c == 0 ? zeros : scale[y],
                        belief[c][y],
                        c + 1 < belief.length ? belief[c + 1][y] : zeros,
                        width);
            }
            divideInto(valid[y], scale[y], width);
        }
    }

    private void askSurroundings(float[][] plane, float[][] own) {
        int fine = fine(spacing);
        for (int y = 0; y < height; y++) {
            multiply(plane[y], scale[y], width);
            sumAlong(plane[y], fine, rowSums[y]);
            sumAlong(rowSums[y], spacing, plane[y]);
        }
        for (int y = 0; y < height; y++) {
            add(rowSums[y], row(plane, y - fine), plane[y], row(plane, y + fine), width);
        }
        for (int y = 0; y < height; y++) {
            weighByShare(plane[y], own[y], row(rowSums, y - spacing), rowSums[y], row(rowSums, y + spacing), width);
        }
    }

    private void askNeighbours(float[][] plane, float[][] own) {
        for (int y = 0; y <= height; y++) {
            if (y < height) {
                multiply(plane[y], scale[y], width);
                sumAlong(plane[y], 1, rowSums[y]);
            }
            if (y > 0) {
                weighByVotes(plane[y - 1], own[y - 1], row(rowSums, y - 2), rowSums[y - 1], row(rowSums, y), width);
            }
        }
    }

    private float[] row(float[][] plane, int y) {
        return y >= 0 && y < height ? plane[y] : zeros;
    }

    /** Adds to each value the two that lie {@code distance} away. The JIT vectorises no loop with shifted indices. */
    private void sumAlong(float[] values, int distance, float[] out) {
        int shift = Math.min(distance, width);
        System.arraycopy(zeros, 0, left, 0, shift);
        System.arraycopy(values, 0, left, shift, width - shift);
        System.arraycopy(values, shift, right, 0, width - shift);
        System.arraycopy(zeros, 0, right, width - shift, shift);
        add(out, left, values, right, width);
    }

    private static void add(float[] out, float[] a, float[] b, float[] c, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] + b[i] + c[i];
        }
    }

    private static void multiply(float[] values, float[] factors, int n) {
        for (int i = 0; i < n; i++) {
            values[i] *= factors[i];
        }
    }

    private static void divideInto(float[] numerators, float[] values, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = numerators[i] / values[i];
        }
    }

    private static void weighByShare(float[] out, float[] own, float[] a, float[] b, float[] c, int n) {
        for (int i = 0; i < n; i++) {
            float share = (a[i] + b[i] + c[i]) * (1f / 81) + LEAST_SHARE;
            out[i] = own[i] * (share * share);
        }
    }

    /** The weight is (1 + votes / 8)⁸, a Potts term without an exponential: 256 if all eight neighbours agree. */
    private static void weighByVotes(float[] centre, float[] own, float[] a, float[] b, float[] c, int n) {
        for (int i = 0; i < n; i++) {
            float weight = (a[i] + b[i] + c[i] - centre[i]) * 0.125f + 1;
            weight *= weight;
            weight *= weight;
            centre[i] = own[i] * (weight * weight);
        }
    }

    private byte[] likeliest(Tile tile) {
        Window core = tile.core();
        byte[] labels = new byte[core.size()];
        int first = core.x() - tile.outer().x();
        float[] most = left;
        for (int row = 0; row < core.height(); row++) {
            int y = core.y() - tile.outer().y() + row;
            int offset = row * core.width() - first;
            Arrays.fill(most, 0);
            for (int c = 0; c < belief.length; c++) {
                float[] values = belief[c][y];
                for (int x = first; x < first + core.width(); x++) {
                    if (values[x] > most[x]) {
                        most[x] = values[x];
                        labels[offset + x] = (byte) c;
                    }
                }
            }
            for (int x = first; x < first + core.width(); x++) {
                labels[offset + x] = valid[y][x] == 0 ? NO_DATA : labels[offset + x];
            }
        }
        return labels;
    }
}
