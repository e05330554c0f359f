package org.snapnmf.bench.speed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.mois.MoisJob;
import org.snapnmf.mois.MoisResult;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.Roi;

/** The seconds from a stack in memory to all its factors in memory, in a JVM that has compiled the code. */
record InMemory(double fitSeconds, double solveSeconds, MoisResult result) {

    private static final int WARM_UP_RUNS = 20;
    private static final int RUNS = 7;
    private static final int TILE = 256;

    /** The median of several runs. */
    static InMemory of(Raster stack, MoisSettings settings, Workers workers) {
        List<Window> tiles = stack.bounds().tiles(TILE, TILE);
        int[] bands = IntStream.range(0, settings.rank()).toArray();
        float[][][] factors = new float[tiles.size()][bands.length][TILE * TILE];
        List<InMemory> runs = new ArrayList<>();
        for (int run = 0; run < WARM_UP_RUNS + RUNS; run++) {
            long start = System.nanoTime();
            MoisResult result = MoisJob.plan(stack, settings).run(Roi.none(), workers, Monitor.NONE);
            long fitted = System.nanoTime();
            workers.forEach(tiles.size(), tile -> result.read(tiles.get(tile), bands, factors[tile]));
            runs.add(new InMemory((fitted - start) / 1e9, (System.nanoTime() - fitted) / 1e9, result));
        }
        return runs.stream()
                .skip(WARM_UP_RUNS)
                .sorted(Comparator.comparingDouble(InMemory::seconds))
                .toList()
                .get(RUNS / 2);
    }

    double seconds() {
        return fitSeconds + solveSeconds;
    }

    /** The mean IS divergence over the pixels that have every date, which are those that scikit-learn can take. */
    double divergence() {
        Raster stack = result.input();
        int dates = stack.bands().size();
        int rank = result.model().rank();
        double[][] h =
                IntStream.range(0, rank).mapToObj(result.model()::signature).toArray(double[][]::new);
        float[][] x = new float[dates][TILE * TILE];
        float[][] w = new float[rank][TILE * TILE];
        double sum = 0;
        long count = 0;
        for (Window tile : stack.bounds().tiles(TILE, TILE)) {
            stack.read(tile, IntStream.range(0, dates).toArray(), x);
            result.read(tile, IntStream.range(0, rank).toArray(), w);
            for (int i = 0; i < tile.size(); i++) {
                double pixel = divergence(x, w, h, i);
                sum += Double.isFinite(pixel) ? pixel : 0;
                count += Double.isFinite(pixel) ? dates : 0;
            }
        }
        return sum / count;
    }

    private static double divergence(float[][] x, float[][] w, double[][] h, int pixel) {
        double sum = 0;
        for (int m = 0; m < x.length; m++) {
            double q = 0;
            for (int r = 0; r < w.length; r++) {
                q += w[r][pixel] * h[r][m];
            }
            sum += x[m][pixel] / q - Math.log(x[m][pixel] / q) - 1;
        }
        return sum;
    }
}
