package org.snapnmf.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.snapnmf.geo.Scenes.accuracy;
import static org.snapnmf.geo.Scenes.intensity;
import static org.snapnmf.geo.Scenes.run;
import static org.snapnmf.geo.Scenes.settings;
import static org.snapnmf.geo.Scenes.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.snapnmf.geo.internal.fit.ClassPalette;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.Roi;

/** What GeoNMF promises for an ordinary scene. */
class GeoJobTest {

    private static final int SIDE = 96;

    private final float[][] bands = Scenes.speckled(SIDE, SIDE, 4, 4.4);
    private final Raster scene = intensity(SIDE, bands);

    @Test
    void positionFindsClassesThatSpeckleHides() {
        Raster faint = intensity(160, Scenes.speckled(160, 160, 1.2, 3));
        assertThat(accuracy(run(faint, settings()))).isGreaterThan(0.93);
        assertThat(accuracy(run(faint, settings().geoWeight(0)))).isLessThan(0.85);
    }

    @Test
    void thePapersSettingsRunAndLinkAsItSays() {
        GeoResult result = run(
                Scenes.placed(scene, (x, y) -> Position.ofMetres(10 * x, 10 * y)),
                settings()
                        .features(Features.RAW)
                        .featureNeighbours(1)
                        .geoNeighbours(2)
                        .geoRadius(200)
                        .geoLinks(GeoLinks.BINARY)
                        .geoWeight(0.3));
        assertThat(result.diagnostics().features()).isEqualTo(48);
        assertThat(result.diagnostics().geoGraph().links()).isEqualTo(2 * 24 * 23);
        assertThat(result.diagnostics().featureGraph().meanDegree()).isBetween(1.0, 2.0);
        assertThat(accuracy(result)).isGreaterThan(0.85);
    }

    @Test
    void zeroWeightsBuildNoGraph() {
        GeoDiagnostics run =
                run(scene, settings().geoWeight(0).featureWeight(0)).diagnostics();
        assertThat(List.of(run.geoGraph(), run.featureGraph())).containsOnly(new GraphStatistics(0, 0, 24 * 24));
    }

    @Test
    void theBitsDependOnNeitherThreadsNorWindows() {
        float[][] large = Scenes.speckled(301, 263, 3, 4.4);
        SplittableRandom random = new SplittableRandom(1);
        random.ints(500, 0, large[0].length).forEach(i -> Arrays.stream(large).forEach(b -> b[i] = Float.NaN));
        GeoJob job = GeoJob.plan(
                intensity(301, large), settings().outputFactors(true).build());
        GeoResult one = job.run(Roi.none(), Workers.of(1), Monitor.NONE);
        float[][] whole = values(job.run(Roi.none(), Workers.of(3), Monitor.NONE));

        for (int band = 0; band < whole.length; band++) {
            float[] pieced = new float[whole[band].length];
            for (Window tile : one.bounds().tiles(random.nextInt(1, 70), random.nextInt(1, 70))) {
                float[] part = one.read(tile, band);
                for (int y = 0; y < tile.height(); y++) {
                    System.arraycopy(part, y * tile.width(), pieced, (tile.y() + y) * 301 + tile.x(), tile.width());
                }
            }
            assertThat(Arrays.mismatch(pieced, whole[band])).isEqualTo(-1);
        }
    }

    @Test
    void mapMetresAndDegreesGiveTheSameBits() {
        Raster onMap = Scenes.placed(scene, (x, y) -> Position.ofMetres(500_000 + 10 * x, 5e6 - 10 * y));
        Raster inDegrees =
                Scenes.placed(scene, (x, y) -> Position.ofDegrees(60 - y * 10 / 111_300, 179.99 + x * 10 / 55_750));
        GeoResult result = run(inDegrees, settings().outputFactors(true));
        assertThat(values(result)).isDeepEqualTo(values(run(onMap, settings().outputFactors(true))));
        assertThat(result.diagnostics().patchSpacing()).isCloseTo(40, within(0.2));
        assertThat(GeoJob.plan(inDegrees, settings().build()).patchMetres().orElseThrow())
                .isCloseTo(40, within(0.2));
        assertThat(result.notices()).noneMatch(notice -> notice.contains("pixels"));
    }

