package org.snapnmf.mois.internal.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.snapnmf.mois.internal.change.Changes.BRIGHTER;
import static org.snapnmf.mois.internal.change.Changes.DARKER;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.method.internal.Label;
import org.snapnmf.mois.internal.change.Scene.Region;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.run.InputException;
import org.snapnmf.stack.Roi;

class AwkwardStacksTest {

    private static final ChangeSettings DEFAULTS = ChangeSettings.defaults(CommonSettings.DEFAULTS);
    private static final Region FIELD = (x, y) -> x >= 20 && x < 40 && y >= 20 && y < 40;
    private static final Region ELSEWHERE = (x, y) -> x > 44 || y > 44;

    @Test
    void bandsAreTakenInTheOrderOfTheirDates() {
        Scene scene = new Scene(96, 6).named(m -> "VV_" + Scene.day(5 - m));
        Changes changes = Changes.of(scene.change(FIELD, 1, 2, -8).speckled(4, false, 1));
        assertThat(changes.right(FIELD, DARKER, 5, 6)).isGreaterThan(0.95);
        List<Label> labels =
                ChangeJob.plan(scene.raster(), DEFAULTS).outputs().get(2).labels();
        assertThat(labels.get(0).argb() >>> 24).isZero();
        assertThat(labels.get(5).value()).isEqualTo(5);
        assertThat(labels.get(5).name()).isEqualTo("2021-04-18");
    }

    @ParameterizedTest
    @CsvSource({"VV_, VH_, true", "VV_, VH_, false", "band_1_S1_, band_2_S1_, true"})
    void polarisationsAreViewsOfOneDate(String first, String second, boolean dated) {
        Region onlyCross = (x, y) -> FIELD.holds(x - 40, y);
        Region opposite = (x, y) -> FIELD.holds(x, y - 40);
        Changes changes = Changes.of(new Scene(128, 10)
                .named(m -> (m < 5 ? first : second) + (dated ? Scene.day(m % 5) : m % 5))
                .change(FIELD, 3, 4, -6)
                .change(FIELD, 8, 9, -6)
                .change(onlyCross, 9, 10, 7)
                .change(opposite, 2, 2, 10)
                .change(opposite, 7, 7, -5)
                .speckled(4, false, 2));
        assertThat(changes.result().dates()).hasSize(5);
        assertThat(changes.right(FIELD, DARKER, 3, 4)).isGreaterThan(0.95);
        assertThat(changes.right(onlyCross, BRIGHTER, 4, 5)).isGreaterThan(0.95);
        assertThat(changes.medianDecibels(onlyCross)).isCloseTo(7, within(0.5));
        assertThat(changes.right(opposite, BRIGHTER, 2, 2)).isGreaterThan(0.9);
    }

    @ParameterizedTest
    @CsvSource({
        "VV_asc_%s, VV_desc_%s, , ",
        "VV_T137_%s, VV_T064_%s, , ",
        "VV_%s, VV_%s, time=05:30:10, time=05:38:20",
        "VV_%s, VV_%s, pass=ASCENDING, pass=DESCENDING",
        "VV_%s, VV_%s, track=137, track=64"
    })
    void orbitsAreTestedApart(String even, String odd, String evenAlias, String oddAlias) {
        Region slope = (x, y) -> FIELD.holds(x - 40, y - 40);
        Scene scene = new Scene(96, 8).withTwoOrbits().change(FIELD, 4, 8, -7).described(m -> {
            String alias = m % 2 == 0 ? evenAlias : oddAlias;
            String name = (m % 2 == 0 ? even : odd).formatted(Scene.day(m));
            return new BandInfo(name, "intensity", "", alias == null ? List.of() : List.of(alias), false);
        });
        for (int date = 2; date <= 8; date += 2) {
            scene.change(slope, date, date, 12);
        }
        Changes changes = Changes.of(scene.speckled(4, false, 3));
        assertThat(changes.right(FIELD, DARKER, 4, 8)).isGreaterThan(0.95);
        assertThat(changes.flagged(slope)).isLessThan(0.02);
        assertThat(changes.notices()).doesNotContain("orbits");
    }

    @Test
    void timesAroundMidnightAreOneOrbit() {
        List<String> times = List.of("235958", "000003", "235959");
        Scene scene = new Scene(8, 3).named(m -> "VV_2021030" + (3 * m + 1) + "T" + times.get(m));
        assertThat(Timeline.of(scene.raster().bands()).tracks()).hasSize(1);
    }

    @Test
    void unnamedOrbitsAreWarnedOf() {
        assertThat(Changes.of(new Scene(96, 6).withTwoOrbits().speckled(4, false, 4))
                        .notices())
                .contains("different orbits", "Sigma0_VV_2021-03-13, Sigma0_VV_2021-04-06, Sigma0_VV_2021-04-30.");
        assertThat(Changes.of(new Scene(96, 8).withSeasons().speckled(4, false, 4))
                        .notices())
                .doesNotContain("orbits");
    }

