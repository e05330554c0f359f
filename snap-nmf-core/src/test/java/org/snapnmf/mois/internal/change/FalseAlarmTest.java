package org.snapnmf.mois.internal.change;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.mois.internal.change.Scene.Region;
import org.snapnmf.stack.Roi;

class FalseAlarmTest {

    @ParameterizedTest
    @CsvSource({"2, 4, true, PAST", "8, 4, false, PAST", "8, 4, true, PAST", "8, 1, true, PAST", "12, 4, true, SEASON"})
    void theRateIsTheTrueOne(int dates, int looks, boolean oversampled, Baseline baseline) {
        Scene scene = baseline == Baseline.SEASON ? new Scene(320, dates).withSeasons() : new Scene(320, dates);
        assertTrueRates(Changes.of(scene.speckled(looks, oversampled, 7).raster(), baseline));
    }

    @Test
    void alsoWithMissingValues() {
        Random random = new Random(1);
        assertTrueRates(Changes.of(new Scene(320, 8)
                .change((x, y) -> random.nextInt(6) == 0, 1, 8, Double.NaN)
                .speckled(4, true, 8)));
    }

    @Test
    void alsoWithTwoPolarisations() {
        assertTrueRates(Changes.of(new Scene(320, 10)
                .named(m -> (m % 2 == 0 ? "VV_" : "VH_") + Scene.day(m / 2))
                .speckled(4, true, 9)));
    }

    private static void assertTrueRates(Changes changes) {
        float[] significance = changes.band(ChangeBand.SIGNIFICANCE);
        assertThat(changes.share(Region.ALL, i -> significance[i] > 1)).isBetween(0.085, 0.115);
        assertThat(changes.share(Region.ALL, i -> significance[i] > 2)).isBetween(0.007, 0.013);
        assertThat(changes.flagged(Region.ALL)).isBetween(0.0003, 0.002);
    }

    @Test
    void aNoisierPartIsDiscounted() {
        Scene scene = new Scene(240, 12).speckled(6, false, 10);
        Scene noisy = new Scene(240, 12).speckled(2, false, 11);
        for (int m = 0; m < 12; m++) {
            System.arraycopy(noisy.values[m], 0, scene.values[m], 0, 60 * 240);
        }
        assertThat(Changes.of(scene).flagged((x, y) -> y < 60)).isLessThan(0.006);
    }

    @Test
    void theRateDecidesTheClassesAndNothingElse() {
        Scene scene = new Scene(100, 5).speckled(4, false, 12);
        Changes loose = Changes.of(
                scene.raster(), new ChangeSettings(CommonSettings.DEFAULTS, Baseline.PAST, 0.01), Roi.none(), 1);
        float[] significance = Changes.of(scene).band(ChangeBand.SIGNIFICANCE);
        assertThat(loose.band(ChangeBand.SIGNIFICANCE)).isEqualTo(significance);
        for (int i = 0; i < significance.length; i++) {
            assertThat(loose.band(ChangeBand.CLASS)[i] > 0).isEqualTo(significance[i] > 2);
            assertThat(loose.band(ChangeBand.START)[i] > 0).isEqualTo(significance[i] > 2);
        }
    }
}
