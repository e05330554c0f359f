package org.snapnmf.mois.internal.despeckle.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.snapnmf.mois.internal.kernel.Lanes;
import org.snapnmf.raster.Window;

/**
 * The speckle's variance and spatial correlation, from the differences between near pixels. They are taken on the
 * weakest axes, which hold little else, and in the most even cells, which is all that a single band allows.
 *
 * @param variance of the logarithm
 * @param correlationX between pixels 1, 2, ... columns apart, and 0 beyond
 * @param correlationY likewise for rows
 */
record Variogram(double variance, double[] correlationX, double[] correlationY) {

    private static final int CELL = 16;
    private static final int LAGS = 6;

    /** The correlation has ended where one pixel more raises the variogram by less than this factor. */
    private static final double RISE = 1.05;

    /** Cells are even if their variance lies between these multiples of the 30th percentile. */
    private static final double LOWEST = 0.5;

    private static final double HIGHEST = 1.35;

    /** Halved squared differences and their weights, for lags 1 to LAGS along x and then along y. */
    private record Sums(double[] squares, double[] weights) {

        Sums() {
            this(new double[2 * LAGS], new double[2 * LAGS]);
        }

        double weight() {
            return Arrays.stream(weights).sum();
        }

        double variance() {
            return Arrays.stream(squares).sum() / weight();
        }

        /** The variogram along one direction, up to the lag at which it levels off. */
        double[] rising(int first) {
            double[] values = new double[LAGS];
            Arrays.setAll(values, lag -> squares[first + lag] / weights[first + lag]);
            int last = 0;
            while (last + 1 < LAGS && values[last + 1] > RISE * values[last]) {
                last++;
            }
            return Arrays.copyOf(values, weights[first] > 0 ? last + 1 : 0);
        }
    }

    /**
     * Measures {@code logs[band][y][x]}. Empty if no neighbours differ.
     *
     * @param guess an axis with far less variance than this belongs to bands that are copies or constant
     */
    static Optional<Variogram> of(float[][][] logs, float[][][] masks, TemporalAxes axes, double guess) {
        List<float[][]> images = new ArrayList<>();
        float[] shares = new float[logs.length];
        int wanted = Math.max(1, Math.min(4, logs.length / 3));
        for (int axis = logs.length - 1; axis >= 0 && images.size() < wanted; axis--) {
            if (axes.sceneVariances()[axis] > guess / 20 || axis == 0 && images.isEmpty()) {
                float[] direction = new float[logs.length];
                for (int band = 0; band < logs.length; band++) {
                    direction[band] = (float) axes.axes()[axis][band];
                    shares[band] += direction[band] * direction[band];
                }
                images.add(project(logs, direction));
            }
        }
        // A filled value has no speckle, so a pixel counts as far as the axes lie in its measured bands.
        float[][] weights = project(masks, shares);
        List<Sums> cells = new Window(0, 0, weights[0].length, weights.length)
                .tiles(CELL, CELL).stream()
                        .map(cell -> measure(images, weights, cell))
                        .filter(sums -> sums.variance() > 1e-9)
                        .toList();
        return cells.isEmpty() ? Optional.empty() : Optional.of(describe(evenCells(cells)));
    }

    private static float[][] project(float[][][] bands, float[] direction) {
        float[][] image = new float[bands[0].length][bands[0][0].length];
        float[][] rows = new float[bands.length][];
        for (int y = 0; y < image.length; y++) {
            for (int band = 0; band < bands.length; band++) {
                rows[band] = bands[band][y];
            }
            Lanes.combine(image[y], direction, rows, image[y].length);
        }
        return image;
    }

    private static Sums measure(List<float[][]> images, float[][] weights, Window cell) {
        Sums sums = new Sums();
        for (int i = 0; i < 2 * LAGS; i++) {
            int dx = i < LAGS ? i + 1 : 0;
            int dy = i < LAGS ? 0 : i + 1 - LAGS;
            for (int y = cell.y(); y + dy < cell.y() + CELL; y++) {
                for (float[][] image : images) {
                    addPairs(image[y], image[y + dy], weights[y], weights[y + dy], cell.x(), dx, sums, i);
                }
            }
            sums.weights[i] /= images.size();
        }
        return sums;
    }

    private static void addPairs(
            float[] a, float[] b, float[] weightsA, float[] weightsB, int left, int dx, Sums sums, int index) {
        float squares = 0;
        float weight = 0;
        for (int x = left; x + dx < left + CELL; x++) {
            if (weightsA[x] == weightsB[x + dx] && weightsA[x] > 0) {
                float difference = a[x] - b[x + dx];
                squares += difference * difference;
                weight += weightsA[x];
            }
        }
        sums.squares[index] += squares / 2;
        sums.weights[index] += weight;
    }

    private static Sums evenCells(List<Sums> cells) {
        double fullest = cells.stream().mapToDouble(Sums::weight).max().orElseThrow();
        List<Sums> full =
                cells.stream().filter(cell -> cell.weight() > fullest / 3).toList();
        double typical = full.stream().mapToDouble(Sums::variance).sorted().toArray()[full.size() * 3 / 10];
        Sums total = new Sums();
        for (Sums cell : full) {
            if (cell.variance() > LOWEST * typical && cell.variance() < HIGHEST * typical) {
                Arrays.setAll(total.squares, i -> total.squares[i] + cell.squares[i]);
                Arrays.setAll(total.weights, i -> total.weights[i] + cell.weights[i]);
            }
        }
        return total;
    }

    private static Variogram describe(Sums sums) {
        double[] x = sums.rising(0);
        double[] y = sums.rising(LAGS);
        double squares = 0;
        double weight = 0;
        for (int i : new int[] {Math.min(x.length, LAGS - 1), LAGS + Math.min(y.length, LAGS - 1)}) {
            squares += sums.squares[i];
            weight += sums.weights[i];
        }
        double variance = squares > 0 ? squares / weight : sums.variance();
        return new Variogram(variance, correlation(x, variance), correlation(y, variance));
    }

    private static double[] correlation(double[] variogram, double variance) {
        return Arrays.stream(variogram)
                .map(value -> Math.max(0, 1 - value / variance))
                .toArray();
    }
}