    @Test
    void withoutAGeocodingDistancesArePixels() {
        GeoResult result = run(scene, settings());
        assertThat(result.diagnostics().patchSpacing()).isEqualTo(4);
        assertThat(result.notices()).anyMatch(notice -> notice.contains("no geocoding"));
        assertThat(GeoJob.plan(scene, settings().build()).patchMetres()).isEmpty();
    }

    @Test
    void classesAreSortedBySizeAndCountTheirPixels() {
        GeoJob job = GeoJob.plan(scene, settings().clusterCount(7).patchSize(5).build());
        GeoResult result = job.run(Roi.none(), Workers.of(2), Monitor.NONE);
        float[] map = values(result)[0];
        assertThat(result.clusters()).isSortedAccordingTo(Comparator.comparingLong(c -> -c.pixels()));
        for (int c = 0; c < 7; c++) {
            int index = c;
            Cluster cluster = result.clusters().get(c);
            assertThat(cluster.pixels())
                    .isPositive()
                    .isEqualTo(Columns.stream(map).filter(v -> v == index).count());
            assertThat(new ClassStyle(cluster.name(), cluster.rgb()))
                    .isEqualTo(job.classes().get(c));
        }
        assertThat(result.clusters().stream().mapToInt(Cluster::patches).sum()).isEqualTo(job.patchCount());
    }

    @Test
    void everyClassHasItsOwnColour() {
        assertThat(ClassPalette.first(GeoSettings.MAX_CLUSTER_COUNT).stream().map(ClassStyle::rgb))
                .doesNotHaveDuplicates()
                .allMatch(rgb -> rgb >>> 24 == 0);
    }

    @Test
    void theRankFollowsTheFeaturesWhereTheyAreFew() {
        GeoJob job = GeoJob.plan(
                intensity(SIDE, bands[2]), settings().outputFactors(true).build());
        assertThat(job.outputBands().stream().map(BandInfo::name))
                .containsExactly("class_indices", "factor_1", "factor_2", "factor_3", "factor_4", "factor_5");
    }

    @Test
    void theRoiSaysWhereClassesAreLearnedAndAllIsClassified() {
        float[] upperHalf = new float[SIDE * SIDE];
        Arrays.fill(upperHalf, 0, upperHalf.length / 2, 1);
        for (float[] band : bands) {
            for (int i = SIDE * SIDE / 2; i < band.length; i++) {
                band[i] *= 100;
            }
        }
        GeoJob job = GeoJob.plan(scene, settings().clusterCount(2).build());
        GeoResult result = job.run(Roi.of(intensity(SIDE, upperHalf)), Workers.of(2), Monitor.NONE);
        float[] learned = values(result)[0];
        float[] whole = values(job.run(Roi.none(), Workers.of(2), Monitor.NONE))[0];

        int left = 20 * SIDE + 20;
        int right = 20 * SIDE + 70;
        assertThat(learned[left]).isNotEqualTo(learned[right]);
        assertThat(whole[left]).isEqualTo(whole[right]);
        assertThat(learned).containsOnly(0, 1);
        assertThat(result.diagnostics().learningPatches()).isEqualTo(24 * 12);
    }

    @Test
    void progressRisesToOneAndEveryStageCanBeCancelled() {
        GeoJob job = GeoJob.plan(scene, settings().build());
        List<String> stages = new ArrayList<>();
        List<Double> fractions = new ArrayList<>();
        job.run(Roi.none(), Workers.of(1), (stage, fraction) -> {
            stages.add(stage);
            fractions.add(Math.rint(fraction * 1e9) / 1e9);
        });
        assertThat(fractions).isSorted().endsWith(1.0);
        assertThat(stages).contains("Reading patches", "Linking similar patches", "Factorising", "Clustering");
        for (String last : stages.stream().distinct().toList()) {
            List<String> seen = new ArrayList<>();
            Monitor cancelling = new Monitor() {
                @Override
                public void progress(String stage, double fraction) {
                    seen.add(stage);
                }

                @Override
                public boolean isCancelled() {
                    return seen.contains(last);
                }
            };
            assertThatThrownBy(() -> job.run(Roi.none(), Workers.of(1), cancelling))
                    .isInstanceOf(CancellationException.class);
        }
    }

    @Test
    void tooFewIterationsGiveANotice() {
        GeoResult result = run(scene, settings().maxIterations(2));
        assertThat(result.diagnostics().converged()).isFalse();
        assertThat(result.notices()).anyMatch(notice -> notice.contains("`maxIterations`"));
    }
}
