package org.snapnmf.mois.internal.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.internal.kernel.PixelBlock;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.SplitMix;
import org.snapnmf.run.Workers;
import org.snapnmf.run.internal.ScratchPool;
import org.snapnmf.stack.BlockSpread;
import org.snapnmf.stack.Roi;

/**
 * Draws pixels from a spread of blocks, reading no more of a large scene than that. Each pixel has a key, a hash of the
 * seed and its place, and those with the lowest keys are taken. So the sample does not depend on threads or tiles.
 */
public final class Sampler {

    private static final int FEWEST_BLOCKS = 64;
    private static final int MOST_BLOCKS = 256;
    private static final int BATCH = 4;
    private static final int BLOCK_PIXELS = BlockSpread.SIDE * BlockSpread.SIDE;

    /** The pixels of one block that may still be taken, out of {@code usable} that hold data inside the ROI. */
    private record Candidates(int[] keys, float[][] values, int usable, boolean inRoi) {}

    private final Raster stack;
    private final Roi roi;
    private final Divergence divergence;
    private final long seed;
    private final int wanted;
    private final int[] bands;
    private final ScratchPool<float[][]> buffers;
    private final List<Candidates> candidates = new ArrayList<>();
    private long usable;
    private boolean roiSeen;

    /** Prepares to draw {@code wanted} pixels that hold at least two different values which the divergence accepts. */
    public Sampler(Raster stack, Roi roi, Divergence divergence, int wanted, long seed) {
        this.stack = stack;
        this.roi = roi;
        this.divergence = divergence;
        this.wanted = wanted;
        this.seed = seed;
        this.bands = IntStream.range(0, stack.bands().size()).toArray();
        this.buffers = new ScratchPool<>(() -> new float[bands.length][BLOCK_PIXELS]);
    }

    /** A bound on the memory that drawing takes. */
    public static double bytes(long wanted, int bands) {
        return 4.0 * (bands + 3) * (2.0 * wanted + Math.min(8 * wanted, (long) FEWEST_BLOCKS * BLOCK_PIXELS));
    }

    /** The sample as [m][pixel], in random order. It is smaller than wanted, or empty, if the scene has no more. */
    public float[][] draw(Workers workers, Monitor monitor) {
        BlockSpread spread = new BlockSpread(stack.bounds(), seed);
        long enoughBlocks = Math.max(FEWEST_BLOCKS, Math.min(MOST_BLOCKS, spread.size() / 100));
        double filled = 0;
        double done = 0;
        while (done < 1) {
            monitor.step("Sampling", done);
            List<Window> blocks = spread.next(BATCH);
            Candidates[] found = new Candidates[blocks.size()];
            workers.forEach(found.length, i -> buffers.lend(buffer -> found[i] = visit(blocks.get(i), buffer)));
            for (Candidates block : found) {
                roiSeen |= block.inRoi;
                usable += block.usable;
                if (block.usable > 0) {
                    candidates.add(block);
                    filled++;
                }
            }
            done = Math.max(spread.done(), Math.min(filled / enoughBlocks, usable / (2.0 * wanted)));
        }
        if (!roiSeen) {
            throw new InputException("The ROI (`roiMaskName`) holds no pixel of the scene. Choose a mask that covers"
                    + " part of it, or none.");
        }
        return lowest();
    }

    private Candidates visit(Window block, float[][] values) {
        boolean[] inside = roi.read(block);
        int[] places = new int[inside.length];
        int count = 0;
        for (int i = 0; i < inside.length; i++) {
            if (inside[i]) {
                places[count++] = i;
            }
        }
        if (count == 0) {
            return new Candidates(new int[0], new float[0][], 0, false);
        }
        stack.read(block, bands, values);
        int withData = 0;
        for (int j = 0; j < count; j++) {
            if (hasTwoValues(values, places[j])) {
                places[withData++] = places[j];
            }
        }
        return thin(block, values, places, withData);
    }

    /** A pixel with one value on all dates is fill or a noise floor, and would teach the model that speckle is nil. */
    private boolean hasTwoValues(float[][] values, int i) {
        float first = -1;
        for (float[] band : values) {
            if (band[i] != first && PixelBlock.accepts(divergence, band[i])) {
                if (first >= 0) {
                    return true;
                }
                first = band[i];
            }
        }
        return false;
    }

    /** Keeps the pixels whose keys are low enough to have a chance among all that have been seen. */
    private Candidates thin(Window block, float[][] values, int[] places, int count) {
        double limit = keyLimit(usable + count);
        long origin = (long) block.y() * stack.width() + block.x();
        int[] keys = new int[count];
        int kept = 0;
        for (int j = 0; j < count; j++) {
            int i = places[j];
            keys[kept] = (int) (SplitMix.hash(seed, origin * BLOCK_PIXELS + i) >>> 33);
            if (keys[kept] <= limit) {
                places[kept++] = i;
            }
        }
        float[][] picked = new float[values.length][];
        for (int m = 0; m < values.length; m++) {
            picked[m] = gather(values[m], places, kept);
        }
        return new Candidates(Arrays.copyOf(keys, kept), picked, count, true);
    }

    private static float[] gather(float[] values, int[] places, int count) {
        float[] picked = new float[count];
        for (int j = 0; j < count; j++) {
            picked[j] = values[places[j]];
        }
        return picked;
    }

    /** The key below which the wanted number of {@code seen} pixels lie, plus six standard deviations. */
    private double keyLimit(long seen) {
        return (wanted + 6 * Math.sqrt(wanted)) / seen * 0x1p31;
    }

    private float[][] lowest() {
        int total = candidates.stream().mapToInt(block -> block.keys.length).sum();
        double limit = keyLimit(usable);
        long[] order = new long[total];
        int count = 0;
        int place = 0;
        for (Candidates block : candidates) {
            for (int key : block.keys) {
                if (key <= limit) {
                    order[count++] = (long) key << 32 | place;
                }
                place++;
            }
        }
        Arrays.sort(order, 0, count);
        int[] places = new int[Math.min(wanted, count)];
        Arrays.setAll(places, j -> (int) order[j]);
        float[][] sample = new float[bands.length][];
        float[] joined = new float[total];
        for (int m = 0; m < bands.length; m++) {
            int at = 0;
            for (Candidates block : candidates) {
                System.arraycopy(block.values[m], 0, joined, at, block.keys.length);
                at += block.keys.length;
            }
            sample[m] = gather(joined, places, places.length);
        }
        return sample;
    }
}
