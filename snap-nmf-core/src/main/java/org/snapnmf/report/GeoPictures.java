package org.snapnmf.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.snapnmf.geo.Cluster;
import org.snapnmf.geo.GeoResult;
import org.snapnmf.geo.internal.map.ClassMap;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.raster.internal.OutputNames;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.InputScale;
import org.snapnmf.stack.Stack;

/** A scene and its class map, side by side. */
final class GeoPictures {

    private GeoPictures() {}

    /** The input shows its first, middle and last band in colour, or the first alone in grey. Radar is shown in dB. */
    static List<Element> of(ClassMap map, Workers workers, Monitor monitor) {
        Stack input = map.input();
        int count = input.bands().size();
        int[] bands = count < 3 ? new int[] {0} : new int[] {0, count / 2, count - 1};
        Overview overview = new Overview(input.bounds(), count);
        List<Layer> layers = new ArrayList<>(overview.read(
                window -> {
                    float[][] values = new float[bands.length][window.size()];
                    input.read(window, bands, values);
                    return values;
                },
                Collections.nCopies(bands.length, Overview.Pooling.MEAN),
                workers,
                monitor.part(0, 0.5)));
        List<String> names = new ArrayList<>();
        for (int i = 0; i < bands.length; i++) {
            names.add(input.bands().get(bands[i]).name());
            if (input.scales().get(bands[i]) != InputScale.LINEAR) {
                layers.set(i, layers.get(i).decibels());
            }
        }
        boolean grey = bands.length == 1;
        Element scene = Section.picture(
                grey ? Quicklook.grey(layers.get(0), layers.get(0).stretch()) : Quicklook.composite(layers),
                "Input:",
                (grey ? names.get(0) : Quicklook.compositeKey(names)) + ". " + overview.description());
        boolean inMemory = map instanceof GeoResult;
        Layer classes = inMemory
                ? whole(map)
                : overview.read(
                                window -> new float[][] {map.read(window, 0)},
                                List.of(Overview.Pooling.FIRST),
                                workers,
                                monitor.part(0.5, 1))
                        .get(0);
        return List.of(
                scene,
                Section.picture(
                        coloured(classes, map.clusters()),
                        OutputNames.CLASS_INDICES,
                        (inMemory ? "of the whole scene" : "of the same pixels") + ", in the colours of the table."));
    }

    private static Layer whole(Raster map) {
        int step = Overview.divideUp(Math.max(map.width(), map.height()), Overview.MAX_SIDE);
        int width = Overview.divideUp(map.width(), step);
        int height = Overview.divideUp(map.height(), step);
        float[] classes = new float[width * height];
        for (int y = 0; y < height; y++) {
            float[] row = map.read(new Window(0, y * step, map.width(), 1), 0);
            for (int x = 0; x < width; x++) {
                classes[y * width + x] = row[x * step];
            }
        }
        return new Layer(width, height, classes);
    }

    private static Element coloured(Layer classes, List<Cluster> clusters) {
        return Quicklook.of(classes.width(), classes.height(), pixel -> {
            float index = classes.values()[pixel];
            return Float.isNaN(index)
                    ? 0
                    : Quicklook.OPAQUE | clusters.get((int) index).rgb();
        });
    }
}
