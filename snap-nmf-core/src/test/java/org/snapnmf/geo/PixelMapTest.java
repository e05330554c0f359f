package org.snapnmf.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.snapnmf.geo.Landscapes.LEVELS;
import static org.snapnmf.geo.Landscapes.accuracy;
import static org.snapnmf.geo.Landscapes.bands;
import static org.snapnmf.geo.Landscapes.cover;
import static org.snapnmf.geo.Landscapes.map;
import static org.snapnmf.geo.Landscapes.noise;
import static org.snapnmf.geo.Landscapes.settings;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapnmf.geo.Landscapes.Computed;
import org.snapnmf.geo.internal.map.ClassMap;
import org.snapnmf.geo.internal.map.ClassMapJob;
import org.snapnmf.geo.internal.map.ClassMapSettings;
import org.snapnmf.geo.internal.map.ClassProfiles;
import org.snapnmf.geo.internal.patch.PatchGrid;
import org.snapnmf.geo.internal.patch.PatchReader;
import org.snapnmf.geo.internal.table.Columns;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.InputScale;
import org.snapnmf.stack.Roi;

/** What a map at pixel resolution promises. */
class PixelMapTest {

    private static final int SIDE = 160;
    private static final Raster RADAR = Landscapes.radar(SIDE, SIDE);
    private static final Landscapes.Values SPECKLED = Landscapes.valuesOf(RADAR);

    @Test
    void edgesAreTrueAndAThinRiverSurvives() {
        ClassMap map = map(RADAR, settings());
        assertThat(accuracy(map, Landscapes::cover)).isGreaterThan(0.985);
        assertThat(accuracy(Scenes.run(RADAR, settings()), Landscapes::cover)).isLessThan(0.95);
        float[] classes = map.read(map.bounds(), 0);
        assertThat(IntStream.range(0, classes.length)
                        .filter(i -> Landscapes.isRiver(i % SIDE, i / SIDE))
                        .map(i -> classes[i] == classes[0] ? 1 : 0)
                        .average()
                        .orElseThrow())
                .isGreaterThan(0.9);
    }

    @Test
    void factorsOpticalBandsAndBothKindsTogetherAreMapped() {
        Landscapes.Values optical = (x, y, b) -> 30 + LEVELS[cover(x, y)][b] + 3 * noise(x, y, b);
        List<BandInfo> mixed = List.of(BandInfo.of("VV", "intensity", ""), BandInfo.of("red"));
        for (Raster scene : List.of(
                new Computed(SIDE, SIDE, bands("factor_", "intensity", 4), SPECKLED),
                new Computed(SIDE, SIDE, bands("B", "", 4), optical),
                new Computed(SIDE, SIDE, mixed, (x, y, b) -> (b == 0 ? SPECKLED : optical).at(x, y, b)))) {
            assertThat(accuracy(map(scene, settings()), Landscapes::cover))
                    .as(scene.bands().get(0).name())
                    .isGreaterThan(0.97);
        }
    }

    @Test
    void aDriftingSeaStaysOneClassAndTwoCloseCoversArePartedInstead() {
        IntBinaryOperator cover = (x, y) -> x < 200 ? 0 : 1 + y / 48 % 3;
        double[][] levels = {LEVELS[0], LEVELS[1], {-9, -9, -9, -9}, {-11, -11, -11, -11}};
        Raster scene = Landscapes.radar(
                296, 288, (x, y, b) -> levels[cover.applyAsInt(x, y)][b] + (x < 200 ? (x - 200) * 0.035 : 0));
        assertThat(accuracy(Scenes.run(scene, settings()), cover)).isLessThan(0.75);
        assertThat(accuracy(map(scene, settings()), cover)).isGreaterThan(0.97);
    }

    @ParameterizedTest
    @ValueSource(strings = {"intensity", "linear"})
    void onlyPixelsWithoutAnyBandHaveNoClass(String scale) {
        Raster scene = new Computed(SIDE, SIDE, bands("date_", "", 6), (x, y, b) -> {
            if (y > 150 || b == 3 && x > 100 || b == 4) {
                return Double.NaN;
            }
            return b == 5 ? 1 : scale.equals("linear") ? LEVELS[cover(x, y)][b] + noise(x, y, b) : SPECKLED.at(x, y, b);
        });
        ClassMap map = map(scene, settings().inputScale(InputScale.parse(scale)).outputFactors(true));
        for (float[] band : Scenes.values(map)) {
            assertThat(IntStream.range(0, band.length)).allMatch(i -> Float.isNaN(band[i]) == i / SIDE > 150);
        }
        assertThat(accuracy(map, Landscapes::cover)).isGreaterThan(0.97);
    }

