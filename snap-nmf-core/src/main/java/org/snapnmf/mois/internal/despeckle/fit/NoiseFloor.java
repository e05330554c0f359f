package org.snapnmf.mois.internal.despeckle.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.snapnmf.raster.Window;

/**
 * The thermal noise that a product's maker has subtracted. Speckle is in proportion to signal plus noise, so dark water
 * is noisier than land until that floor is added again.
 *
 * @param intensity 0 if dark and bright parts are equally noisy
 * @param variance a first guess of the speckle's variance, which texture can only raise
 */
record NoiseFloor(double intensity, double variance) {

    private static final int CELL = 8;
    private static final int LAG = 3;
    private static final int CLASSES = 12;
    private static final int FEWEST_IN_CLASS = 20;

    /** The quantile that stands for a class of brightness: cells with edges and texture lie above it. */
    private static final double EVEN_CELLS = 0.3;

    /** A smaller excess of noise in the darkest class may be chance. */
    private static final double LEAST_EXCESS = 0.12;

    /** The mean of a small square in one band, and the mean absolute difference within it. */
    private record Cell(double mean, double spread) {}

    /** Measures {@code values[band][y * width + x]}. */
    static NoiseFloor of(float[][] values, Window bounds) {
        List<Cell> cells = new ArrayList<>();
        List<Window> squares = bounds.tiles(CELL, CELL);
        // An odd stride takes other squares in each band.
        int stride = values.length * squares.size() / 6000 | 1;
        for (int i = 0; i < values.length * squares.size(); i += stride) {
            measure(values[i / squares.size()], squares.get(i % squares.size()), bounds.width(), cells);
        }
        cells.sort(Comparator.comparingDouble(Cell::mean));
        int size = cells.size() / CLASSES;
        List<Cell> bright = cells.subList(cells.size() / 2, cells.size());
        double variation = bright.isEmpty() ? 0.5 : quantile(bright, NoiseFloor::variation);
        double floor = 0;
        if (size >= FEWEST_IN_CLASS) {
            double usual = variation;
            List<Cell> darkest = cells.subList(0, size);
            floor = quantile(darkest, cell -> cell.spread / usual - cell.mean);
            double noise = quantile(darkest, cell -> cell.spread / usual);
            floor = floor > LEAST_EXCESS * noise ? floor : 0;
        }
        // Two normal values differ by 2 / √π standard deviations on average.
        return new NoiseFloor(floor, Math.min(2, variation * variation * Math.PI / 4));
    }

    private static double variation(Cell cell) {
        return cell.spread / Math.abs(cell.mean);
    }

    private static void measure(float[] band, Window square, int width, List<Cell> cells) {
        double sum = 0;
        double differences = 0;
        int count = 0;
        for (int y = 0; y < CELL; y++) {
            int start = (square.y() + y) * width + square.x();
            for (int x = 0; x < CELL; x++) {
                float value = band[start + x];
                float other = band[start + (x + LAG) % CELL];
                if (value != 0 && other != 0 && !Float.isNaN(value - other)) {
                    sum += value;
                    differences += Math.abs(value - other);
                    count++;
                }
            }
        }
        if (count > CELL * CELL * 3 / 4 && differences > 0) {
            cells.add(new Cell(sum / count, differences / count));
        }
    }

    private static double quantile(List<Cell> cells, ToDoubleFunction<Cell> measure) {
        return cells.stream().mapToDouble(measure).sorted().toArray()[(int) (EVEN_CELLS * cells.size())];
    }
}
