package org.snapnmf.geo.internal.patch;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.snapnmf.geo.Features;
import org.snapnmf.geo.internal.table.Blocks;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.Roi;

/** Reads a scene once, tile by tile, and keeps each patch's features and which of its pixels have data. */
public final class PatchReader {

    static final List<Double> QUANTILES = List.of(0.1, 0.3, 0.5, 0.7, 0.9);

    /** Values in one tile, over all bands, unless a single patch has more. */
    private static final int TILE_VALUES = 1 << 21;

    private static final int TILE_SIDE = 256;

    /** The share of radar features that is raised to a floor before the logarithm, or cut off as too bright if raw. */
    private static final double TAIL = 0.002;

    private final Raster scene;
    private final PatchGrid grid;
    private final Features kind;
    private final List<BandRule> rules;
    private final int perBand;

    // All by cell.
    private final float[][] features;
    private final float[][] means;
    private final int[] pixels;
    private final boolean[] inRoi;
    private final long[][] gaps;

    /**
     * What was read.
     *
     * @param cells the cell of each patch
     * @param means {@code [band][patch]}, of the linear values; NaN where missing
     * @param gaps by cell, a bit for each pixel without data; null for a cell that has no such pixel, or no other
     */
    public record Reading(PatchGrid grid, Patches patches, int[] cells, float[][] means, long[][] gaps) {}

    private PatchReader(Raster scene, List<BandRule> rules, PatchGrid grid, Features kind) {
        this.scene = scene;
        this.grid = grid;
        this.kind = kind;
        this.rules = rules;
        perBand = PatchReader.featuresPerBand(kind, grid.patchWidth() * grid.patchHeight());
        int cells = (int) grid.cells();
        features = new float[rules.size() * perBand][cells];
        means = new float[rules.size()][cells];
        pixels = new int[cells];
        inRoi = new boolean[cells];
        gaps = new long[cells][];
    }

    public static Reading read(
            Raster scene,
            List<BandRule> rules,
            PatchGrid grid,
            Features kind,
            Roi roi,
            Function<int[], PatchPositions> locate,
            Workers workers,
            Monitor monitor) {
        PatchReader reader = new PatchReader(scene, rules, grid, kind);
        List<Window> tiles = tiles(grid, rules.size());
        workers.forEach(tiles.size(), t -> {
            monitor.step("Reading patches", (double) t / tiles.size());
            reader.new Tile(tiles.get(t), roi).describe();
        });
        return reader.finish(locate, workers);
    }

    /** The memory that so many threads need for their tiles. */
    public static double tileBytes(PatchGrid grid, int bands, int threads) {
        List<Window> tiles = tiles(grid, bands);
        return 8.0 * tiles.get(0).size() * bands * Math.min(threads, tiles.size());
    }

    private static List<Window> tiles(PatchGrid grid, int bands) {
        int side = (int) Math.min(TILE_SIDE, Math.sqrt((double) TILE_VALUES / bands));
        return new Window(0, 0, grid.width(), grid.height())
                .tiles(
                        Math.max(1, side / grid.patchWidth()) * grid.patchWidth(),
                        Math.max(1, side / grid.patchHeight()) * grid.patchHeight());
    }

    private Reading finish(Function<int[], PatchPositions> locate, Workers workers) {
        int[] cells =
                IntStream.range(0, pixels.length).filter(c -> pixels[c] > 0).toArray();
        if (cells.length == 0) {
            throw new InputException("The chosen bands have no valid pixel. Check their no-data value, or choose"
                    + " others with `sourceBandNames`.");
        }
        int[] learning =
                IntStream.range(0, cells.length).filter(i -> inRoi[cells[i]]).toArray();
        if (learning.length == 0) {
            throw new InputException("The ROI holds no valid pixel. Give another `roiMaskName`, or none.");
        }
        if (cells.length < pixels.length) {
            workers.forEach(features.length, d -> features[d] = Columns.select(features[d], cells));
            workers.forEach(means.length, b -> means[b] = Columns.select(means[b], cells));
        }
        for (int b = 0; b < rules.size(); b++) {
            if (rules.get(b) != BandRule.PLAIN) {
                compress(Arrays.copyOfRange(features, b * perBand, (b + 1) * perBand), learning, workers);
            }
        }
        List<String> names = scene.bands().stream().map(BandInfo::name).toList();
        int[] sizes = Arrays.stream(cells).map(c -> pixels[c]).toArray();
        return new Reading(
                grid, new Patches(features, names, sizes, learning, locate.apply(cells)), cells, means, gaps);
    }

    /** Makes one band's intensities logarithms, or amplitudes as in an image with its brightest points cut off. */
    private void compress(float[][] band, int[] learning, Workers workers) {
        float[][] sample = Columns.select(band, Columns.sample(learning, Math.max(1, 8192 / band.length), 0));
        float found = positiveQuantile(sample, kind == Features.RAW ? 1 - TAIL : TAIL);
        // Half the floor, so that zeros differ from a band's one other value.
        float limit = kind == Features.RAW ? found : found / 2;
        Blocks.forEach(band[0].length, workers, (from, to) -> {
            for (float[] column : band) {
                for (int i = from; i < to; i++) {
                    column[i] = (float)
                            (kind == Features.RAW
                                    ? Math.sqrt(column[i] > limit ? limit : column[i])
                                    : StrictMath.log(Math.max(column[i], limit > 0 ? limit : Float.MIN_NORMAL)));
                }
            }
        });
    }