    @Test
    void aSceneWithoutNoiseIsMappedAndOneWithoutDataRefused() {
        for (String unit : List.of("", "intensity")) {
            Raster clean = new Computed(
                    SIDE, SIDE, bands("B", unit, 4), (x, y, b) -> Math.pow(10, LEVELS[cover(x, y)][b] / 10));
            assertThat(accuracy(map(clean, settings()), Landscapes::cover))
                    .as(unit)
                    .isGreaterThan(0.98);
        }
        assertThatThrownBy(() -> map(new Computed(1500, 1000, bands("B", "", 1), (x, y, b) -> Double.NaN), settings()))
                .isInstanceOf(InputException.class);
    }

    @Test
    void profilesGiveTheTrueLevelsAndAreasAtBothResolutions() {
        Raster scene = Scenes.placed(
                Landscapes.radar(SIDE, 80, (x, y, b) -> LEVELS[x / 48][b]),
                (x, y) -> Position.ofMetres(10 * x, 20 * y));
        for (ClassMap map : List.of(map(scene, settings()), Scenes.run(scene, settings()))) {
            ClassProfiles profiles = map.profiles();
            assertThat(profiles.estimated()).isFalse();
            assertThat(profiles.pixels()).isSortedAccordingTo(Comparator.reverseOrder());
            assertThat(profiles.bands()).extracting(BandInfo::unit).containsOnly("dB");
            assertThat(map.bands().get(0).unit()).isEqualTo("class");
            for (int cover = 0; cover < LEVELS.length; cover++) {
                int c = (int) map.read(new Window(48 * cover + 10, 40, 1, 1), 0)[0];
                assertThat(profiles.means().get(c).stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray())
                        .containsExactly(LEVELS[cover], within(0.2));
                assertThat(profiles.squareKilometres(c).orElseThrow())
                        .isCloseTo((cover < 3 ? 48 : 16) * 80 * 200 / 1e6, within(0.01));
            }
        }
    }

    @Test
    void theFactorBandsFollowTheFactorsOfThePatches() {
        float[][] estimated = Scenes.values(map(RADAR, settings().outputFactors(true)));
        float[][] exact = Scenes.values(Scenes.run(RADAR, settings().outputFactors(true)));
        double error = 0;
        double variance = 0;
        for (int r = 1; r < exact.length; r++) {
            double mean = Columns.stream(exact[r]).average().orElseThrow();
            for (int i = 0; i < exact[r].length; i++) {
                error += Math.pow(estimated[r][i] - exact[r][i], 2);
                variance += Math.pow(exact[r][i] - mean, 2);
            }
        }
        assertThat(error / variance).isLessThan(0.2);
    }

    @Test
    void aHugeSceneIsFittedOnLittleOfItAndItsAreasAreEstimated() {
        int side = 100_000;
        AtomicLong read = new AtomicLong();
        Raster scene = new Computed(side, side, bands("B", "", 1), (x, y, b) -> {
            read.incrementAndGet();
            return y < side / 5 ? Double.NaN : (x < side / 4 ? 20 : 10) + noise(x, y, b);
        });
        ClassMap map = map(
                scene, settings().clusterCount(2).patchSize(4).featureWeight(0).inputScale(InputScale.LINEAR));
        assertThat(read.get()).isLessThan(10_000_000);
        assertThat(map.read(new Window(side / 4 - 2, side / 2, 4, 1), 0)).containsExactly(1, 1, 0, 0);
        assertThat(map.profiles().estimated()).isTrue();
        assertThat(map.clusters().get(1).pixels() / 1e10).isCloseTo(0.2, within(0.02));
        assertThat(map.profiles().means().get(1).get(0)).isCloseTo(20.5, within(0.1));
    }

    @Test
    void aSmallRoiOfALargeSceneDecidesTheClasses() {
        Raster scene = new Computed(
                2000, 1000, bands("B", "", 1), (x, y, b) -> (x < 1800 ? 100 : y < 101 ? 10 : 14) + noise(x, y, b));
        Roi roi = Roi.of(new Computed(2000, 1000, bands("roi", "", 1), (x, y, b) -> x >= 1800 && y < 200 ? 1 : 0));
        ClassMap map = ClassMapJob.plan(
                        scene, ClassMapSettings.of(settings().clusterCount(2).build()))
                .run(roi, Workers.of(2), Monitor.NONE);
        assertThat(map.diagnostics().learningPatches()).isEqualTo(25 * 25);
        float[] across = map.read(new Window(1900, 100, 1, 2), 0);
        assertThat(across[0]).isNotEqualTo(across[1]);
    }

    @Test
    void theMemoryCheckCountsOnlyThreadsThatGetWork() {
        assertThat(PatchReader.tileBytes(new PatchGrid(96, 96, 8, 8), 3, 64)).isEqualTo(8.0 * 96 * 96 * 3);
        assertThat(PatchReader.tileBytes(new PatchGrid(9600, 9600, 8, 8), 3, 2)).isEqualTo(2 * 8.0 * 256 * 256 * 3);
    }
}
