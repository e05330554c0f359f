package org.snapnmf.geo.internal.pixel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.snapnmf.geo.internal.fit.PatchClasses;
import org.snapnmf.geo.internal.patch.BandRule;
import org.snapnmf.geo.internal.patch.FeatureTable;
import org.snapnmf.geo.internal.patch.PatchGrid;
import org.snapnmf.geo.internal.patch.PatchReader;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.run.internal.ScratchPool;
import org.snapnmf.stack.Roi;

/** Learns a {@link PixelModel} from the pixels of patches whose classes are known. */
public final class Training {

    /** Pixels to learn from, unless a class has more patches. */
    private static final int PIXELS_A_CLASS = 4096;

    /** Many bands or classes get fewer pixels, to keep within this many values. */
    private static final int MAX_VALUES = 1 << 23;

    private final Raster scene;
    private final PatchReader.Reading reading;
    private final int[] labels;
    private final int classes;
    private final int[] patchOf;

    /** By patch, where its pixels start among those that are drawn; and last their number. */
    private final int[] starts;

    /** {@code labels} has the class of each patch of the scene, or -1. No class is without a patch. */
    public Training(Raster scene, PatchReader.Reading reading, int[] labels) {
        this.scene = scene;
        this.reading = reading;
        this.labels = labels;
        classes = Arrays.stream(labels).max().orElseThrow() + 1;
        patchOf = Columns.inverse(reading.cells(), (int) reading.grid().cells());
        int[] sizes = new int[classes];
        Arrays.stream(labels).filter(label -> label >= 0).forEach(label -> sizes[label]++);
        int wanted =
                Math.min(PIXELS_A_CLASS, MAX_VALUES / classes / scene.bands().size());
        starts = new int[labels.length + 1];
        for (int patch = 0; patch < labels.length; patch++) {
            int drawn = labels[patch] < 0 ? 0 : wanted / sizes[labels[patch]] + 1;
            starts[patch + 1] =
                    starts[patch] + Math.min(drawn, reading.patches().pixels()[patch]);
        }
    }

    public PixelModel fit(
            List<BandRule> rules, Roi roi, PatchClasses patches, long seed, Workers workers, Monitor monitor) {
        int[] spread = Columns.sample(reading.patches().learning(), FeatureTable.SAMPLE_SIZE, 0);
        BandRange[] ranges = new BandRange[rules.size()];
        workers.forEach(
                ranges.length, b -> ranges[b] = BandRange.of(rules.get(b), Columns.select(reading.means()[b], spread)));
        PixelInputs inputs = PixelInputs.fit(scene, List.of(ranges), classes, roi, seed, workers, monitor.part(0, 0.3));

        float[][] drawn = new float[inputs.count()][starts[labels.length]];
        float[][] means = new float[inputs.count()][labels.length];
        draw(inputs, drawn, means, workers, monitor.part(0.3, 1));
        int[] oneAPatch = Arrays.stream(spread).map(patch -> starts[patch]).toArray();
        PixelFeatures features = PixelFeatures.fit(Columns.select(drawn, oneAPatch), inputs, workers);
        return new PixelModel(
                reading.grid().patchWidth(),
                inputs,
                features,
                StudentClass.fit(examples(project(features, drawn), patches.purity()), workers),
                FactorRegression.fit(labels, classes, project(features, means), patches.factors()));
    }

    /** Fills {@code drawn[input][pixel]} and {@code means[input][patch]}. */
    private void draw(PixelInputs inputs, float[][] drawn, float[][] means, Workers workers, Monitor monitor) {
        PatchGrid grid = reading.grid();
        int side = TileClassifier.side(inputs.count(), 0, grid.patchWidth());
        List<Window> tiles = scene.bounds().tiles(side, side);
        PixelInputs.Reader reader = inputs.on(scene);
        ScratchPool<float[][]> scratch =
                new ScratchPool<>(() -> new float[inputs.count()][tiles.get(0).size()]);
        int most = TileClassifier.mostThreads(
                inputs, (double) inputs.count() * tiles.get(0).size());
        Workers.of(Math.min(most, workers.threads())).forEach(tiles.size(), t -> {
            monitor.step("Learning the classes' pixels", (double) t / tiles.size());
            Window tile = tiles.get(t);
            List<Window> cells = tile.tiles(grid.patchWidth(), grid.patchHeight()).stream()
                    .filter(cell -> patchAt(cell) >= 0 && labels[patchAt(cell)] >= 0)
                    .toList();
            if (!cells.isEmpty()) {
                scratch.lend(values -> {
                    reader.read(tile, values);
                    cells.forEach(cell -> take(values, tile, cell, drawn, means));
                });
            }
        });
    }

    private int patchAt(Window cell) {
        return patchOf[reading.grid().cellAt(cell.x(), cell.y())];
    }

    private void take(float[][] values, Window tile, Window cell, float[][] drawn, float[][] means) {
        int patch = patchAt(cell);
        int first = (cell.y() - tile.y()) * tile.width() + cell.x() - tile.x();
        int[] places = new int[cell.size()];
        int valid = 0;
        for (int y = 0; y < cell.height(); y++) {
            for (int at = first + y * tile.width(), end = at + cell.width(); at < end; at++) {
                places[valid] = at;
                valid += hasData(values, at) ? 1 : 0;
            }
        }
        int count = starts[patch + 1] - starts[patch];
        int[] chosen = valid >= count ? Columns.spread(valid, count, patch) : new int[count];
        for (int d = 0; d < values.length; d++) {
            means[d][patch] = Columns.mean(values[d], first, tile.width(), cell);
            for (int i = 0; i < count; i++) {
                drawn[d][starts[patch] + i] = values[d][places[chosen[i]]];
            }
        }
    }

    private static boolean hasData(float[][] values, int at) {
        for (float[] input : values) {
            if (!Float.isNaN(input[at])) {
                return true;
            }
        }
        return false;
    }

    /** A pixel whose bands were all left out lies at the centre. */
    private static float[][] project(PixelFeatures features, float[][] inputs) {
        float[][] out = new float[features.count()][inputs[0].length];
        features.project(inputs, inputs[0].length, out);
        for (float[] axis : out) {
            for (int i = 0; i < axis.length; i++) {
                axis[i] = Float.isNaN(axis[i]) ? 0 : axis[i];
            }
        }
        return out;
    }

    /** By class. A patch's pixels share its weight. */
    private List<List<StudentClass.Example>> examples(float[][] features, float[] purity) {
        List<List<StudentClass.Example>> examples = Stream.<List<StudentClass.Example>>generate(ArrayList::new)
                .limit(classes)
                .toList();
        for (int patch = 0; patch < labels.length; patch++) {
            for (int i = starts[patch]; i < starts[patch + 1]; i++) {
                double[] point = new double[features.length];
                for (int a = 0; a < point.length; a++) {
                    point[a] = features[a][i];
                }
                examples.get(labels[patch])
                        .add(new StudentClass.Example(
                                point, (double) purity[patch] / (starts[patch + 1] - starts[patch])));
            }
        }
        return examples;
    }
}
