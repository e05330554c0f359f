package org.snapnmf.mois.internal.change;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.mois.internal.change.Scene.Region;
import org.snapnmf.raster.Raster;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.Roi;

/** A result, with all its pixels as [band][pixel]. */
record Changes(ChangeResult result, float[][] bands) {

    static final int DARKER = 1;
    static final int BRIGHTER = 2;
    static final int[] ALL_BANDS = {0, 1, 2, 3, 4};

    static Changes of(Scene scene) {
        return of(scene.raster(), Baseline.PAST);
    }

    static Changes of(Raster source, Baseline baseline) {
        return of(source, new ChangeSettings(CommonSettings.DEFAULTS, baseline, 0.001), Roi.none(), 2);
    }

    static Changes of(Raster source, ChangeSettings settings, Roi roi, int threads) {
        ChangeResult result = ChangeJob.plan(source, settings).run(roi, Workers.of(threads), Monitor.NONE);
        float[][] bands = new float[ALL_BANDS.length][result.bounds().size()];
        result.read(result.bounds(), ALL_BANDS, bands);
        return new Changes(result, bands);
    }

    float[] band(ChangeBand band) {
        return bands[band.ordinal()];
    }

    private IntStream pixels(Region region) {
        return IntStream.range(0, bands[0].length).filter(i -> region.holds(i % result.width(), i / result.width()));
    }

    double share(Region region, IntPredicate test) {
        return pixels(region).mapToDouble(i -> test.test(i) ? 1 : 0).average().orElseThrow();
    }

    double flagged(Region region) {
        return share(region, i -> band(ChangeBand.CLASS)[i] > 0);
    }

    boolean is(int pixel, int kind, int first, int last) {
        return band(ChangeBand.CLASS)[pixel] == kind
                && band(ChangeBand.START)[pixel] == first
                && band(ChangeBand.END)[pixel] == last;
    }

    double right(Region region, int kind, int first, int last) {
        return share(region, i -> is(i, kind, first, last));
    }

    double medianDecibels(Region region) {
        double[] sorted = pixels(region)
                .mapToDouble(i -> band(ChangeBand.DECIBELS)[i])
                .sorted()
                .toArray();
        return sorted[sorted.length / 2];
    }

    String notices() {
        return String.join("\n", result.notices());
    }
}
