package org.snapnmf.geo.internal.map;

import java.util.List;
import org.snapnmf.geo.internal.fit.ClassPalette;
import org.snapnmf.geo.internal.pixel.Labeller;
import org.snapnmf.geo.internal.pixel.TileClassifier;
import org.snapnmf.method.internal.OutputBand;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/**
 * The bands of a map, from its tiles.
 *
 * @param numbers the class index of each label
 */
record TiledMap(int width, int height, List<BandInfo> bands, TileCache tiles, int[] numbers, int patchSize)
        implements Raster {

    /** Applies a model to a scene of linear values. */
    static TiledMap of(MapModel model, Raster scene, boolean withFactors) {
        List<BandInfo> bands =
                ClassPalette.outputs(
                                model.numbers().length,
                                withFactors ? model.pixels().factors().rank() : 0)
                        .stream()
                        .map(OutputBand::info)
                        .toList();
        return new TiledMap(
                scene.width(),
                scene.height(),
                bands,
                new TileCache(model.pixels(), scene, withFactors),
                model.numbers(),
                model.pixels().patchSize());
    }

    /** The same tiles with other class indices. */
    TiledMap renumbered(int[] others) {
        return new TiledMap(width, height, bands, tiles, others, patchSize);
    }

    /** Reads all of the map, and counts its classes. */
    ClassTally count(Workers workers, Monitor monitor) {
        ClassTally tally = new ClassTally(this, numbers.length);
        List<Window> all = tiles.tilesOf(bounds());
        workers.forEach(all.size(), t -> {
            monitor.step("Classifying the pixels", (double) t / all.size());
            tally.read(all.get(t), 0);
        });
        return tally;
    }

    @Override
    public void read(Window window, int[] wanted, float[][] out) {
        for (TileClassifier.Classified tile : tiles.get(window)) {
            Window area = tile.window();
            int bottom = Math.min(area.y() + area.height(), window.y() + window.height());
            for (int b = 0; b < wanted.length; b++) {
                for (int y = Math.max(area.y(), window.y()); y < bottom; y++) {
                    copyRow(tile, wanted[b], y, window, out[b]);
                }
            }
        }
    }

    private void copyRow(TileClassifier.Classified tile, int band, int y, Window window, float[] out) {
        Window area = tile.window();
        byte[] labels = tile.labels();
        int from = (y - area.y()) * area.width();
        int to = (y - window.y()) * window.width() + area.x() - window.x();
        int firstPatch = (y - area.y()) / patchSize * ((area.width() - 1) / patchSize + 1);
        int end = Math.min(area.width(), window.x() + window.width() - area.x());
        for (int x = Math.max(0, window.x() - area.x()); x < end; x++) {
            byte label = labels[from + x];
            if (label == Labeller.NO_DATA) {
                out[to + x] = Float.NaN;
            } else {
                out[to + x] = band == 0
                        ? numbers[Byte.toUnsignedInt(label)]
                        : tile.factors()[band - 1][firstPatch + x / patchSize];
            }
        }
    }
}
