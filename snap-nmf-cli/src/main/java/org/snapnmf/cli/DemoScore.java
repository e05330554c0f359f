package org.snapnmf.cli;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.snapnmf.geo.internal.map.ClassMap;
import org.snapnmf.mois.MoisResult;
import org.snapnmf.mois.internal.despeckle.DespeckleResult;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.raster.internal.OutputNames;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Wording;
import org.snapnmf.run.Workers;
import org.snapnmf.score.Agreement;
import org.snapnmf.simulation.Cover;
import org.snapnmf.simulation.DemoScene;

/** Compares the demo's results with the truth of its scene. */
final class DemoScore {

    /** A change that speckle alone would cause once in a million pixels or so. */
    private static final int CHANGE_THRESHOLD = 6;

    private final DemoScene scene;

    DemoScore(DemoScene scene) {
        this.scene = scene;
    }

    void print(
            DespeckleResult despeckled,
            Raster change,
            MoisResult mois,
            ClassMap map,
            Workers workers,
            Console console) {
        Raster stack = scene.stack();
        console.result(
                "Simulated a coast: %d x %d pixels, %d dates, %.1f looks",
                stack.width(), stack.height(), stack.bands().size(), DemoScene.LOOKS);
        console.result(
                "MoIS-Despeckle: %.1f looks found; the error against the truth falls from %.2f dB to %.2f dB",
                despeckled.model().looks(), error(stack), error(ArrayRaster.copyOf(despeckled)));
        float[] changed = read(change, change.bounds(), OutputNames.CHANGE_CLASS);
        console.result(
                "MoIS-Change: %s of the moving shore is flagged, and %s of the rest, whose crops have seasons",
                Wording.percent(flagged(changed, true)), Wording.percent(flagged(changed, false)));
        console.result(
                "MoIS-NMF: %d factors, and %d of %d ships found on the right date",
                mois.model().rank(), shipsFound(mois), scene.ships().size());
        Agreement agreement = Agreement.of(map, scene.classes(), Set.of(), workers, Monitor.NONE);
        console.result(
                "GeoNMF on the factors: %d clusters, accuracy %.2f and nMI %.2f against the true classes",
                map.clusters().size(), agreement.accuracy(), agreement.normalisedMutualInformation());
    }

    /** The root mean square error in dB of the bands that are named as those of the truth. */
    private double error(Raster estimate) {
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
    private long shipsFound(Raster changes) {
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

    /** The share of the pixels that is flagged as changed, on the shore or off it. */
    private double flagged(float[] changeClasses, boolean onShore) {
        float[] covers = scene.classes().read(scene.classes().bounds(), 0);
        return IntStream.range(0, covers.length)
                .filter(pixel -> covers[pixel] > 0 && onShore == (covers[pixel] == Cover.SHORE.number()))
                .map(pixel -> changeClasses[pixel] > 0 ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static float[] read(Raster raster, Window window, String band) {
        List<String> names = raster.bands().stream().map(BandInfo::name).toList();
        return raster.read(window, names.indexOf(band));
    }
}
