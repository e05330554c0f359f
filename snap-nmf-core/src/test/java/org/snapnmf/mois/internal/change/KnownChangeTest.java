package org.snapnmf.mois.internal.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.snapnmf.mois.internal.change.Changes.BRIGHTER;
import static org.snapnmf.mois.internal.change.Changes.DARKER;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.snapnmf.mois.internal.change.Scene.Region;
import org.snapnmf.raster.Raster;
import org.snapnmf.simulation.Cover;
import org.snapnmf.simulation.DemoScene;

class KnownChangeTest {

    private static final DemoScene DEMO = new DemoScene(1);

    @ParameterizedTest
    @CsvSource({
        "2, 2, 2, -7, 0.95",
        "3, 2, 2, 12, 0.99",
        "10, 4, 4, -6, 0.97",
        "10, 3, 8, -8, 0.99",
        "10, 6, 10, 4, 0.95",
        "10, 10, 10, -5, 0.85"
    })
    void aThirdOfTheSceneChanges(int dates, int first, int last, double decibels, double least) {
        Changes changes = Changes.of(new Scene(160, dates)
                .change((x, y) -> x < 54, first, last, decibels)
                .speckled(4, true, dates));
        Region inside = (x, y) -> x < 51;
        assertThat(changes.right(inside, decibels < 0 ? DARKER : BRIGHTER, first, last))
                .isGreaterThan(least);
        assertThat(changes.medianDecibels(inside)).isCloseTo(decibels, within(0.5));
        assertThat(changes.flagged((x, y) -> x > 57)).isLessThan(0.004);
    }

    @Test
    void aRunThatTheSearchSkipsIsDatedExactly() {
        Region field = (x, y) -> x > 20 && x < 40 && y > 20 && y < 40;
        Changes changes =
                Changes.of(new Scene(64, 200).change(field, 38, 142, -5).speckled(4, false, 1));
        assertThat(changes.right(field, DARKER, 38, 142)).isGreaterThan(0.9);
    }

    @Test
    void smallWeakChangesAreFound() {
        Region squares = (x, y) -> x % 30 < 5 && y % 30 < 5;
        Changes changes =
                Changes.of(new Scene(150, 12).change(squares, 7, 12, 3).speckled(4, false, 2));
        assertThat(changes.right(squares, BRIGHTER, 7, 12)).isGreaterThan(0.75);
    }

    @Test
    void aRegionEndsAtItsEdge() {
        Changes changes = Changes.of(
                new Scene(128, 8).change((x, y) -> radius(x, y) < 25, 4, 8, -10).speckled(4, false, 3));
        assertThat(changes.flagged((x, y) -> radius(x, y) >= 24 && radius(x, y) < 25))
                .isGreaterThan(0.9);
        assertThat(changes.flagged((x, y) -> radius(x, y) >= 25 && radius(x, y) < 26))
                .isLessThan(0.1);
        assertThat(changes.flagged((x, y) -> radius(x, y) >= 26 && radius(x, y) < 30))
                .isLessThan(0.02);
    }

    private static double radius(int x, int y) {
        return Math.hypot(x - 64, y - 64);
    }

    @Test
    void aWeakChangeReachesUpToAStrongOne() {
        Changes changes = Changes.of(new Scene(160, 10)
                .change((x, y) -> x < 20, 3, 4, -15)
                .change((x, y) -> x >= 20 && x < 40, 7, 10, 4)
                .speckled(4, false, 4));
        assertThat(changes.right((x, y) -> x == 18, DARKER, 3, 4)).isGreaterThan(0.95);
        assertThat(changes.right((x, y) -> x == 22, BRIGHTER, 7, 10)).isGreaterThan(0.9);
        assertThat(changes.flagged((x, y) -> x == 21)).isGreaterThan(0.8);
    }

    @Test
    void aSeasonIsChangeOnlyAgainstThePast() {
        // The late crop is cut at its peak. After the early one's peak, a cut would look like its season.
        Region cleared = (x, y) -> x >= 44 && x < 56 && y >= 64 && y < 76;
        Region rest = (x, y) -> x > 60 || y < 60;
        Raster stack = new Scene(160, 12)
                .withSeasons()
                .change(cleared, 8, 12, -6)
                .speckled(4, false, 5)
                .raster();
        Changes past = Changes.of(stack, Baseline.PAST);
        assertThat(past.flagged(rest)).isGreaterThan(0.5);
        assertThat(past.notices()).contains("set `baseline` to season");

        Changes season = Changes.of(stack, Baseline.SEASON);
        assertThat(season.flagged(rest)).isLessThan(0.003);
        assertThat(season.right(cleared, DARKER, 8, 12)).isGreaterThan(0.8);
        assertThat(season.medianDecibels(cleared)).isCloseTo(-6, within(1.0));
    }

    @Test
    void withoutSeasonsBothBaselinesAgree() {
        Raster stack = new Scene(100, 8).speckled(4, false, 6).raster();
        Changes season = Changes.of(stack, Baseline.SEASON);
        assertThat(season.bands())
                .isDeepEqualTo(Changes.of(stack, Baseline.PAST).bands());
        assertThat(season.notices()).contains("No seasons were found");
    }

    /**
     * The water rises over the shore from February to April and leaves it from September to October. The lowest strip
     * is dry only in the last two months, so there the change is the drying.
     */
    @ParameterizedTest
    @EnumSource
    void theDemosShoreHasTheDatesOnWhichItIsUnderWater(Baseline baseline) {
        Changes changes = Changes.of(DEMO.stack(), baseline);
        Raster truth = DEMO.truth();
        float[] covers = DEMO.classes().read(truth.bounds(), 0);
        float[][] months = new float[12][covers.length];
        truth.read(truth.bounds(), IntStream.range(0, 12).toArray(), months);
        Region shore = (x, y) -> covers[y * truth.width() + x] == Cover.SHORE.number();
        assertThat(changes.flagged(shore)).isGreaterThan(0.97);
        double right = changes.share(shore, pixel -> {
            // Water is at -21 dB and the dry shore at -12 dB.
            boolean startsWet = months[0][pixel] < 0.022;
            int[] other = IntStream.range(0, 12)
                    .filter(month -> months[month][pixel] < 0.022 != startsWet)
                    .toArray();
            return changes.is(pixel, startsWet ? BRIGHTER : DARKER, other[0] + 1, other[other.length - 1] + 1);
        });
        assertThat(right).isGreaterThan(0.93);
        for (DemoScene.Ship ship : DEMO.ships()) {
            int middle = (ship.hull().y() + 1) * truth.width() + ship.hull().x() + 1;
            assertThat(changes.is(middle, BRIGHTER, ship.band() + 1, ship.band() + 1))
                    .isTrue();
        }
        assertThat(changes.flagged((x, y) -> covers[y * truth.width() + x] == Cover.FOREST.number()))
                .isLessThan(0.004);
    }
}
