package org.snapnmf.mois.internal.output;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.snapnmf.mois.MoisModel;
import org.snapnmf.mois.internal.kernel.Lanes;
import org.snapnmf.mois.internal.kernel.PixelBlock;
import org.snapnmf.mois.internal.kernel.PixelSolver;
import org.snapnmf.mois.internal.kernel.Signatures;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.internal.ScratchPool;
import org.snapnmf.stack.Stack;

/**
 * Computes the output bands of any window from the input and the model. Thread-safe.
 *
 * <p>With a despeckled stack, the factors and the reconstruction come from that. The noise is still that of the input,
 * and the change score, which tests single values, is the same as without.
 */
public final class Projection {

    /** Values read at once, for each thread. A usual tile of a usual stack is read in one piece. */
    private static final int BUFFER_VALUES = 1 << 22;

    private static final int WIDEST_PIECE = 4096;

    /** The despeckler also computes a margin, so its pieces are not thin. */
    private static final int DESPECKLED_SIDE = 512;

    private final class Scratch {
        private final PixelSolver solver = new PixelSolver(h, model);
        private final ChangeScore change = scores == null ? null : new ChangeScore(scores, h, used);
        private final float[] row = new float[Lanes.SIZE];
        private float[][] raw = new float[used.length][0];
        private float[][] smooth = raw;
    }

    private final Stack input;
    private final Optional<Raster> despeckled;
    private final MoisModel model;
    private final List<Output> outputs;
    private final Signatures h;
    private final int[] used;
    private final ChangeScore.Table scores;
    private final ScratchPool<Scratch> scratch = new ScratchPool<>(Scratch::new);

    public Projection(Stack input, Optional<Raster> despeckled, MoisModel model, List<Output> outputs) {
        this.input = input;
        this.despeckled = despeckled;
        this.model = model;
        this.outputs = outputs;
        this.h = Signatures.of(model);
        this.used = Signatures.usedBands(model);
        this.scores = outputs.stream().anyMatch(Projection::isChange) ? new ChangeScore.Table(model.mixture()) : null;
    }

    private static boolean isChange(Output output) {
        return output.kind() == Output.Kind.CHANGE_SCORE || output.kind() == Output.Kind.CHANGE_INDEX;
    }

    public void read(Window window, int[] bands, float[][] out) {
        int width = Math.min(window.width(), despeckled.isPresent() ? DESPECKLED_SIDE : WIDEST_PIECE);
        int height = Math.max(despeckled.isPresent() ? DESPECKLED_SIDE / 2 : 1, BUFFER_VALUES / used.length / width);
        List<Output> wanted = Arrays.stream(bands).mapToObj(outputs::get).toList();
        for (Window piece : window.tiles(width, height)) {
            scratch.lend(s -> readPiece(window, piece, wanted, out, s));
        }
    }

    private void readPiece(Window window, Window piece, List<Output> wanted, float[][] out, Scratch s) {
        if (s.raw[0].length < piece.size()) {
            s.raw = new float[used.length][piece.size()];
            s.smooth = despeckled.isPresent() ? new float[used.length][piece.size()] : s.raw;
        }
        boolean needsChange = wanted.stream().anyMatch(Projection::isChange);
        if (despeckled.isEmpty() || needsChange || wanted.stream().anyMatch(o -> o.kind() == Output.Kind.NOISE)) {
            input.read(piece, used, s.raw);
        }
        despeckled.ifPresent(stack -> stack.read(piece, used, s.smooth));
        for (int from = 0; from < piece.size(); from += Lanes.SIZE) {
            int count = Math.min(Lanes.SIZE, piece.size() - from);
            PixelBlock block = s.solver.solve(needsChange ? s.raw : s.smooth, from, count);
            if (needsChange) {
                s.change.compute(block, s.solver.weights());
                block = despeckled.isPresent() ? s.solver.solve(s.smooth, from, count) : block;
            }
            for (int j = 0; j < wanted.size(); j++) {
                place(compute(wanted.get(j), block, from, s), from, count, piece, window, out[j]);
            }
        }
    }

    private float[] compute(Output output, PixelBlock block, int from, Scratch s) {
        return switch (output.kind()) {
            case FACTOR -> {
                Lanes.multiply(s.row, block.w[output.index()], block.level, block.size());
                yield s.row;
            }
            case RECONSTRUCTION, NOISE -> ofBand(output, block, from, s);
            case CHANGE_SCORE -> s.change.score;
            case CHANGE_INDEX -> s.change.index;
        };
    }

    /** The reconstruction fills a pixel's missing dates; the noise does not. */
    private float[] ofBand(Output output, PixelBlock block, int from, Scratch s) {
        float[] row = s.row;
        int n = block.size();
        int m = Arrays.binarySearch(used, output.index());
        if (m < 0) {
            Arrays.fill(row, Float.NaN);
            return row;
        }
        block.reconstruct(h, m, row);
        if (output.kind() == Output.Kind.RECONSTRUCTION) {
            Lanes.multiply(row, row, block.level, n);
            input.scales().get(output.index()).fromIntensity(row, n);
        } else {
            for (int i = 0; i < n; i++) {
                float x = s.raw[m][from + i];
                boolean counts = block.level[i] > 0 && PixelBlock.accepts(model.divergence(), x);
                row[i] = counts ? x * (1 / block.level[i]) / row[i] : Float.NaN;
            }
        }
        return row;
    }

    /** Copies {@code count} pixels, which start at pixel {@code from} of the piece, to their places in the window. */
    private static void place(float[] row, int from, int count, Window piece, Window window, float[] out) {
        int done = 0;
        while (done < count) {
            int x = (from + done) % piece.width();
            int y = (from + done) / piece.width() + piece.y() - window.y();
            int run = Math.min(count - done, piece.width() - x);
            System.arraycopy(row, done, out, y * window.width() + piece.x() - window.x() + x, run);
            done += run;
        }
    }
}