    /** A quantile of the values above zero, or NaN if there is none. */
    private static float positiveQuantile(float[][] columns, double share) {
        double[] values = Arrays.stream(columns)
                .flatMapToDouble(Columns::stream)
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        return values.length == 0 ? Float.NaN : (float) values[(int) Math.round(share * (values.length - 1))];
    }

    /** The pixels of some whole cells. */
    private final class Tile {

        private final Window window;
        private final float[][] values;
        private final boolean[] valid;
        private final boolean[] inside;
        private final float[] scratch = new float[grid.patchWidth() * grid.patchHeight()];

        Tile(Window window, Roi roi) {
            this.window = window;
            values = new float[rules.size()][window.size()];
            scene.read(window, IntStream.range(0, values.length).toArray(), values);
            for (int b = 0; b < values.length; b++) {
                rules.get(b).clean(values[b], window.size());
            }
            inside = roi.read(window);
            valid = new boolean[window.size()];
            for (float[] band : values) {
                for (int i = 0; i < valid.length; i++) {
                    valid[i] |= !Float.isNaN(band[i]);
                }
            }
        }

        void describe() {
            List<Window> patches = List.copyOf(window.tiles(grid.patchWidth(), grid.patchHeight()));
            int[] cells = patches.stream()
                    .mapToInt(patch -> grid.cellAt(patch.x(), patch.y()))
                    .toArray();
            for (int p = 0; p < cells.length; p++) {
                survey(patches.get(p), cells[p]);
            }
            for (int b = 0; b < values.length; b++) {
                for (int p = 0; p < cells.length; p++) {
                    means[b][cells[p]] =
                            Columns.mean(values[b], startOf(patches.get(p)), window.width(), patches.get(p));
                }
            }
            BandRule.raiseFactors(rules, values, window.size());
            if (kind == Features.QUANTILES) {
                takeQuantiles(patches, cells);
                return;
            }
            for (int b = 0; b < values.length; b++) {
                for (int p = 0; p < cells.length; p++) {
                    copyPixels(b, patches.get(p), cells[p]);
                }
            }
        }

        /** Where a patch's first pixel is in the tile. */
        private int startOf(Window patch) {
            return (patch.y() - window.y()) * window.width() + patch.x() - window.x();
        }

        private void survey(Window patch, int cell) {
            int first = startOf(patch);
            long[] missing = null;
            int count = 0;
            boolean touched = false;
            for (int y = 0; y < patch.height(); y++) {
                for (int x = 0, at = first + y * window.width(); x < patch.width(); x++, at++) {
                    if (valid[at]) {
                        count++;
                        touched |= inside[at];
                    } else {
                        missing = missing == null ? new long[(scratch.length + 63) / 64] : missing;
                        int bit = y * grid.patchWidth() + x;
                        missing[bit / 64] |= 1L << bit;
                    }
                }
            }
            pixels[cell] = count;
            inRoi[cell] = touched;
            gaps[cell] = count > 0 ? missing : null;
        }

        /** Copies a patch's values that are not missing to {@link #scratch}, and returns their number. */
        private int gather(float[] band, Window patch) {
            int first = startOf(patch);
            int count = 0;
            for (int y = 0; y < patch.height(); y++) {
                for (int at = first + y * window.width(), end = at + patch.width(); at < end; at++) {
                    if (!Float.isNaN(band[at])) {
                        scratch[count++] = band[at];
                    }
                }
            }
            return count;
        }

        private void takeQuantiles(List<Window> patches, int[] cells) {
            PatchSorter sorter = new PatchSorter(cells.length, scratch.length);
            for (int b = 0; b < values.length; b++) {
                for (int p = 0; p < cells.length; p++) {
                    sorter.put(p, scratch, gather(values[b], patches.get(p)));
                }
                sorter.sort();
                for (int q = 0; q < perBand; q++) {
                    double share = QUANTILES.get(q);
                    for (int p = 0; p < cells.length; p++) {
                        features[b * perBand + q][cells[p]] = sorter.quantile(p, share);
                    }
                }
            }
        }

        /** A pixel that is missing, or outside the scene, takes the mean of the patch's others. */
        private void copyPixels(int band, Window patch, int cell) {
            int first = startOf(patch);
            float mean = Columns.mean(values[band], first, window.width(), patch);
            for (int i = 0; i < perBand; i++) {
                int x = i % grid.patchWidth();
                int y = i / grid.patchWidth();
                float value = x < patch.width() && y < patch.height()
                        ? values[band][first + y * window.width() + x]
                        : Float.NaN;
                features[band * perBand + i][cell] = Float.isNaN(value) ? mean : value;
            }
        }
    }

    /** The number of features that one band of a patch gives. */
    public static int featuresPerBand(Features features, int pixels) {
        return features == Features.RAW ? pixels : QUANTILES.size();
    }
}
