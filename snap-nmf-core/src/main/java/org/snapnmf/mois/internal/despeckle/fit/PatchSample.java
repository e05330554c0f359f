package org.snapnmf.mois.internal.despeckle.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.BlockSpread;
import org.snapnmf.stack.Roi;

/** Square patches from a spread of blocks, laid side by side in one small raster. Outside the ROI they hold NaN. */
public final class PatchSample {

    private static final int PATCHES = 32;
    private static final int ACROSS = 8;
    private static final int BATCH = 4;

    /** Where few blocks hold data, each gives up to this many patches. */
    private static final int MOST_OF_A_BLOCK = 4;

    /** The values are {@code [band][pixel]}, of which {@code usable} are positive. Rank 0 is its block's fullest. */
    private record Patch(float[][] values, int usable, int rank) {}

    private final Raster stack;
    private final int[] bands;
    private final Roi roi;
    private final int side;

    public PatchSample(Raster stack, int[] bands, Roi roi) {
        this.stack = stack;
        this.bands = bands;
        this.roi = roi;
        // Multiples of the variogram's cell, smaller for many bands so that the sample's memory stays the same.
        side = bands.length <= 12 ? 64 : bands.length <= 24 ? 48 : 32;
    }

    /** Empty if no value inside the ROI is positive. */
    public Optional<Raster> draw(long seed, Workers workers, Monitor monitor) {
        BlockSpread spread = new BlockSpread(stack.bounds(), seed);
        List<Patch> patches = new ArrayList<>();
        long filled = 0;
        while (filled < PATCHES && spread.done() < 1) {
            monitor.step("Sampling", Math.max(spread.done(), (double) filled / PATCHES));
            List<Window> blocks = spread.next(BATCH);
            Patch[][] found = new Patch[blocks.size()][];
            workers.forEach(found.length, i -> found[i] = cut(blocks.get(i)));
            Arrays.stream(found).forEach(block -> patches.addAll(List.of(block)));
            filled = patches.stream().filter(patch -> patch.rank == 0).count();
        }
        patches.sort(Comparator.comparingInt(Patch::rank));
        return patches.isEmpty()
                ? Optional.empty()
                : Optional.of(mosaic(patches.subList(0, Math.min(PATCHES, patches.size()))));
    }

    private Patch[] cut(Window block) {
        boolean[] inside = roi.read(block);
        boolean any = false;
        for (boolean pixel : inside) {
            any |= pixel;
        }
        if (!any) {
            return new Patch[0];
        }
        float[][] values = new float[bands.length][block.size()];
        stack.read(block, bands, values);
        Patch[] patches = new Window(0, 0, block.width(), block.height())
                .tiles(side, side).stream()
                        .map(part -> copy(part, values, inside, block.width()))
                        .filter(patch -> patch.usable > 0)
                        .sorted(Comparator.comparingInt(patch -> -patch.usable))
                        .limit(MOST_OF_A_BLOCK * (long) (64 / side) * (64 / side))
                        .toArray(Patch[]::new);
        Arrays.setAll(patches, rank -> new Patch(patches[rank].values, patches[rank].usable, rank));
        return patches;
    }

    private Patch copy(Window part, float[][] block, boolean[] inside, int stride) {
        float[][] values = new float[bands.length][side * side];
        int usable = 0;
        for (int band = 0; band < bands.length; band++) {
            Arrays.fill(values[band], Float.NaN);
            for (int y = 0; y < part.height(); y++) {
                usable += copyRow(
                        block[band], inside, (part.y() + y) * stride + part.x(), values[band], y * side, part.width());
            }
        }
        return new Patch(values, usable, 0);
    }

    private static int copyRow(float[] block, boolean[] inside, int from, float[] patch, int to, int count) {
        int usable = 0;
        for (int x = 0; x < count; x++) {
            if (inside[from + x]) {
                patch[to + x] = block[from + x];
                usable += block[from + x] > 0 ? 1 : 0;
            }
        }
        return usable;
    }

    private Raster mosaic(List<Patch> patches) {
        int width = ACROSS * side;
        int height = ((patches.size() - 1) / ACROSS + 1) * side;
        float[][] values = new float[bands.length][width * height];
        for (int band = 0; band < bands.length; band++) {
            Arrays.fill(values[band], Float.NaN);
            for (int i = 0; i < patches.size(); i++) {
                for (int y = 0; y < side; y++) {
                    int to = (i / ACROSS * side + y) * width + i % ACROSS * side;
                    System.arraycopy(patches.get(i).values[band], y * side, values[band], to, side);
                }
            }
        }
        return new ArrayRaster(
                width, height, Arrays.stream(bands).mapToObj(stack.bands()::get).toList(), values);
    }
}
