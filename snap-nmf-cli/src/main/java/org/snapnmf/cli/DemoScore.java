package org.snapnmf.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.simulation.DemoScene;

/** Holds the demo's results against the truth of its scene. */
final class DemoScore {

    /** A change that speckle alone would cause once in a million pixels or so. */
    static final int CHANGE_THRESHOLD = 6;

    private final DemoScene scene;

    DemoScore(DemoScene scene) {
        this.scene = scene;
    }

    /** The root mean square error in dB of the bands that are named as those of the truth. */
    double error(Raster estimate) {
        Raster truth = scene.truth();
        double sum = 0;
        long count = 0;
        for (BandInfo band : truth.bands()) {
            float[] expected = read(truth, truth.bounds(), band.name());
            float[] actual = read(estimate, truth.bounds(), band.name());
            for (int pixel = 0; pixel < expected.length; pixel++) {
                if (!Float.isNaN(expected[pixel])) {
                    sum += Math.pow(10 * Math.log10(actual[pixel] / expected[pixel]), 2);
                    count++;
                }
            }
        }
        return Math.sqrt(sum / count);
    }

    /** The ships of which most pixels are marked as changed, and on the right date. */
    long shipsFound(Raster changes) {
        return scene.ships().stream()
                .filter(ship -> {
                    float[] scores = read(changes, ship.hull(), "change_score");
                    float[] bands = read(changes, ship.hull(), "change_index");
                    long marked = IntStream.range(0, scores.length)
                            .filter(pixel -> scores[pixel] > CHANGE_THRESHOLD && bands[pixel] == ship.band() + 1)
                            .count();
                    return 2 * marked > scores.length;
                })
                .count();
    }

    /** The pixels outside the ships that are marked as changed. */
    long falseAlarms(Raster changes) {
        return marked(changes, changes.bounds())
                - scene.ships().stream()
                        .mapToLong(ship -> marked(changes, ship.hull()))
                        .sum();
    }

    private static long marked(Raster changes, Window window) {
        float[] scores = read(changes, window, "change_score");
        return IntStream.range(0, scores.length)
                .filter(pixel -> scores[pixel] > CHANGE_THRESHOLD)
                .count();
    }

    private static float[] read(Raster raster, Window window, String band) {
        List<String> names = raster.bands().stream().map(BandInfo::name).toList();
        return raster.read(window, names.indexOf(band));
    }
}