    @Test
    void missingValuesAreSkipped() {
        Region lonely = (x, y) -> y >= 90;
        Scene scene = new Scene(96, 8)
                .change(FIELD, 3, 6, -8)
                .change((x, y) -> x < 50, 3, 3, Double.NaN)
                .change(lonely, 2, 8, Double.NaN)
                .speckled(4, false, 5);
        Arrays.fill(scene.values[4], 60 * 96, 62 * 96, 0);
        Arrays.fill(scene.values[5], 70 * 96, 70 * 96 + 5, -1);
        Changes changes = Changes.of(scene);
        assertThat(changes.right(FIELD, DARKER, 4, 6)).isGreaterThan(0.95);
        assertThat(changes.flagged(ELSEWHERE)).isLessThan(0.005);
        for (float[] band : changes.bands()) {
            assertThat(changes.share(lonely, i -> Float.isNaN(band[i]))).isOne();
            assertThat(changes.share((x, y) -> y < 90, i -> Float.isFinite(band[i])))
                    .isOne();
        }
    }

    @Test
    void emptyAndConstantBandsAreLeftOut() {
        Scene scene = new Scene(96, 6).change(FIELD, 5, 6, -8).speckled(4, false, 6);
        Arrays.fill(scene.values[1], Float.NaN);
        Arrays.fill(scene.values[2], 0.1f);
        Changes changes = Changes.of(scene);
        assertThat(changes.notices()).contains("empty or constant", "2021-03-13", "2021-03-25");
        assertThat(changes.right(FIELD, DARKER, 5, 6)).isGreaterThan(0.95);
        assertThat(changes.flagged(ELSEWHERE)).isLessThan(0.005);
    }

    @Test
    void fillThatIsTheSameOnAllDatesIsNoChange() {
        Scene scene = new Scene(128, 6).speckled(4, false, 7);
        for (float[] band : scene.values) {
            System.arraycopy(scene.values[0], 0, band, 0, 80 * 128);
        }
        Changes changes = Changes.of(scene);
        assertThat(changes.flagged((x, y) -> y < 78)).isZero();
        assertThat(changes.flagged((x, y) -> y >= 80)).isLessThan(0.005);
    }

    @Test
    void theUnitOfTheIntensityDoesNotMatter() {
        Scene scene = new Scene(96, 6).change(FIELD, 5, 6, -8).speckled(4, false, 8);
        float[] significance = Changes.of(scene).band(ChangeBand.SIGNIFICANCE);
        for (double decibels : new double[] {-80, 160}) {
            assertThat(Changes.of(scene.change(Region.ALL, 1, 6, decibels)).band(ChangeBand.SIGNIFICANCE))
                    .usingComparatorWithPrecision(0.5f)
                    .containsExactly(significance);
        }
    }

    @Test
    void aMaskOfStableGroundLetsMostOfTheSceneChange() {
        Scene scene = new Scene(128, 4).change((x, y) -> y >= 32, 3, 4, -8).speckled(4, false, 9);
        float[] mask = new float[128 * 128];
        Arrays.fill(mask, 0, 28 * 128, 1);
        Roi roi = Roi.of(new ArrayRaster(128, 128, List.of(BandInfo.of("stable")), new float[][] {mask}));
        Changes changes = Changes.of(scene.raster(), DEFAULTS, roi, 2);
        assertThat(changes.right((x, y) -> y >= 32, DARKER, 3, 4)).isGreaterThan(0.98);
        assertThat(changes.flagged((x, y) -> y < 30)).isLessThan(0.01);
    }

    @Test
    void whatCannotBeComparedIsRefusedAtOnce() {
        for (Scene scene : List.of(
                new Scene(8, 1),
                new Scene(8, 2).named(m -> (m == 0 ? "VV_" : "VH_") + Scene.day(0)),
                new Scene(8, 2).named(m -> (m == 0 ? "VV_asc_" : "VV_desc_") + Scene.day(m)))) {
            assertThatThrownBy(() -> ChangeJob.plan(scene.raster(), DEFAULTS))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("two or more dates of one polarisation and one orbit");
        }
    }

    @Test
    void tooFewPixelsAreRefused() {
        assertThatThrownBy(() -> Changes.of(new Scene(10, 4).speckled(4, false, 1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Too few pixels");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -0.1, 0.5, Double.NaN})
    void aRateOutOfRangeIsRefused(double rate) {
        assertThatThrownBy(() -> new ChangeSettings(CommonSettings.DEFAULTS, Baseline.PAST, rate))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("`falseAlarmRate`");
    }
}
