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
        "VV, , numbers, AMPLITUDE, values",
        "B4, dl, optical, LINEAR, values"
    })
    void autoGoesByUnitThenNameThenValuesAndSaysSo(
            String name, String unit, String kind, InputScale expected, String reason) {
        Stack stack = open(name, unit, values(kind), InputScale.AUTO, true);
        assertThat(stack.scales()).containsExactly(expected);
        assertThat(stack.notices())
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
