package org.snapnmf.bench.geospeed;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.snapnmf.geo.GeoJob;
import org.snapnmf.geo.GeoResult;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.score.Agreement;
import org.snapnmf.stack.Roi;

/**
 * One GeoNMF run from pixels in memory to classes.
 *
 * @param stages the seconds of each stage, in order
 */
record Timing(double seconds, Map<String, Double> stages, GeoResult result) {

    static final GeoSettings SETTINGS = GeoSettings.builder()
            .patchSize(Farmland.PATCH)
            .clusterCount(Farmland.CROPS)
            .build();

    /** The fastest of some runs. */
    static Timing best(Farmland scene, int threads, int runs) {
        Timing best = null;
        for (int run = 0; run < runs; run++) {
            System.gc();
            StageClock clock = new StageClock();
            GeoResult result = GeoJob.plan(scene, SETTINGS).run(Roi.none(), Workers.of(threads), clock);
            double seconds = clock.stop();
            best = best == null || seconds < best.seconds ? new Timing(seconds, clock.seconds, result) : best;
        }
        return best;
    }

    double normalisedMutualInformation(Farmland scene) {
        return Agreement.of(result, scene.crops(), Set.of(), Workers.all(), Monitor.NONE)
                .normalisedMutualInformation();
    }

    /** Charges the time between two reports to the stage that the first one named. */
    private static final class StageClock implements Monitor {

        private final Map<String, Double> seconds = new LinkedHashMap<>();
        private final long start = System.nanoTime();
        private long last = start;
        private String present;

        @Override
        public synchronized void progress(String stage, double fraction) {
            if (present != null) {
                long now = System.nanoTime();
                seconds.merge(present, (now - last) / 1e9, Double::sum);
                last = now;
            }
            present = stage;
        }

        synchronized double stop() {
            progress(present, 1);
            return (last - start) / 1e9;
        }
    }
}
