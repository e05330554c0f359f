package org.snapnmf.cli;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.raster.internal.OutputNames;
import org.snapnmf.simulation.Cover;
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
                    float[] scores = read(changes, ship.hull(), OutputNames.CHANGE_SCORE);
                    float[] bands = read(changes, ship.hull(), OutputNames.CHANGE_INDEX);
                    long marked = IntStream.range(0, scores.length)
                            .filter(pixel -> scores[pixel] > CHANGE_THRESHOLD && bands[pixel] == ship.band() + 1)
                            .count();
                    return 2 * marked > scores.length;
                })
                .count();
    }

    /** The pixels of these covers that are marked as changed and hold no ship. */
    long marked(Raster changes, Set<Cover> covers) {
        float[] scores = read(changes, changes.bounds(), OutputNames.CHANGE_SCORE);
        float[] classes = scene.classes().read(changes.bounds(), 0);
        return IntStream.range(0, scores.length)
                .filter(pixel ->
                        scores[pixel] > CHANGE_THRESHOLD && !isOnShip(pixel % changes.width(), pixel / changes.width()))
                .filter(pixel -> covers.stream().anyMatch(cover -> cover.number() == classes[pixel]))
                .count();
    }

    private boolean isOnShip(int x, int y) {
        return scene.ships().stream()
                .map(DemoScene.Ship::hull)
                .anyMatch(hull ->
                        x >= hull.x() && x < hull.x() + hull.width() && y >= hull.y() && y < hull.y() + hull.height());
    }

    private static float[] read(Raster raster, Window window, String band) {
        List<String> names = raster.bands().stream().map(BandInfo::name).toList();
        return raster.read(window, names.indexOf(band));
    }
}
