package org.snapnmf.mois.internal.change.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.method.internal.Tile;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.internal.change.scan.Patch;
import org.snapnmf.mois.internal.change.scan.Scanner;
import org.snapnmf.mois.internal.kernel.PixelBlock;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.SplitMix;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.BlockSpread;
import org.snapnmf.stack.Roi;

/** Reads patches that are spread over a scene. Values outside the ROI, and all that cannot be used, become NaN. */
final class PatchSampler {

    /** As many full patches, or up to twice as many with gaps. */
    static final int PATCHES = 64;

    private static final int BATCH = 4;

    private final Raster stack;
    private final Roi roi;
    private final int side;
    private final int[] bands;

    PatchSampler(Raster stack, Roi roi) {
        this.stack = stack;
        this.roi = roi;
        bands = IntStream.range(0, stack.bands().size()).toArray();
        side = Scanner.side(bands.length);
    }

    /** Takes one patch of each block, then a second of each, and so on, until there are enough. */
    List<Patch> draw(long seed, Workers workers, Monitor monitor) {
        List<Patch> patches = new ArrayList<>();
        int rounds = BlockSpread.SIDE / side * (BlockSpread.SIDE / side);
        double done = 0;
        for (int round = 0; round < rounds && done < 1; round++) {
            BlockSpread spread = new BlockSpread(stack.bounds(), seed);
            while (spread.done() < 1 && done < 1) {
                monitor.step("Sampling", done);
                List<Window> cores = cores(spread.next(BATCH), round, seed);
                Patch[] found = new Patch[cores.size()];
                int[] usable = new int[found.length];
                workers.forEach(found.length, i -> {
                    found[i] = read(cores.get(i));
                    usable[i] = found[i] == null ? 0 : usablePixels(found[i]);
                });
                for (int i = 0; i < found.length; i++) {
                    if (usable[i] > 0) {
                        patches.add(found[i]);
                        done += Math.max(0.5, Math.min(1, usable[i] / (double) (side * side))) / PATCHES;
                    }
                }
            }
        }
        return patches;
    }

    private List<Window> cores(List<Window> blocks, int round, long seed) {
        List<Window> cores = new ArrayList<>();
        for (Window block : blocks) {
            List<Window> parts = block.tiles(side, side);
            if (round < parts.size()) {
                long turn = SplitMix.hash(seed, (long) block.y() * stack.width() + block.x()) >>> 33;
                cores.add(parts.get((int) ((turn + round) % parts.size())));
            }
        }
        return cores;
    }

    /** Null if the patch lies outside the ROI. */
    private Patch read(Window core) {
        Tile tile = Tile.around(core, stack, Scanner.MARGIN);
        boolean[] inside = roi.read(tile.outer());
        if (IntStream.range(0, inside.length).noneMatch(i -> inside[i])) {
            return null;
        }
        float[][] values = new float[bands.length][inside.length];
        stack.read(tile.outer(), bands, values);
        for (float[] band : values) {
            blank(band, inside);
        }
        return new Patch(tile, values);
    }

    private static void blank(float[] band, boolean[] inside) {
        for (int i = 0; i < band.length; i++) {
            if (!(inside[i] && PixelBlock.accepts(Divergence.IS, band[i]))) {
                band[i] = Float.NaN;
            }
        }
    }

    /** The pixels with two different values. */
    private static int usablePixels(Patch patch) {
        int usable = 0;
        for (int i = 0; i < patch.values()[0].length; i++) {
            float seen = Float.NaN;
            for (float[] band : patch.values()) {
                if (band[i] < seen || band[i] > seen) {
                    usable++;
                    break;
                }
                seen = band[i] > 0 ? band[i] : seen;
            }
        }
        return usable;
    }
}
