package org.snapnmf.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

class StackTest {

    private static float[] values(String kind) {
        Random random = new Random(1);
        float[] values = new float[2500];
        for (int i = 0; i < values.length; i++) {
            double intensity = -0.05 * Math.log(random.nextDouble() * random.nextDouble());
            values[i] = (float)
                    switch (kind) {
                        case "intensity" -> intensity;
                        case "denoised" -> intensity - 0.03;
                        case "numbers" -> Math.rint(500 * Math.sqrt(intensity));
                        case "db" -> 10 * Math.log10(intensity);
                        case "dbInFill" -> i % 50 < 40 ? -9999 : 10 * Math.log10(intensity);
                        case "brightDb" -> 50 + 10 * Math.log10(intensity);
                        case "sea" -> 0.033 * intensity - 0.003;
                        case "tenths" -> Math.rint(100 * Math.log10(intensity));
                        case "brightTenths" -> Math.rint(100 * Math.log10(4 * intensity));
                        case "dbOnFloor" -> i % 3 == 0 ? -120 : 10 * Math.log10(intensity);
                        case "optical" -> 0.2 + 0.01 * random.nextGaussian();
                        case "signed" -> 40 * random.nextGaussian();
                        default -> throw new IllegalArgumentException(kind);
                    };
        }
        return values;
    }

    private static Stack open(String name, String unit, float[] values, InputScale scale, boolean allowLinear) {
        Raster raster = new ArrayRaster(50, 50, List.of(BandInfo.of(name, unit, "")), new float[][] {values});
        return Stack.open(
                raster, new BandChoice(List.of(0), List.of()), scale, allowLinear, Workers.all(), Monitor.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "Intensity_VV, amplitude, intensity, AMPLITUDE, unit",
        "Sigma0_VV, intensity_db, db, DB, unit",
        "Sigma0_VV_db, intensity, db, DB, name",
        "Intensity_VV_db, intensity, brightDb, DB, name",
        "Sigma0_VV_db, intensity, intensity, INTENSITY, unit",
        "Amplitude_VV, , intensity, AMPLITUDE, name",
        "Sigma0_VV, , db, DB, values",
        "band_1, , dbInFill, DB, values",
        "band_1, , intensity, INTENSITY, values",
        "band_1, , denoised, INTENSITY, values",
        "VV, , sea, INTENSITY, values",
        "VV, intensity, sea, INTENSITY, unit",
        "VV, dB, dbOnFloor, DB, unit",
        "VV_db, , intensity, INTENSITY, 'values, although the name says dB'",
        "power_plant_VV, , db, DB, 'values, although the name says intensity'",
        "power_plant_VV, , numbers, INTENSITY, 'name, although whole numbers'",
        "VV, , numbers, AMPLITUDE, values",
        "B4, dl, optical, LINEAR, values"
    })
    void autoGoesByUnitThenNameThenValuesAndSaysSo(
            String name, String unit, String kind, InputScale expected, String reason) {
        Stack stack = open(name, unit, values(kind), InputScale.AUTO, true);
        assertThat(stack.scales()).containsExactly(expected);
        assertThat(stack.notices())
                .filteredOn(notice -> notice.startsWith("Input scale"))
                .singleElement()
                .asString()
                .containsIgnoringCase(expected.id() + ", by the " + reason);
    }

    @Test
    void signedValuesAreRefusedUnlessDeclared() {
        assertThatThrownBy(() -> open("C12", "", values("signed"), InputScale.AUTO, false))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("C12", "does not look like dB");
        assertThatThrownBy(() -> open("VV", "", values("db"), InputScale.INTENSITY, false))
                .hasMessageContaining("Set `inputScale` to db");
        assertThat(open("C12", "", values("signed"), InputScale.LINEAR, true).read(new Window(0, 0, 50, 50), 0))
                .isEqualTo(values("signed"));
    }

    @Test
    void intensityWithHalfItsValuesBelowZeroRunsWithANotice() {
        assertThat(open("VV", "", values("sea"), InputScale.INTENSITY, false).notices())
                .singleElement()
                .asString()
                .contains("below zero");
        assertThatThrownBy(() -> open("VV", "", values("signed"), InputScale.INTENSITY, false))
                .hasMessageContaining("many negative values");
    }

    @ParameterizedTest
    @CsvSource({"tenths, scale factor", "brightTenths, scale factor", "numbers, amplitude", "intensity, between 0 and 1"
    })
    void whatCannotBeDecibelsIsRefusedWhoeverSaysSo(String kind, String hint) {
        assertThatThrownBy(() -> open("VV", "", values(kind), InputScale.DB, false))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("cannot be in dB", hint);
        assertThatThrownBy(() -> open("VV", "dB", values(kind), InputScale.AUTO, true))
                .hasMessageContaining("cannot be in dB");
    }

    @Test
    void aLayerThatIsStretchedForDisplayIsRefused() {
        assertThatThrownBy(() -> open("IW_VV+VH_VV_-_decibel_gamma0", "", values("optical"), InputScale.AUTO, false))
                .hasMessageContaining("stretched for display");
    }

    @Test
    void conversionsHaveTheBitsOfStrictMath() {
        float[] db = values("db");
        float[] linear = db.clone();
        InputScale.DB.toLinear(linear, db.length);
        float[] back = linear.clone();
        InputScale.DB.fromIntensity(back, db.length);
        double nepers = StrictMath.log(10) / 10;
        for (int i = 0; i < db.length; i++) {
            assertThat(linear[i]).isEqualTo((float) StrictMath.exp(nepers * db[i]));
            assertThat(back[i]).isEqualTo((float) (StrictMath.log(linear[i]) / nepers));
            double tie = db[i] + 0.5 * Math.ulp(db[i]);
            assertThat(List.of(Math.nextDown(tie), tie, Math.nextUp(tie))).allMatch(InputScale::isNearTie);
            assertThat(InputScale.isNearTie(db[i])).isFalse();
        }
    }

    @Test
    void decibelsBecomeIntensityAndFillBecomesNoData() {
        float[] values = values("db");
        System.arraycopy(new float[] {-20, 0, -9999, Float.NEGATIVE_INFINITY}, 0, values, 0, 4);
        float[] read = open("VV", "", values, InputScale.AUTO, false).read(new Window(0, 0, 4, 1), 0);
        assertThat(read[0]).isCloseTo(0.01f, withinPercentage(1e-4));
        assertThat(List.of(read[1], read[2], read[3])).containsOnly(Float.NaN);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1000, 129", "300, 9000", "5000, 3300"})
    void theSpreadGivesEveryPixelOnce(int width, int height) {
        List<Window> blocks = new ArrayList<>(new BlockSpread(new Window(0, 0, width, height), 3).next(100_000));
        assertThat(blocks).containsExactlyInAnyOrderElementsOf(new Window(0, 0, width, height).tiles(128, 128));
    }

    @Test
    void theFirstSixteenBlocksLieOneInEachSixteenth() {
        List<Window> blocks = new BlockSpread(new Window(0, 0, 8192, 8192), 9).next(16);
        assertThat(blocks)
                .extracting(block -> block.y() / 2048 * 4 + block.x() / 2048)
                .doesNotHaveDuplicates();
    }
}
