package org.snapnmf.geo.internal.pixel;

import java.util.Arrays;
import java.util.List;
import org.snapnmf.method.internal.Tile;
import org.snapnmf.raster.Window;

/**
 * Gives the pixels of a tile their classes, by mean-field steps of a Potts model. The first step asks which classes
 * occur within about a patch, and the others ask the eight nearest pixels. Both priors are bounded, so a thin river
 * keeps its class wherever its own values are clear.
 *
 * <p>A pixel's class depends only on the features within {@link #reach}, and not on where it lies in the tile. One
 * thread uses a labeller at a time. All planes are {@code [y][x]}.
 */
public final class Labeller {

    /** The label of a pixel without data. */
    public static final byte NO_DATA = -1;

    private static final int NEAR_STEPS = 3;

    /** The wide step looks at 9 x 9 pixels, on two nested grids of which the coarse one has at most this spacing. */
    private static final int MAX_SPACING = 12;

    /** What is added to a class's share of the surroundings before it is squared, so that no class is ruled out. */
    private static final float LEAST_SHARE = 0.01f;

    private final int spacing;
    private final Likelihoods likelihoods;

    /** By class: the likelihood, and after the wide step its product with that step's prior. */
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
        // With its header such a row fills whole cache lines, so rows that are made together are aligned alike.
        int length = (maxWidth + 3) / 16 * 16 + 12;
        likelihoods = new Likelihoods(classes, length);
        evidence = new float[classes.size()][maxHeight][length];
        belief = new float[classes.size()][maxHeight][length];
        valid = new float[maxHeight][length];
        scale = new float[maxHeight][length];
        rowSums = new float[maxHeight][length];
        zeros = new float[length];
        left = new float[length];
        right = new float[length];
    }

    /** How far, in pixels, the features that decide a pixel's class can lie. */
    public static int reach(int patchSize) {
        int spacing = Math.min(patchSize, MAX_SPACING);
        return spacing + fine(spacing) + NEAR_STEPS;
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
        normalise(evidence);
        for (int c = 0; c < belief.length; c++) {
            askSurroundings(evidence[c], belief[c]);
        }
        for (int step = 0; step < NEAR_STEPS; step++) {
            float[][][] last = step == 0 ? evidence : belief;
            normalise(last);
            for (int c = 0; c < belief.length; c++) {
                askNeighbours(last[c], evidence[c], belief[c]);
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

    /** Sets the scale that makes a pixel's values add up to 1, or to 0 without data. */
    private void normalise(float[][][] planes) {
        for (int y = 0; y < height; y++) {
            for (int c = 0; c < planes.length; c += 2) {
                float[] second = c + 1 < planes.length ? planes[c + 1][y] : zeros;
                add(scale[y], c == 0 ? zeros : scale[y], planes[c][y], second, width);
            }
            divideInto(valid[y], scale[y], width);
        }
    }

    /** Weighs a class's evidence, in place, by its share of the surroundings. */
    private void askSurroundings(float[][] own, float[][] spare) {
        int fine = fine(spacing);
        for (int y = 0; y < height; y++) {
            multiply(spare[y], own[y], scale[y], width);
            sumAlong(spare[y], fine, spare[y]);
            sumAlong(spare[y], spacing, spare[y]);
        }
        for (int y = 0; y < height; y++) {
            add(rowSums[y], row(spare, y - fine), spare[y], row(spare, y + fine), width);
        }
        for (int y = 0; y < height; y++) {
            weighByShare(own[y], row(rowSums, y - spacing), rowSums[y], row(rowSums, y + spacing), width);
        }
    }

    /** Takes a class's last belief to the next, which may be the same plane. */
    private void askNeighbours(float[][] last, float[][] own, float[][] next) {
        for (int y = 0; y <= height; y++) {
            if (y < height) {
                multiply(next[y], last[y], scale[y], width);
                sumAlong(next[y], 1, rowSums[y]);
            }
            if (y > 0) {
                add(left, row(rowSums, y - 2), rowSums[y - 1], row(rowSums, y), width);
                weighByVotes(next[y - 1], own[y - 1], left, width);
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

    private static void multiply(float[] out, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] * b[i];
        }
    }

    private static void divideInto(float[] numerators, float[] values, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = numerators[i] / values[i];
        }
    }

    private static void weighByShare(float[] own, float[] a, float[] b, float[] c, int n) {
        for (int i = 0; i < n; i++) {
            float share = (a[i] + b[i] + c[i]) * (1f / 81) + LEAST_SHARE;
            own[i] *= share * share;
        }
    }

    /** The weight is (1 + votes / 8)⁸, a Potts term without an exponential: 256 if all eight neighbours agree. */
    private static void weighByVotes(float[] centre, float[] own, float[] nine, int n) {
        for (int i = 0; i < n; i++) {
            float weight = (nine[i] - centre[i]) * 0.125f + 1;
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
