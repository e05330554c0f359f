package org.snapnmf.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

class ScatteredPatchesTest {

    private static final Workers WORKERS = Workers.of(2);
    private static final List<String> NAMES = List.of("a", "b", "c", "d");

    @ParameterizedTest
    @EnumSource(Features.class)
    void chipsCutFromASceneGetTheClassesOfItsPatches(Features features) {
        Raster scene = Scenes.placed(
                Scenes.intensity(84, Scenes.speckled(84, 60, 4, 4.4)),
                (x, y) -> Position.ofDegrees(-y * 1e-4, x * 1e-4));
        GeoSettings.Builder settings =
                Scenes.settings().patchSize(6).features(features).outputFactors(true);
        List<Window> windows = scene.bounds().tiles(6, 6);
        ScatteredPatches chips = ScatteredPatches.clusterChips(
                windows.stream().map(window -> cut(scene, window)).toList(),
                windows.stream()
                        .map(w -> scene.position(w.x() + 3, w.y() + 3).orElseThrow())
                        .toList(),
                settings.build(),
                WORKERS,
                Monitor.NONE);

        GeoResult whole = Scenes.run(scene, settings);
        for (int i = 0; i < windows.size(); i++) {
            assertThat(chips.classOf(i)).hasValue((int) whole.read(windows.get(i), 0)[0]);
            assertThat(chips.factor(i, 1)).isEqualTo(whole.read(windows.get(i), 2)[0]);
        }
    }

    @Test
    void chipsMayDifferInSizeUnlessTheFeaturesAreRaw() {
        Raster scene = Scenes.intensity(96, Scenes.speckled(96, 96, 6, 10));
        List<Raster> chips = IntStream.range(0, 10)
                .mapToObj(i -> cut(scene, new Window(i % 2 * 60, 4 * i, 8 + i, 11 - i / 3)))
                .toList();
        List<Position> positions =
                IntStream.range(0, 10).mapToObj(i -> Position.ofDegrees(0, i)).toList();
        GeoSettings.Builder settings = GeoSettings.builder().clusterCount(2).geoWeight(0);
        ScatteredPatches result =
                ScatteredPatches.clusterChips(chips, positions, settings.build(), WORKERS, Monitor.NONE);
        for (int i = 2; i < 10; i++) {
            assertThat(result.classOf(i)).isEqualTo(result.classOf(i % 2)).isNotEqualTo(result.classOf(i - 1));
        }
        assertThatThrownBy(() -> ScatteredPatches.clusterChips(
                        chips, positions, settings.features(Features.RAW).build(), WORKERS, Monitor.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("differ in size");
    }

    /** Two towns, one of them on the 180th meridian, whose signed features overlap and differ widely in scale. */
    @Test
    void positionSeparatesPatchesWhoseFeaturesOverlap() {
        SplittableRandom random = new SplittableRandom(1);
        float[][] columns = new float[4][400];
        List<Position> positions = new ArrayList<>();
        for (int i = 0; i < 400; i++) {
            double east = (i % 2 == 0 ? 180 : 11) + random.nextDouble(-0.01, 0.01);
            positions.add(Position.ofDegrees(48 + random.nextDouble(0.02), east > 180 ? east - 360 : east));
            for (int c = 0; c < 4; c++) {
                columns[c][i] = (float) (Math.pow(100, c) * (1.2 * (i % 2) + random.nextGaussian()));
            }
        }
        assertThat(mistakes(columns, positions, GeoSettings.DEFAULT_GEO_WEIGHT)).isLessThan(15);
        assertThat(mistakes(columns, positions, 0)).isGreaterThan(35);
    }

    @Test
    void positionThatSaysNothingDoesNoHarm() {
        SplittableRandom random = new SplittableRandom(3);
        float[][] columns = Scenes.uniform(4, 800, 3);
        List<Position> positions = new ArrayList<>();
        for (int i = 0; i < 800; i++) {
            positions.add(Position.ofDegrees(random.nextDouble(), random.nextDouble()));
            for (int c = 0; c < 3; c++) {
                columns[c][i] += 3 * (i >> c & 1);
            }
            columns[3][i] += 3 * (i & 1);
        }
        ScatteredPatches result = ScatteredPatches.clusterTable(
                NAMES, columns, positions, GeoSettings.builder().build(), WORKERS, Monitor.NONE);
        assertThat(IntStream.range(0, 800)).allMatch(i -> result.classOf(i).equals(result.classOf(i % 8)));
        assertThat(result.notices()).anyMatch(notice -> notice.contains("not clearly more alike"));
    }

    @Test
    void aRowWithoutValuesGetsNoClass() {
        float[][] columns = Scenes.uniform(4, 30, 2);
        Arrays.stream(columns).forEach(column -> column[3] = Float.NaN);
        columns[0][4] = Float.POSITIVE_INFINITY;
        List<Position> positions =
                IntStream.range(0, 30).mapToObj(i -> Position.ofDegrees(i, i)).toList();
        ScatteredPatches result = ScatteredPatches.clusterTable(
                NAMES, columns, positions, Scenes.settings().build(), WORKERS, Monitor.NONE);
        assertThat(result.classOf(3)).isEmpty();
        assertThat(result.factor(3, 0)).isNaN();
        assertThat(result.factor(4, 0)).isFinite();
        assertThat(result.notices()).contains("1 of 30 patches have no data, and get no class.");
    }

    private static long mistakes(float[][] columns, List<Position> positions, double geoWeight) {
        GeoSettings settings =
                GeoSettings.builder().clusterCount(2).geoWeight(geoWeight).build();
        ScatteredPatches result =
                ScatteredPatches.clusterTable(NAMES, columns, positions, settings, WORKERS, Monitor.NONE);
        long odd = IntStream.range(0, positions.size())
                .filter(i -> result.classOf(i).orElseThrow() != i % 2)
                .count();
        return Math.min(odd, positions.size() - odd);
    }

    private static Raster cut(Raster scene, Window window) {
        return Scenes.intensity(window.width(), scene.read(window, 0), scene.read(window, 1), scene.read(window, 2));
    }
}
