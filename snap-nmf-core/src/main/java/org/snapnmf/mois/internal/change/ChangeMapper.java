package org.snapnmf.mois.internal.change;

import java.util.stream.IntStream;
import org.snapnmf.method.internal.Tile;
import org.snapnmf.mois.internal.change.scan.Patch;
import org.snapnmf.mois.internal.change.scan.RunEstimate;
import org.snapnmf.mois.internal.change.scan.Runs;
import org.snapnmf.mois.internal.change.scan.Scanner;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;

/** Computes the {@link ChangeBand}s of a window. An instance is one thread's scratch space. */
final class ChangeMapper {

    /** The most values that are read at once. */
    private static final int READ_VALUES = 1 << 22;

    private static final int LARGEST_READ_SIDE = 512;

    private final Raster stack;
    private final ChangeModel model;
    private final float threshold;
    private final int[] inputs;
    private final int side;
    private final int readSide;
    private final Scanner scanner;

    /** [output band][pixel of a piece's row]. */
    private final float[][] row;

    /** [input band][pixel]. */
    private float[][] values;

    ChangeMapper(Raster stack, ChangeModel model, Runs runs, double falseAlarmRate) {
        this.stack = stack;
        this.model = model;
        threshold = (float) -StrictMath.log10(falseAlarmRate);
        inputs = IntStream.range(0, stack.bands().size()).toArray();
        side = Scanner.side(inputs.length);
        int fitting = Integer.highestOneBit((int) Math.sqrt((double) READ_VALUES / inputs.length));
        readSide = Math.max(side, Math.min(LARGEST_READ_SIDE, fitting));
        scanner = new Scanner(model.tracks(), runs, side);
        row = new float[ChangeBand.values().length][side];
        values = new float[inputs.length][0];
    }

    void map(Window window, int[] wanted, float[][] out) {
        for (Tile tile : Tile.cover(window, stack, readSide, Scanner.MARGIN)) {
            if (values[0].length < tile.outer().size()) {
                values = new float[inputs.length][tile.outer().size()];
            }
            stack.read(tile.outer(), inputs, values);
            Patch patch = new Patch(tile, values);
            for (Tile piece : Tile.cover(tile.core(), stack, side, Scanner.MARGIN)) {
                mapPiece(patch, piece.core(), window, wanted, out);
            }
        }
    }

    private void mapPiece(Patch patch, Window core, Window window, int[] wanted, float[][] out) {
        scanner.load(patch, core);
        scanner.search(model.noise());
        for (int y = core.y(); y < core.y() + core.height(); y++) {
            mapRow(scanner.pixel(core.x(), y), core.width());
            int start = (y - window.y()) * window.width() + core.x() - window.x();
            for (int i = 0; i < wanted.length; i++) {
                System.arraycopy(row[wanted[i]], 0, out[i], start, core.width());
            }
        }
    }

    private void mapRow(int first, int width) {
        for (int x = 0; x < width; x++) {
            float score = scanner.score(first + x);
            float significance =
                    Float.isNaN(score) ? Float.NaN : model.significance().of(score);
            float unchanged = Float.isNaN(score) ? Float.NaN : 0;
            for (float[] band : row) {
                band[x] = unchanged;
            }
            row[ChangeBand.SIGNIFICANCE.ordinal()][x] = significance;
            if (significance > threshold) {
                describe(scanner.estimate(), x);
            }
        }
    }

    private void describe(RunEstimate change, int x) {
        row[ChangeBand.CLASS.ordinal()][x] = (change.decibels() < 0 ? ChangeBand.DARKER : ChangeBand.BRIGHTER).value();
        row[ChangeBand.START.ordinal()][x] = change.first();
        row[ChangeBand.END.ordinal()][x] = change.last();
        row[ChangeBand.DECIBELS.ordinal()][x] = change.decibels();
    }
}
